// What each check is in JSON Schema, by its name.
import type { Check } from "../core/definition.ts";
import type { Context } from "../core/issue.ts";
import { type Exporter, type JsonSchema, merged, type Stated } from "../core/json_schema.ts";

type Named = Pick<Check, "name" | "params">;

/** Gives nothing where the check cannot be stated for a value of that JSON type. */
type Keywords = (params: Context, type: unknown) => JsonSchema | false | undefined;

const isNumeric = (type: unknown): boolean => type === "number" || type === "integer";

/** A parameter that is a bigint or a Decimal is text, and a JSON number may not hold all of it. */
const isDouble = (value: unknown): boolean => `${Number(value)}` === `${value}`;

const bounds: Keywords = (params, type) => {
  const finite = Object.entries(params).filter(([, bound]) => !`${bound}`.endsWith("Infinity"));
  return isNumeric(type) && finite.every(([, bound]) => isDouble(bound)) &&
    Object.fromEntries(finite.map(([name, bound]) => [name, Number(bound)]));
};

const combined = (keyword: string): Keywords => ({ checks }, type) => {
  const parts = (checks as Named[]).map((check) => keywordsOf(check, type));
  return parts.every(Boolean) && { [keyword]: parts };
};

const KEYWORDS: Record<string, Keywords | undefined> = {
  minimum: bounds,
  maximum: bounds,
  between: bounds,
  length: ({ minLength, maxLength }, type) =>
    type === "string" ? { minLength, maxLength } : type === "array" && { minItems: minLength, maxItems: maxLength },
  nonEmptyString: (_, type) => type === "string" && { pattern: "\\S" },
  pattern: ({ pattern, flags = "" }, type) => type === "string" && isPortable(`${pattern}`, `${flags}`) && { pattern },
  inSet: ({ allowed }, type) => {
    const values = [...new Set(allowed as unknown[])];
    return isNumeric(type) ? values.every(isDouble) && { enum: values.map(Number).filter(isFinite) } : { enum: values };
  },
  email: () => ({ format: "email" }),
  uuid: ({ version }) => ({ format: "uuid", pattern: version && `^.{14}${version}.{4}[89abAB]` }),
  url: ({ schemes, maxLength }) => ({
    format: "uri",
    pattern: `^(${(schemes as string[]).join("|").replace(/[^|\d-]/g, (sign) => `[${sign}${sign.toUpperCase()}]`)})://`,
    maxLength,
  }),
  uniqueItems: (_, type) => type === "array" && { uniqueItems: true },
  subsetOf: ({ allowed }, type) => type === "array" && { items: { enum: allowed } },
  supersetOf: ({ required }, type) => {
    const allOf = (required as unknown[]).map((item) => ({ contains: { const: item } }));
    return type === "array" && (allOf.length > 0 ? { allOf } : {});
  },
  and: combined("allOf"),
  or: combined("anyOf"),
  not: ({ check }, type) => {
    const not = keywordsOf(check as Named, type);
    return not && { not };
  },
};

/** A JSON Schema's patterns have the flag `u`, and no other. */
function isPortable(pattern: string, flags: string): boolean {
  try {
    return new RegExp(pattern, "u").unicode && !/[^dgu]/.test(flags);
  } catch {
    return false;
  }
}

function keywordsOf({ name, params }: Named, type: unknown): ReturnType<Keywords> {
  return KEYWORDS[name]?.(params, type);
}

/** What is stated so far, and the check. */
export function stateCheck(stated: Stated, check: Named, exporter: Exporter): Stated {
  const { schema, converts } = stated;
  const seesJson = converts === undefined || converts === "items" && check.name === "length";
  const keywords = seesJson && keywordsOf(check, schema.type);
  if (!keywords) {
    exporter.refuse(`the check "${check.name}"${seesJson ? "" : " on a converted value"}`);
    return stated;
  }
  let narrowed = schema;
  for (const [keyword, value] of Object.entries(keywords)) {
    if (value === undefined) continue;
    const tighter = /^min/.test(keyword) ? Math.max : /^max/.test(keyword) ? Math.min : undefined;
    narrowed = tighter
      ? { ...narrowed, [keyword]: tighter(value as number, (narrowed[keyword] ?? value) as number) }
      : merged(narrowed, { [keyword]: value });
  }
  return { ...stated, schema: narrowed };
}
