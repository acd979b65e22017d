// How each of our checks is stated in a Table Schema, by its name.
import { Fault } from "../../core/fault.ts";
import type { Context } from "../../core/issue.ts";
import type { ValueType } from "../../parsers/value_type.ts";
import type { Properties } from "./descriptor.ts";
import { refuse } from "./obstacles.ts";
import { wholeValuePattern } from "./pattern_out.ts";

/** What a step adds to its field: constraints, or its `format`. */
export const STEPS: Record<string, (params: Context, type: ValueType) => Properties> = {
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
