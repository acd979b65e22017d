import type { Issue } from "./issue.ts";
import { printable } from "./quote.ts";

/** The messages on one line, each after its path. */
export function summarise(issues: readonly Issue[]): string {
  return issues.map(({ path, message }) => path.length > 0 ? `${printable(path.join("."))}: ${message}` : message)
    .join("; ");
}

const AS_TEXT = {
  value(this: Issue | Issue[]): string {
    return summarise([this].flat());
  },
};

/** Makes `String()` of the list, and of each issue, readable. The method is not enumerable, so they stay plain data. */
export function withText(issues: readonly Issue[]): readonly Issue[] {
  // A list of one prints as its issue does, and defining a property costs more than all the rest of a failure.
  let needsOwn = issues.length > 1;
  for (const issue of issues) if (!Reflect.defineProperty(issue, "toString", AS_TEXT)) needsOwn = true;
  if (needsOwn) Reflect.defineProperty(issues, "toString", AS_TEXT);
  return issues;
}

/** What `unwrap()` throws for a Failure. */
export class ValidationError extends Error {
  /** Always `"ValidationError"`. */
  override readonly name: string = "ValidationError";
  /** The issues of the Failure. */
  readonly issues: readonly Issue[];

  /** Makes an error whose message lists the issues. */
  constructor(issues: readonly Issue[]) {
    super(summarise(issues));
    this.issues = issues;
  }
}
