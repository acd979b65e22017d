// A builder's state lives here and not on the object, so that none of it is public.
import type { Definition } from "../core/definition.ts";
import { Fault } from "../core/fault.ts";
import { applyStep } from "../core/interpreter.ts";
import { canonicalText } from "../core/kinds.ts";
import { quote } from "../core/quote.ts";
import type { ValueType } from "../parsers/value_type.ts";
import { type FieldDefinition, givesText, NOT_NULL } from "./field.ts";

interface BuilderState {
  readonly field: FieldDefinition;
  /** How many steps there were after the last one that decides the output. Zero while the value is the type's own. */
  readonly outputFrom: number;
  /** The default, as the steps so far have left it. */
  readonly fallback?: { readonly value: unknown; readonly given: unknown };
}

const states = new WeakMap<object, BuilderState>();

/** The field behind a builder or a built parser. */
export function fieldOf(builder: object): FieldDefinition | undefined {
  return states.get(builder)?.field;
}

export function attachField<B extends object>(builder: B, field: FieldDefinition): B {
  states.set(builder, { field, outputFrom: 0 });
  return builder;
}

/** A new builder of the same class. The caller's signature says what type it now has. */
function derive<B>(builder: object, state: BuilderState): B {
  const { field, fallback } = state;
  const derived = new (builder.constructor as new () => object)();
  if (fallback === undefined) states.set(derived, state);
  else {
    const { value, given } = fallback;
    const whenNull = !field.keepsText ? value : typeof given === "string" ? given : canonicalText(value);
    states.set(derived, { ...state, field: { ...field, whenNull } });
  }
  return derived as B;
}

export function withChanges<B>(builder: object, changes: Partial<FieldDefinition>): B {
  const state = states.get(builder)!;
  return derive(builder, { ...state, field: { ...state.field, ...changes } });
}

/** Adds a step, and puts the default through it. */
export function withStep<B>(builder: object, step: Definition, decidesOutput = step.kind === "conversion"): B {
  const { field, outputFrom, fallback } = states.get(builder)!;
  const steps = [...field.steps, step];
  return derive(builder, {
    field: { ...field, steps, keepsText: field.keepsText && !decidesOutput },
    outputFrom: step.kind === "conversion" ? steps.length : outputFrom,
    ...fallback && { fallback: { ...fallback, value: defaultAfter(step, fallback.value) } },
  });
}

/** Adds a warning about the value as it stands. */
export function withWarning<B extends object>(builder: B, step: Definition): B {
  const { steps, warnings } = fieldOf(builder)!;
  return withChanges(builder, { warnings: [...warnings, { after: steps.length, step }] });
}

/** Makes a null that the last conversion gives count as null input does. */
export function withNullCheck(builder: object): object {
  const { field: { steps, warnings }, outputFrom } = states.get(builder)!;
  if (outputFrom === 0 || givesText(steps[outputFrom - 1]!) || steps[outputFrom] === NOT_NULL) return builder;
  return withChanges(builder, {
    steps: steps.toSpliced(outputFrom, 0, NOT_NULL),
    warnings: warnings.map(({ after, step }) => ({ after: after < outputFrom ? after : after + 1, step })),
  });
}

export function withoutDefault(builder: object): object {
  const { field, outputFrom } = states.get(builder)!;
  return derive(builder, { field, outputFrom });
}

/** The default joins the steps where it is written: it must pass the checks since the last conversion. */
export function withDefault<B>(builder: object, given: unknown): B {
  const state = states.get(builder)!;
  const checks = state.field.steps.slice(state.outputFrom);
  const value = checks.reduce((value, step) => defaultAfter(step, value), operand(builder, given, "default"));
  return derive(builder, { ...state, fallback: { value, given } });
}

function defaultAfter(step: Definition, value: unknown): unknown {
  return valid(applyStep(step, value), value, "default");
}

/** A default or allowed value in the builder's own type. After a conversion the type is unknown, so it stays as given. */
export function operand(builder: object, given: unknown, role: string): unknown {
  const { field, outputFrom } = states.get(builder)!;
  return outputFrom > 0 ? given : ownValue(field.type, given, role);
}

/** Like an operand, but a number may be unbounded, and text always stands for a value since text has no bounds. */
export function bound(builder: object, given: unknown): unknown {
  const { type } = fieldOf(builder)!;
  if (typeof given === "string") return ownValue(type, given, "bound");
  const unbounded = (given === Infinity || given === -Infinity) && !Fault.is(type.admit(0));
  return unbounded ? given : operand(builder, given, "bound");
}

/** ISO text becomes a date, a number a Decimal. */
function ownValue(type: ValueType, given: unknown, role: string): unknown {
  if (typeof given !== "string") return valid(type.admit(given), given, role);
  const canonical = type.canonical?.() ?? type;
  const outcome = canonical.read(given, 0, given.length);
  return valid(Fault.is(outcome) ? type.read(given, 0, given.length) : outcome, given, role);
}

function valid(outcome: unknown, given: unknown, role: string): unknown {
  if (!Fault.is(outcome)) return outcome;
  throw new TypeError(`The ${role} ${quote(given)} is not valid. ${outcome.issues(given)[0]!.message}`);
}
