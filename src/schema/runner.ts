import { fieldOf } from "../builders/builder_state.ts";
import { needsCentury } from "../builders/field_step.ts";
import { readAndWarn } from "../builders/warnings.ts";
import {
  type Contents,
  conversion,
  definitionOf,
  demandPlain,
  fromMaybe,
  ownDefinition,
  toStep,
} from "../core/definition.ts";
import { Fault, reported } from "../core/fault.ts";
import { applyStep } from "../core/interpreter.ts";
import { type Context, under } from "../core/issue.ts";
import { type Statement, unstatable } from "../core/json_schema.ts";
import { built, type Maybe, type Step, type Success } from "../core/maybe.ts";
import { type Parser, standardProps } from "../core/standard.ts";
import { Warned, warned } from "../core/warned.ts";
import type { FieldDescription } from "./fields.ts";
import { deeper } from "./nesting.ts";
import { after, afterAll } from "./pending.ts";
import { callUser, isAsyncFunction } from "./user_call.ts";
import { runAsync, type RunStep } from "./async_context.ts";

/** What a Schema and `types` are made of: a builder, a step, or a step that is async. */
export type AnyStep =
  // Written as a method, so that a step made for text alone serves too.
  | { step(input: unknown): Maybe<unknown> | PromiseLike<Maybe<unknown>> }["step"]
  | { build(): Step<unknown, unknown> };

/** How to run a step where async is allowed, and what a Schema has to know of it. */
export interface Runner extends Contents {
  /** A Fault that it gives may not know its value yet. */
  readonly run: RunStep;
  readonly state: Statement;
  /** It makes something of a missing value. */
  readonly takesMissing?: boolean;
  /** It may take `null` as a value. */
  readonly takesNull?: boolean;
  /** It takes a list of items. */
  readonly list?: boolean;
  /** It has parts, which a form may name as in `address.zip` or `items[0]`. */
  readonly nests?: boolean;
  /** The fields of a Schema. */
  readonly fields?: ReadonlyMap<string, FieldDescription>;
}

const WITH_PARTS = ["object", "tagged", "lazy", "array", "set", "record", "tuple"];

const runners = new WeakMap<object, Runner>();

/** The runner behind a Schema, a type or a foreign schema. */
export function ownRunner(step: object): Runner | undefined {
  return runners.get(step);
}

export function runnerOf(step: AnyStep): Runner {
  const call = built(step) as Step<unknown, unknown>;
  const known = runners.get(call);
  if (known !== undefined) return known;
  const builder = fieldOf(call);
  const definition = definitionOf(call);
  const state = definition.kind === "conversion" && definition.state || unstatable(definition.name);
  if (builder !== undefined) {
    const takesMissing = !Fault.is(builder.whenNull);
    const run: RunStep = (input) => about(input, readAndWarn(builder, input));
    const nests = builder.type.name === "any" && WITH_PARTS.includes(builder.steps[0]?.name ?? "");
    return { ...contentsOf([definition as Contents]), run, state, takesMissing, takesNull: takesMissing, nests };
  }
  if (ownDefinition(call) !== undefined) return { run: (input) => applyStep(definition, input), state };
  const knownAsync = isAsyncFunction(call);
  return { run: (input, asyncContext) => callUser(() => call(input), outcomeOf, asyncContext, knownAsync), state };
}

/** What a user's step returned, with the warnings of any builder that it called. */
function outcomeOf(result: unknown): unknown {
  return warned(fromMaybe(result), (result as Success<unknown>).warnings);
}

/** What a step holds, given its parts. */
export function contentsOf(parts: readonly Contents[]): Required<Contents> {
  const has = (name: keyof Contents): boolean => parts.some((part) => part[name]);
  return { warns: has("warns"), unique: has("unique"), needsCentury: parts.some(needsCentury) };
}

/** The public face of a runner. A call is synchronous; the Standard Schema face waits where it has to. */
export function toParser<T>(name: string, params: Context, runner: Runner): Parser<T> {
  function convert(input: unknown): unknown {
    const outcome = runner.run(input);
    if (!Warned.is(outcome)) return outcome;
    // Nobody has been told to ask for warnings that come from behind a function.
    demandPlain({ warns: !runner.warns }, "a function within a step that is piped or is a column");
    return outcome.value;
  }
  const definition = { ...conversion(name, params, convert), ...contentsOf([runner]), state: runner.state };
  const step = toStep<unknown, T>({ ...definition, convertAndWarn: (input) => runner.run(input) });
  runners.set(step, runner);
  return Object.assign(step, { "~standard": standardProps((input) => runAsync<T>(runner.run, input), runner.state) });
}

/** The outcome, whose Fault remembers the input. */
export function about(input: unknown, outcome: unknown): unknown {
  return after(outcome, (settled) => Fault.is(settled) ? settled.about(input) : settled);
}

/**
 * Runs every part of an object or a list before it waits for any. Gives what `assemble` makes of their values, or all
 * their issues, each under its key. A Fault of a part must know its value.
 */
export function runParts<Key extends string | number>(
  keys: readonly Key[],
  runPart: (key: Key, index: number) => unknown,
  assemble: (values: readonly unknown[]) => unknown,
): unknown {
  const outcomes = deeper(() => keys.map(runPart));
  if (Fault.is(outcomes)) return outcomes;
  return afterAll(outcomes as unknown[], (parts) => {
    if (parts.some(Fault.is)) {
      return reported(parts.flatMap((part, index) => Fault.is(part) ? under(keys[index]!, part.issues()) : []));
    }
    if (!parts.some(Warned.is)) return assemble(parts);
    const warnings = parts.flatMap((part, index) => Warned.is(part) ? under(keys[index]!, part.warnings) : []);
    const whole = assemble(parts.map((part) => Warned.is(part) ? part.value : part));
    return after(whole, (outcome) => warned(outcome, warnings));
  });
}
