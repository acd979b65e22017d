// The members of the `types` namespace.
import { expected, Fault } from "../core/fault.ts";
import { jsonSafe } from "../core/kinds.ts";
import { demand } from "../core/options.ts";
import { quoteList } from "../core/quote.ts";
import type { Infer, Parser } from "../core/standard.ts";
import { noAlternative } from "../validators/alternatives.ts";
import { identityOf } from "../core/identity.ts";
import { listContext } from "../validators/membership.ts";
import { isNull } from "./fields.ts";
import { type FieldValidator, judge } from "./judge.ts";
import { after, afterValue } from "./pending.ts";
import { type AnyStep, contentsOf, runnerOf, toParser } from "./runner.ts";
import type { Waiter } from "./waiter.ts";

export { array, record, set } from "./collections.ts";

/** Gives `null` for `null`, `undefined` and blank text, and else what the step gives. */
export function optional<S extends AnyStep>(step: S): Parser<Infer<S> | null> {
  const inner = runnerOf(step);
  return toParser("optional", {}, {
    ...inner,
    run: (input, waiter) => isNull(input) ? null : inner.run(input, waiter),
    takesMissing: true,
    takesNull: true,
  });
}

/**
 * Takes one of the values, or its text: `literal(1, 2)` reads `"2"` as 2. Anything else is `NOT_IN_SET`.
 *
 * @example
 * ```ts
 * import assert from "node:assert/strict";
 * import { types } from "@tamis/tamis";
 *
 * const colour: "red" | "green" = types.literal("red", "green")(" red ").unwrap();
 * assert.equal(colour, "red");
 * ```
 */
export function literal<const Values extends readonly (string | number | bigint | boolean | null)[]>(
  ...values: Values
): Parser<Values[number]> {
  demand(values.length > 0, "at least one allowed value", 0);
  for (const value of values) {
    const isLiteral = value === null || ["string", "number", "bigint", "boolean"].includes(typeof value);
    demand(isLiteral, "a string, number, bigint, boolean or null", value);
  }
  // The later entry wins, so "1" is itself where both 1 and "1" are allowed.
  const meanings = new Map([
    ...values.map((value) => [identityOf(String(value)), value] as const),
    ...values.map((value) => [identityOf(value), value] as const),
  ]);
  const allowed = values.map(jsonSafe);
  const fault = expected("NOT_IN_SET", quoteList(values, "or"), { context: listContext("allowed", allowed) });

  function run(input: unknown): unknown {
    const exact = identityOf(input);
    const key = typeof input === "string" && !meanings.has(exact) ? identityOf(input.trim()) : exact;
    return meanings.has(key) ? meanings.get(key) : fault;
  }
  return toParser("literal", { allowed }, { run, takesNull: values.includes(null) });
}

/** Gives what the first step that succeeds gives. A failure is `NO_ALTERNATIVE`, and names them all. */
export function union<Steps extends readonly [AnyStep, ...AnyStep[]]>(...steps: Steps): Parser<Infer<Steps[number]>> {
  demand(steps.length > 0, "at least one step", 0);
  const runners = steps.map(runnerOf);

  function tryNext(faults: readonly Fault[], input: unknown, waiter: Waiter | undefined): unknown {
    const runner = runners[faults.length];
    if (runner === undefined) return noAlternative(faults);
    return after(runner.run(input, waiter), (outcome) => {
      if (!Fault.is(outcome)) return outcome;
      // A step that was cut short might have succeeded, so the next one may not answer in its place.
      const wasCutShort = waiter?.stopped !== undefined && outcome.codes.includes(waiter.stopped.codes[0]!);
      return wasCutShort ? outcome : tryNext([...faults, outcome], input, waiter);
    });
  }
  return toParser("union", {}, {
    ...contentsOf(runners),
    run: (input, waiter) => tryNext([], input, waiter),
    takesMissing: runners.some((runner) => runner.takesMissing),
    takesNull: runners.some((runner) => runner.takesNull),
    list: runners.every((runner) => runner.list),
  });
}

/** The step, and then the validators up to the first failure. As in a Field, they may be async and null skips them. */
export function annotated<S extends AnyStep>(
  step: S,
  ...validators: FieldValidator<Exclude<Infer<S>, null | undefined>>[]
): Parser<Infer<S>> {
  const inner = runnerOf(step);
  const judgeValue = judge(validators);
  return toParser("annotated", {}, {
    ...inner,
    run: (input, waiter) => afterValue(inner.run(input, waiter), (value) => judgeValue(value, waiter)),
  });
}
