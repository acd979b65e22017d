// How each type and each step is stated in a Table Schema, by its name.
import type { FieldDefinition } from "../../builders/field.ts";
import type { Definition } from "../../core/definition.ts";
import { Fault } from "../../core/fault.ts";
import type { Context } from "../../core/issue.ts";
import { quote } from "../../core/quote.ts";
import { decimalMarkOf } from "../../parsers/numbers/numeral.ts";
import type { ValueType } from "../../parsers/value_type.ts";
import { entryOf, type Properties, type TableSchemaField } from "./descriptor.ts";
import { type Obstacles, refuse } from "./obstacles.ts";
import { wholeValuePattern } from "./pattern_out.ts";

/** What BooleanParser reads when no words are declared. */
const TRUE_WORDS = ["true", "t", "yes", "y", "on", "1"];
const FALSE_WORDS = ["false", "f", "no", "n", "off", "0"];

const TYPES: Record<string, (params: Context) => Properties> = {
  any: () => ({ type: "any" }),
  string: () => ({ type: "string" }),
  integer: (params) => ({ type: "integer", ...numberSpelling(params) }),
  bigint: (params) => ({ type: "integer", ...numberSpelling(params) }),
  float: fraction,
  decimal: fraction,
  boolean: ({ trueValues = TRUE_WORDS, falseValues = FALSE_WORDS }) => ({
    type: "boolean",
    trueValues: inUsualCases(trueValues as string[]),
    falseValues: inUsualCases(falseValues as string[]),
  }),
  date: (params) => clock("date", params),
  time: (params) => clock("time", params),
  datetime: (params) => clock("datetime", params),
};

function numberSpelling({ thousands, unit }: Context): Properties {
  return { ...thousands !== undefined && { groupChar: thousands }, ...unit !== undefined && { bareNumber: false } };
}

function fraction(params: Context): Properties {
  if (params.impliedScale) refuse("Table Schema has no impliedScale");
  const decimalChar = decimalMarkOf(params);
  return { type: "number", ...decimalChar !== "." && { decimalChar }, ...numberSpelling(params) };
}

/** A Table Schema's words count only in the case in which they are listed. */
export function inUsualCases(words: readonly string[]): string[] {
  const cases = (word: string): string[] => {
    const lower = word.toLowerCase();
    return [word, lower, lower.charAt(0).toUpperCase() + lower.slice(1), word.toUpperCase()];
  };
  return [...new Set(words.flatMap(cases))];
}

function clock(type: string, { formats = [], timeZone = "UTC" }: Context): Properties {
  const [format, ...others] = formats as string[];
  const lost = [...others.length > 0 ? ["second format"] : [], ...timeZone === "UTC" ? [] : ["timeZone"]];
  if (lost.length > 0) refuse(`Table Schema has no ${lost.join(" and no ")}`);
  return { type, ...format !== undefined && { format } };
}

/** What a step adds to its field: constraints, or its `format`. */
const STEPS: Record<string, (params: Context, type: ValueType) => Properties> = {
  minimum: bounds,
  maximum: bounds,
  between: bounds,
  length: (lengths, type) => onText(type, lengths),
  nonEmptyString: (_, type) => onText(type, { minLength: 1 }),
  pattern: ({ pattern, flags }, type) =>
    onText(type, { pattern: wholeValuePattern(pattern as string, flags as string) }),
  inSet: ({ allowed }, type) => ({ enum: (allowed as unknown[]).map((value) => physical(value, type)) }),
  email: () => ({ format: "email" }),
  uuid: ({ version }) => ({
    format: "uuid",
    ...version !== undefined && { pattern: `.{14}${version}.{4}[89abAB].{16}` },
  }),
  url: ({ schemes, maxLength }) => ({
    format: "uri",
    pattern: `(${(schemes as string[]).map(inAnyCase).join("|")})://.+`,
    maxLength,
  }),
};

const inAnyCase = (scheme: string): string =>
  scheme.replace(/[a-z+.]/g, (sign) => /[a-z]/.test(sign) ? `[${sign}${sign.toUpperCase()}]` : `\\${sign}`);

