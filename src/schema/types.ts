// The members of the `types` namespace.
import { Fault } from "../core/fault.ts";
import { demand } from "../core/options.ts";
import type { Infer, Parser } from "../core/standard.ts";
import { noAlternative } from "../validators/alternatives.ts";
import type { InputMark } from "./input_types.ts";
import { stateOptional, stateUnion, stateValidators } from "./json_schema.ts";
import { combineValidators, type FieldValidator } from "./run_validators.ts";
import { isNull } from "./objects.ts";
import { after, afterValue } from "./pending.ts";
import { type AnyStep, contentsOf, runnerOf, toParser } from "./runner.ts";
import type { AsyncContext } from "./async_context.ts";

export { array, record, set, tuple } from "./collections.ts";
export { lazy } from "./lazy.ts";
export { literal } from "./literal.ts";
export { tagged } from "./tagged.ts";

/** Gives `null` for `null`, `undefined` and blank text, and else what the step gives. */
export function optional<S extends AnyStep>(step: S): Parser<Infer<S> | null> & InputMark<S> {
  const inner = runnerOf(step);
  return toParser("optional", {}, {
    ...inner,
    run: (input, asyncContext) => isNull(input) ? null : inner.run(input, asyncContext),
    state: (exporter) => stateOptional(inner.state(exporter), exporter),
    takesMissing: true,
    takesNull: true,
  }) as never;
}

/** Gives what the first step that succeeds gives. A failure is `NO_ALTERNATIVE`, and names them all. */
export function union<Steps extends readonly [AnyStep, ...AnyStep[]]>(
  ...steps: Steps
): Parser<Infer<Steps[number]>> & InputMark<Steps[number]> {
  demand(steps.length > 0, "at least one step", 0);
  const runners = steps.map(runnerOf);

  function tryNext(faults: readonly Fault[], input: unknown, asyncContext: AsyncContext | undefined): unknown {
    const runner = runners[faults.length];
    if (runner === undefined) return noAlternative(faults);
    return after(runner.run(input, asyncContext), (outcome) => {
      if (!Fault.is(outcome)) return outcome;
      // A step that was cut short might have succeeded, so the next one may not answer in its place.
      const wasCutShort = asyncContext?.stopped !== undefined && outcome.codes.includes(asyncContext.stopped.codes[0]!);
      return wasCutShort ? outcome : tryNext([...faults, outcome], input, asyncContext);
    });
  }
  return toParser("union", {}, {
    ...contentsOf(runners),
    run: (input, asyncContext) => tryNext([], input, asyncContext),
    takesMissing: runners.some((runner) => runner.takesMissing),
    takesNull: runners.some((runner) => runner.takesNull),
    list: runners.every((runner) => runner.list),
    nests: runners.some((runner) => runner.nests),
    state: (exporter) => stateUnion(runners.map(({ state }) => state), exporter),
  }) as never;
}

/** The step, and then the validators up to the first failure. As in a Field, they may be async and null skips them. */
export function annotated<S extends AnyStep>(
  step: S,
  ...validators: FieldValidator<Exclude<Infer<S>, null | undefined>>[]
): Parser<Infer<S>> & InputMark<S> {
  const inner = runnerOf(step);
  const runValidators = combineValidators(validators);
  return toParser("annotated", {}, {
    ...inner,
    run: (input, asyncContext) =>
      afterValue(inner.run(input, asyncContext), (value) => runValidators(value, asyncContext)),
    state: (exporter) => stateValidators(inner.state(exporter), validators, exporter),
  }) as never;
}
