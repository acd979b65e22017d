import { toMaybe } from "../../core/definition.ts";
import { expected, Fault } from "../../core/fault.ts";
import { applySteps } from "../../core/interpreter.ts";
import { type Issue, moved, under } from "../../core/issue.ts";
import { Failure, type Maybe } from "../../core/maybe.ts";
import { warned } from "../../core/warned.ts";
import { describeField } from "../../schema/describe_field.ts";
import { type FieldDescription, runField } from "../../schema/fields.ts";
import { combineValidators } from "../../schema/run_validators.ts";
import { completed, type ObjectDefinition } from "../../schema/object.ts";
import { isNull } from "../../schema/objects.ts";
import { redacted } from "../../schema/redact.ts";
import { about } from "../../schema/runner.ts";
import type { CommandLine } from "./command_line.ts";
import type { Parameter, Parameters } from "./parameters.ts";

const EXTRA_ARGUMENT = /* @__PURE__ */ expected("UNKNOWN_FIELD", "no more arguments", {
  context: { reason: "extraArgument" },
});
const BLANK = /* @__PURE__ */ expected("EMPTY_STRING", "a value", { got: () => "blank text" });
const REPEATED = /* @__PURE__ */ expected("DUPLICATE_ITEM", "one value", {
  context: { reason: "repeatedFlag" },
  got: (count) => String(count),
});

/** The value of every field, or every issue, each under the label of its flag or positional. */
export function parseValues(
  line: CommandLine,
  { all, positionals }: Parameters,
  object: ObjectDefinition,
): Maybe<object> {
  function givenTo(parameter: Parameter): unknown[] {
    const at = positionals.indexOf(parameter);
    return line.given.get(parameter) ?? line.positionals.slice(at, parameter.kind === "list" ? undefined : at + 1);
  }

  const results = all.map((parameter) => parseGiven(parameter, givenTo(parameter)));
  // What follows an unknown flag may be its value, which is no second mistake.
  const takesAll = positionals.at(-1)?.kind === "list" || line.unknown.length > 0;
  const issues = [
    ...line.unknown,
    ...results.flatMap((result, at) => under(all[at]!.label, result.issues ?? [])),
    ...takesAll ? [] : line.positionals.slice(positionals.length).flatMap((extra) => EXTRA_ARGUMENT.issues(extra)),
  ];
  if (issues.length > 0) return new Failure(issues);
  const values = completed(object, results.map((result) => result.unwrap()));
  if (Fault.is(values)) return new Failure(values.issues().map((issue) => labelled(issue, all)));
  const warnings = results.flatMap((result, at) => under(all[at]!.label, result.ok && result.warnings || []));
  return toMaybe(warned(values, warnings), undefined);
}

/** A rule's issue, under the label of the field that its path starts with. */
function labelled(issue: Issue, all: readonly Parameter[]): Issue {
  const [first, ...rest] = issue.path;
  const label = all.find(({ key }) => key === first)?.label;
  return label === undefined ? issue : moved(issue, [label, ...rest]);
}

function parseGiven({ field, kind }: Parameter, given: readonly unknown[]): Maybe<unknown> {
  const misuse = given.find(Fault.is);
  if (misuse !== undefined) return new Failure(misuse.issues());
  if (given.length === 0) return runField(field, undefined);
  if (kind === "list") return runField(field, given);
  // The last of `--colour --no-colour` wins, so that a shell alias can be overruled.
  const isOverruled = kind === "switch" && given.every((value) => typeof value === "boolean");
  if (given.length > 1 && !isOverruled) return parseRepeated(field, given);
  const value = given.at(-1);
  if (!isNull(value)) return runField(field, value);
  // Blank text that someone typed must not turn into the default. A step of one's own may take it, as for a tab.
  if (field.builder !== undefined) return new Failure(BLANK.issues());
  const { step, validators, message, secret } = field;
  return runField(describeField(step, { validators: validators as never, message, secret }), value);
}

/** Only its result tells that a step such as `parseList` gives a list. The parts are joined, and then checked whole. */
function parseRepeated(field: FieldDescription, given: readonly unknown[]): Maybe<unknown> {
  const { step, builder, validators, message, secret } = field;
  const bare = describeField(step, { message, secret });
  const parts = given.map((value) => runField(bare, value));
  const issues = parts.flatMap((part) => part.issues ?? []);
  if (issues.length > 0) return new Failure(issues);
  const lists = parts.map((part) => part.unwrap());
  if (!lists.every((list) => Array.isArray(list) || list instanceof Set)) {
    return new Failure(REPEATED.issues(given.length));
  }
  const items = lists.flatMap((list) => [...list]);
  const whole = lists[0] instanceof Set ? new Set(items) : items;
  const steps = builder?.steps ?? [];
  const checked = applySteps(steps.slice(steps.findLastIndex(({ kind }) => kind === "conversion") + 1), whole);
  const outcome = about(whole, Fault.is(checked) ? checked : combineValidators(validators)(whole));
  const warnings = parts.flatMap((part) => part.ok && part.warnings || []);
  return toMaybe(warned(secret ? redacted(outcome) : outcome, warnings), whole);
}
