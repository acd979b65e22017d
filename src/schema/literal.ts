import { expected } from "../core/fault.ts";
import { identityOf } from "../core/identity.ts";
import type { Statement } from "../core/json_schema.ts";
import { jsonSafe } from "../core/kinds.ts";
import { demand } from "../core/options.ts";
import { quoteList } from "../core/quote.ts";
import type { Parser } from "../core/standard.ts";
import { listContext } from "../validators/membership.ts";
import { toParser } from "./runner.ts";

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

  const state: Statement = (exporter) => {
    if (values.some((value, index) => value !== allowed[index])) return exporter.refuse("a literal that JSON lacks");
    const others = [...new Set(values)].filter((value) => value !== null);
    if (others.length === 0) return { schema: { type: "null" } };
    const type = others.every((value) => typeof value === typeof others[0]) ? typeof others[0] : undefined;
    return { schema: { type, enum: others }, nullable: values.includes(null) };
  };
  return toParser("literal", { allowed }, { run, state, takesNull: values.includes(null) });
}