function onText(type: ValueType, constraints: Properties): Properties {
  return type.name === "string" ? constraints : refuse("Table Schema allows it only on a string");
}

function bounds(params: Context, type: ValueType): Properties {
  if (type.name === "string" || type.name === "any") refuse("Table Schema has bounds only on numbers, dates and times");
  const finite = Object.entries(params).filter(([name, bound]) =>
    bound !== (name === "minimum" ? "-Infinity" : "Infinity")
  );
  return Object.fromEntries(finite.map(([name, bound]) => [name, physical(bound, type)]));
}

/** A step's parameter is JSON or canonical text. A constraint's is JSON, or text in the field's own format. */
function physical(value: unknown, type: ValueType): unknown {
  if (typeof value !== "string" || type.name === "string" || type.name === "any") return value;
  const number = Number(value);
  const isNumeric = type.name === "bigint" || type.name === "decimal";
  if (isNumeric && String(number) === value && Math.abs(number) <= Number.MAX_SAFE_INTEGER) return number;
  const logical = (type.canonical?.() ?? type).read(value, 0, value.length);
  return Fault.is(logical) ? value : (type.spell?.(logical) ?? value).replace("Infinity", "INF");
}

/** Each one that a field may have, with the reason why it cannot be stated. */
const UNSTATABLE: readonly (readonly [has: (field: FieldDefinition) => boolean, what: string])[] = [
  [({ readsInput }) => !readsInput, "constants"],
  [({ readsInput, whenNull }) => readsInput && whenNull !== null && !Fault.is(whenNull), "defaults"],
  [({ start, end }) => start !== undefined || end !== undefined, "start or end"],
  [({ quoted }) => quoted !== undefined, "quoted option"],
  [({ keepsText }) => keepsText, "enforceType: false"],
  [({ aliases = [] }) => aliases.length > 1, "second header for a field"],
];

/** The descriptor of a field, but for its missing values. */
export function fieldDescriptor(
  name: string,
  field: FieldDefinition,
  place: string,
  obstacles: Obstacles,
): TableSchemaField {
  const { type, steps, description } = field;
  for (const [has, what] of UNSTATABLE) if (has(field)) obstacles.add(place, `Table Schema has no ${what}`);
  const ofType = obstacles.attempt(place, () => TYPES[type.name]!(type.params));
  const stated: Record<string, unknown> = {
    ...Fault.is(field.whenNull) && { required: true },
    ...field.unique && { unique: true },
  };
  for (const step of steps.flatMap(singleSteps)) {
    obstacles.attempt(`${place}, step ${quote(step.name)}`, () => {
      const state = step.kind === "check" ? entryOf(STEPS, step.name) : undefined;
      if (state === undefined) refuse(`Table Schema has no ${step.kind === "check" ? "such check" : "conversions"}`);
      for (const [name, value] of Object.entries(state(step.params, type))) {
        stated[name] = joined(name, stated[name], value);
      }
    });
  }
  const { format, ...constraints } = stated;
  return {
    name,
    ...ofType,
    ...typeof format === "string" && { format },
    ...description !== undefined && { description },
    ...Object.keys(constraints).length > 0 && { constraints },
  };
}

type Stated = Pick<Definition, "kind" | "name" | "params">;

/** `a.and(b)` is two checks. */
function singleSteps(step: Stated): Stated[] {
  if (step.name !== "and") return [step];
  return (step.params.checks as Stated[]).flatMap((check) => singleSteps({ ...check, kind: "check" }));
}

/** One constraint that says what two of its kind do. */
function joined(name: string, earlier: unknown, later: unknown): unknown {
  if (earlier === undefined || earlier === later) return later;
  if (Array.isArray(earlier)) return earlier.filter((value) => (later as unknown[]).includes(value));
  if (typeof earlier !== "number" || typeof later !== "number") refuse(`Table Schema has only one ${name} for a field`);
  return name.startsWith("min") ? Math.max(earlier, later) : Math.min(earlier, later);
}
