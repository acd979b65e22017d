import assert from "node:assert/strict";
import type { Maybe } from "@tamis/tamis";

export { holds } from "./parsers/support.ts";

type Parse = (input: unknown) => Maybe<unknown>;

/** The code of a failure, or else the value. An object gives its text, since Deno finds all Temporal values equal. */
export function outcome(result: Maybe<unknown>): unknown {
  if (!result.ok) return result.issues[0]!.code;
  return typeof result.value === "object" && result.value !== null ? String(result.value) : result.value;
}

/** Asserts the outcome of each input. */
export function gives(step: Parse | { build(): Parse }, ...cases: [input: unknown, outcome: unknown][]): void {
  const parse = typeof step === "function" ? step : step.build();
  const actual = cases.map(([input]) => [String(input), outcome(parse(input))]);
  assert.deepEqual(actual, cases.map(([input, wanted]) => [String(input), wanted]));
}

/** Asserts that each input fails with the code. */
export function refuses(step: Parse | { build(): Parse }, code: string, ...inputs: unknown[]): void {
  gives(step, ...inputs.map((input): [unknown, string] => [input, code]));
}

export function messageOf(result: Maybe<unknown>): string {
  assert.ok(!result.ok, "Expected a failure");
  return result.error;
}

/** Values that throw, or lie about their kind, when they are looked at. */
export function hostileValues(): unknown[] {
  const { proxy, revoke } = Proxy.revocable({}, {});
  revoke();
  const kinds = ["PlainDate", "PlainTime", "PlainDateTime", "ZonedDateTime", "Instant", "Duration"];
  const tags = ["Date", "Decimal", ...kinds.map((kind) => `Temporal.${kind}`)];
  return [proxy, Object.create(null), Symbol(), new Date(NaN), ...tags.map((tag) => ({ [Symbol.toStringTag]: tag }))];
}
