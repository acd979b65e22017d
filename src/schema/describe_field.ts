import { fieldOf } from "../builders/builder_state.ts";
import { defaultNote } from "../builders/json_schema.ts";
import { readAndWarn } from "../builders/warnings.ts";
import { Fault, reported, REQUIRED, reworded } from "../core/fault.ts";
import type { Issue, Message } from "../core/issue.ts";
import type { Statement } from "../core/json_schema.ts";
import { built, type Step } from "../core/maybe.ts";
import { demand } from "../core/options.ts";
import { copyOf, demandValidDefault } from "./defaults.ts";
import type { FieldOptions } from "./field.ts";
import type { FieldDescription } from "./fields.ts";
import { stateOptional, stateValidators, withoutNull } from "./json_schema.ts";
import { combineValidators } from "./run_validators.ts";
import { isNull } from "./objects.ts";
import { after, afterValue } from "./pending.ts";
import { redacted } from "./redact.ts";
import { about, type AnyStep, contentsOf, runnerOf } from "./runner.ts";
import type { RunStep } from "./async_context.ts";

/** What a step means as a field, under a Field's options. */
export function describeField(source: AnyStep, options: FieldOptions<unknown> = {}): FieldDescription {
  const step = built(source) as Step<unknown, unknown>;
  const runner = runnerOf(step);
  const own = fieldOf(step);
  const { validators = [], message, description = own?.description, secret = false } = options;
  const runValidators = combineValidators(validators);
  const hasValidators = validators.length > 0;
  const ownFault = Fault.is(own?.whenNull) ? own.whenNull : undefined;
  const ownDefault = ownFault ? undefined : own?.whenNull ?? undefined;
  const fallback = options.default === undefined ? ownDefault : copyOf(options.default);
  const required = options.required ?? (fallback === undefined && !runner.takesMissing);
  demand(!required || fallback === undefined, "a required field to have no default", secret ? "hidden" : fallback);
  demandValidDefault(fallback, own, validators, secret);

  // A Field that says what null means overrules its step.
  const overrules = options.required !== undefined || options.default !== undefined;
  const whenNull = (): unknown => required ? ownFault ?? REQUIRED : copyOf(fallback ?? null);
  const builder = own &&
    { ...own, message: message ?? own.message, description, ...overrules && { whenNull: whenNull() } };
  const lone = builder && overrules ? { ...builder, whenNull: null } : builder;

  const read: RunStep = (input, asyncContext) => {
    const isMissing = required
      ? input === undefined || input === null && !runner.takesNull
      : (overrules || fallback !== undefined) && isNull(input);
    if (isMissing) return whenNull();
    const outcome = lone ? readAndWarn(lone, input) : withOwnMessage(runner.run(input, asyncContext), message, input);
    return overrules ? afterValue(outcome, (value) => value ?? whenNull()) : outcome;
  };

  const run: RunStep = (input, asyncContext) => {
    let outcome = read(input, asyncContext);
    if (hasValidators) outcome = afterValue(outcome, (value) => runValidators(value, asyncContext));
    outcome = about(input, outcome);
    // That a required value is missing gives nothing away.
    return secret && !(required && input === undefined) ? after(outcome, redacted) : outcome;
  };

  const state: Statement = (exporter) => {
    let stated = runner.state(exporter);
    if (overrules) {
      const takesNull = !required && (!exporter.isOutput || fallback === undefined || fallback === null);
      // A builder's own words for null are overruled with it.
      if (builder !== undefined) stated = { ...stated, nullable: true };
      stated = takesNull ? stateOptional(stated, exporter) : withoutNull(stated);
    }
    const notes = {
      ...stated.notes,
      ...description !== undefined && { description },
      ...overrules && !exporter.isOutput && defaultNote(fallback, stated),
      ...secret && { default: undefined, writeOnly: true },
    };
    return { ...stateValidators(stated, validators, exporter), notes };
  };

  return {
    ...contentsOf([runner]),
    step,
    builder,
    required,
    default: fallback,
    validators: [...validators],
    description,
    message,
    secret,
    overrules,
    mayBeAbsent: false,
    list: runner.list ?? false,
    nests: runner.nests ?? false,
    fields: runner.fields,
    run,
    state,
  };
}

/** Rewords the issues that are about the value as a whole, and leaves those of its parts. */
function withOwnMessage(outcome: unknown, message: Message | undefined, input: unknown): unknown {
  if (message === undefined) return outcome;
  const isOwn = ({ path, code }: Issue): boolean => path.length === 0 && code !== "TIMEOUT" && code !== "CANCELLED";
  return after(outcome, (settled) => {
    if (!Fault.is(settled)) return settled;
    const issues = settled.issues(input).map((issue) => isOwn(issue) ? reworded(issue, message, input) : issue);
    return reported(issues, settled.undecided);
  });
}
