// Checks on the items of an array or a Set.
import { type Check, check } from "../core/definition.ts";
import { expected, type Fault } from "../core/fault.ts";
import type { Context, Message } from "../core/issue.ts";
import type { JsonSchema } from "../core/json_schema.ts";
import { jsonSafe } from "../core/kinds.ts";
import { quote, quoteList } from "../core/quote.ts";
import { contentIds } from "../core/content_ids.ts";
import { identityOf } from "../core/identity.ts";
import { listContext, listOf } from "./membership.ts";
import { compare } from "./order.ts";

const NO_LIST = /* @__PURE__ */ expected("INVALID_TYPE", "an array or a Set", { context: { type: "list" } });

function itemsCheck(
  name: string,
  params: Context,
  message: Message<never> | undefined,
  test: (items: Iterable<unknown>) => Fault | undefined,
  keywords?: JsonSchema,
): Check {
  function testAnything(value: unknown): Fault | undefined {
    try {
      return Array.isArray(value) || value instanceof Set ? test(value) : NO_LIST;
    } catch {
      // A getter or a proxy threw.
      return NO_LIST;
    }
  }
  return check(
    name,
    params,
    (value) => testAnything(value)?.withMessage(message),
    (type) => type === "array" && keywords,
  );
}

export function uniqueItemsCheck(message?: Message<never>): Check {
  return itemsCheck("uniqueItems", {}, message, (items) => {
    const idOf = contentIds();
    const firstIndexes = new Map<number, number>();
    for (const item of items) {
      const id = idOf(item);
      const first = firstIndexes.get(id);
      const index = firstIndexes.size;
      if (first !== undefined) {
        const got = (): string => `${quote(item)} at indexes ${first} and ${index}`;
        return expected("DUPLICATE_ITEM", "no item twice", { got });
      }
      firstIndexes.set(id, index);
    }
    return undefined;
  }, { uniqueItems: true });
}

export function subsetCheck(values: Iterable<unknown>, message?: Message<never>): Check {
  const list = listOf(values);
  const identities = new Set(list.map(identityOf));
  const allowed = list.map(jsonSafe);
  const context = listContext("allowed", allowed);
  const what = list.length === 0 ? "no items" : `only items among ${quoteList(list, "and")}`;
  return itemsCheck("subsetOf", { allowed }, message, (items) => {
    for (const item of items) {
      if (!identities.has(identityOf(item))) return expected("NOT_SUBSET", what, { context, got: () => quote(item) });
    }
    return undefined;
  }, { items: list.length > 0 && { enum: [...new Set(allowed)] } });
}

export function supersetCheck(values: Iterable<unknown>, message?: Message<never>): Check {
  const list = listOf(values);
  const byIdentity = new Map(list.map((value) => [identityOf(value), value]));
  const required = list.map(jsonSafe);
  const context = listContext("required", required);
  const what = `items that include ${quoteList(list, "and")}`;
  return itemsCheck("supersetOf", { required }, message, (items) => {
    const missing = new Map(byIdentity);
    for (const item of items) missing.delete(identityOf(item));
    if (missing.size === 0) return undefined;
    return expected("NOT_SUPERSET", what, { context, got: () => `no ${quoteList([...missing.values()], "or")}` });
  }, list.length > 0 ? { minItems: 1, allOf: required.map((item) => ({ contains: { const: item } })) } : {});
}

export function sortedCheck(descending: boolean, message?: Message<never>): Check {
  const context = { descending };
  const what = `items in ${descending ? "descending" : "ascending"} order`;
  return itemsCheck("isSorted", context, message, (items) => {
    let previous: unknown;
    let index = 0;
    for (const item of items) {
      const order = index === 0 ? 0 : descending ? compare(item, previous) : compare(previous, item);
      if (!(order <= 0)) {
        const got = (): string => `${quote(item)} after ${quote(previous)}, at index ${index}`;
        return order > 0
          ? expected("NOT_SORTED", what, { context, got })
          : expected("INVALID_TYPE", what, { context, got, hint: () => "these two have no order" });
      }
      previous = item;
      index++;
    }
    return undefined;
  });
}
