import { Fault } from "../core/fault.ts";
import { createIssue, type Issue } from "../core/issue.ts";
import { quote } from "../core/quote.ts";
import { summarise } from "../core/validation_error.ts";

const OPENING = "Expected ";
const GOT = ", got ";

/** The fault of a value that failed every alternative. It is undecided if any of them was. */
export function noAlternative(faults: readonly Fault[]): Fault {
  return new Fault(["NO_ALTERNATIVE"], (value) => {
    const issues = faults.map((fault) => fault.issues(value)[0]!);
    const alternatives = issues.flatMap(({ code, context }) =>
      code === "NO_ALTERNATIVE" && Array.isArray(context.alternatives) ? context.alternatives : [{ code, context }]
    );
    return [createIssue("NO_ALTERNATIVE", joined(issues, value), { alternatives })];
  }, faults.some((fault) => fault.undecided));
}

/** One sentence where every message has the built-in form, and else the messages side by side. */
function joined(issues: readonly Issue[], value: unknown): string {
  if (!issues.every(({ message, path }) => path.length === 0 && message.startsWith(OPENING) && message.includes(GOT))) {
    return issues.map((issue) => summarise([issue])).join("; or ");
  }
  const wanted = new Set(issues.map(({ message }) => message.slice(OPENING.length, message.indexOf(GOT))));
  const [got, ...others] = new Set(issues.map(({ message }) => message.slice(message.indexOf(GOT))));
  return OPENING + [...wanted].join(" or ") + (others.length === 0 ? got : GOT + quote(value));
}
