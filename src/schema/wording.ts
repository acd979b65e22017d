import { Fault, reported } from "../core/fault.ts";
import type { Issue } from "../core/issue.ts";
import { isObjectLike } from "../core/kinds.ts";
import { cut } from "../core/quote.ts";
import { Warned } from "../core/warned.ts";
import { worded, type WordingOptions } from "../core/wording.ts";
import { ownValue } from "./objects.ts";

/** The outcome of a Schema for some data, with its issues or warnings in the words that the options ask for. */
export function withWording(outcome: unknown, data: unknown, options: WordingOptions): unknown {
  // Only the function sees the input, since a Schema's issues may be logged or sent on.
  const word = (issue: Issue): Issue => ({
    ...issue,
    message: worded({ ...issue, ...inputAt(issue, data) }, options).message,
  });
  if (Warned.is(outcome)) return new Warned(outcome.value, outcome.warnings.map(word));
  return Fault.is(outcome) ? reported(outcome.issues(data).map(word), outcome.undecided) : outcome;
}

function inputAt({ path }: Issue, data: unknown): { input?: string } {
  const step = (value: unknown, key: string | number): unknown =>
    isObjectLike(value) ? ownValue(value, String(key)) : undefined;
  const value = path.reduce(step, data);
  return ["string", "number", "bigint", "boolean"].includes(typeof value) ? { input: cut(String(value).trim()) } : {};
}
