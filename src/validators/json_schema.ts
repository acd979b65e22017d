import type { Check } from "../core/definition.ts";
import { type Exporter, merged, type Stated } from "../core/json_schema.ts";

export const isNumeric = (type: unknown): boolean => type === "number" || type === "integer";

/** Whether a JSON number holds all of it. As a rule's parameter, a bigint or a Decimal is text. */
export const isDouble = (value: unknown): boolean => `${Number(value)}` === `${value}`;

/** What is stated so far, and the check. */
export function stateCheck(stated: Stated, { name, keywords }: Check, exporter: Exporter): Stated {
  const { converts } = stated;
  let { schema } = stated;
  const seesJson = !converts || converts === "items" && name === "length";
  const more = seesJson && keywords?.(schema.type);
  if (!more) exporter.refuse(`the check "${name}"${seesJson ? "" : " on a converted value"}`);
  for (const [keyword, value] of Object.entries(more || {})) schema = merged(schema, keyword, value);
  return { ...stated, schema };
}
