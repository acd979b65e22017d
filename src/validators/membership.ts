import { type Check, check } from "../core/definition.ts";
import { expected, type Fault } from "../core/fault.ts";
import { identityOf } from "../core/identity.ts";
import type { Context, Message } from "../core/issue.ts";
import { isObjectLike, jsonSafe } from "../core/kinds.ts";
import { demand } from "../core/options.ts";
import { quote, quoteList } from "../core/quote.ts";
import { isDouble, isNumeric } from "./json_schema.ts";

/** Issues share their context, but a report written as JSON repeats it for each one. */
const MOST_VALUES_IN_CONTEXT = 100;

const caseless = (text: string): string => text.normalize().toLowerCase();

/** The values as an array. Text is iterable too, but is never what was meant. */
export function listOf<T>(values: Iterable<T>): T[] {
  demand(isObjectLike(values) && Symbol.iterator in values, "a list of values", values);
  return [...values];
}

/** A rule's values for an issue's context, or only their count where there are many. */
export function listContext(name: string, values: readonly unknown[]): Context {
  return values.length > MOST_VALUES_IN_CONTEXT ? { [`${name}Count`]: values.length } : { [name]: values };
}

export function inSetCheck(values: Iterable<unknown>, message?: Message<never>): Check {
  const list = listOf(values);
  demand(list.length > 0, "at least one allowed value", 0);
  const identities = new Set(list.map(identityOf));
  const allowed = list.map(jsonSafe);
  let byCaseless: Map<string, string> | undefined;

  function caseHint(value: unknown): string | undefined {
    byCaseless ??= new Map(texts.map((item) => [caseless(item), item]));
    const meant = typeof value === "string" ? byCaseless.get(caseless(value)) : undefined;
    if (meant === undefined) return undefined;
    const mode = meant === meant.toUpperCase() ? "upper" : meant === meant.toLowerCase() ? "lower" : "sentence";
    return `only the case differs from ${quote(meant)}, so put changeCase("${mode}") first`;
  }

  const fault = expected("NOT_IN_SET", quoteList(list, "or"), {
    context: listContext("allowed", allowed),
    hint: caseHint,
  }).withMessage(message);
  const texts = list.filter((item) => typeof item === "string");
  const test = (value: unknown): Fault | undefined => identities.has(identityOf(value)) ? undefined : fault;
  const keywords: Check["keywords"] = (type) => {
    const values = [...new Set(allowed)];
    return isNumeric(type) ? values.every(isDouble) && { enum: values.map(Number).filter(isFinite) } : { enum: values };
  };
  return { ...check("inSet", { allowed }, test, keywords), accepts: { kind: "set", values: list } };
}
