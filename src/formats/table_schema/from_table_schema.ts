import { demand } from "../../core/options.ts";
import { quote, quoteList } from "../../core/quote.ts";
import type { Column } from "../../reader/columns.ts";
import { repeatedHeaders } from "../../reader/layout/repeats.ts";
import { MAX_COLUMNS } from "../../reader/options.ts";
import { type RowParser, rowParser } from "../../rows/row_parser.ts";
import { entryOf, isObject, type Properties, type TableSchema } from "./descriptor.ts";
import { columnOf, missingValuesOf } from "./field_in.ts";
import { FIELDS_MATCHES, numberedRepeats } from "./fields_match.ts";
import { keyNames, linkOf } from "./keys_in.ts";
import { Obstacles } from "./obstacles.ts";
import { tableSchemaTerms } from "./terms.ts";
import { Unapplied } from "./unapplied.ts";

const descriptors = new WeakMap<readonly Column[], string>();

/** A copy of the descriptor that these columns came from, with its titles, labels and other notes. */
export function descriptorOf(columns: readonly Column[]): TableSchema | undefined {
  const json = descriptors.get(columns);
  return json === undefined ? undefined : JSON.parse(json);
}

/**
 * Makes a RowParser from a Frictionless Table Schema of version 1 or 2, with the specification's own defaults. One
 * TypeError names everything in the descriptor that is wrong or that cannot be enforced.
 *
 * @example
 * ```ts
 * import assert from "node:assert/strict";
 * import { fromTableSchema } from "@tamis/tamis";
 *
 * const stock = fromTableSchema({
 *   fields: [{ name: "sku", type: "string" }, { name: "count", type: "integer", constraints: { minimum: 0 } }],
 *   primaryKey: ["sku"],
 * });
 * const { rows, report } = await stock.read("sku,count\nA1,4\nB2,-1\n");
 *
 * assert.deepEqual(rows, [{ sku: "A1", count: 4 }]);
 * assert.equal(report.issues[0]?.code, "BELOW_MINIMUM");
 * ```
 */
export function fromTableSchema(descriptor: unknown): RowParser<Record<string, unknown>> {
  demand(isObject(descriptor), "a Table Schema as an object", descriptor);
  const { $schema, fields, fieldsMatch = "exact", missingValues = [""], uniqueKeys = [], foreignKeys = [] } =
    descriptor;
  demand(Array.isArray(fields), "a Table Schema to have a list of fields", fields);
  demand(fields.length >= 1 && fields.length <= MAX_COLUMNS, `from 1 to ${MAX_COLUMNS} fields`, fields.length);

  const obstacles = new Obstacles();
  const named = namedFields(fields, fieldsMatch === "exact", obstacles);
  const names = new Set(named.map(({ name }) => name));
  const keyOf = (place: string, key: unknown): string[] => obstacles.attempt(place, () => keyNames(key, names)) ?? [];
  const listOf = (place: string, list: unknown): unknown[] =>
    obstacles.attempt(place, () => (demand(Array.isArray(list), "a list", list), list)) ?? [];

  const match = entryOf(FIELDS_MATCHES, fieldsMatch);
  if (match === undefined) {
    obstacles.add("fieldsMatch", `Expected ${quoteList(Object.keys(FIELDS_MATCHES), "or")}, got ${quote(fieldsMatch)}`);
  }
  const defaults = {
    isVersion1: typeof $schema === "string" && $schema.includes("/1.0/"),
    missingValues: obstacles.attempt("missingValues", () => missingValuesOf(missingValues)) ?? [""],
    mayBeAbsent: match?.mayBeAbsent ?? false,
    primaryKey: keyOf("primaryKey", descriptor.primaryKey ?? []),
    unapplied: new Unapplied(descriptor),
  };
  const columns = named.flatMap((field) => columnOf(field, defaults, obstacles) ?? []);
  const unique = listOf("uniqueKeys", uniqueKeys).map((key) => keyOf("uniqueKeys", key));
  const links = listOf("foreignKeys", foreignKeys).flatMap((key) => {
    const place = `foreign key on ${quoteList([isObject(key) ? key.fields : key].flat(), "and")}`;
    return obstacles.attempt(place, () => linkOf(key, names)) ?? [];
  });
  obstacles.throwIfAny("Cannot make a RowParser of this Table Schema");

  descriptors.set(columns, JSON.stringify(descriptor));
  const options = {
    extraColumns: match!.extraColumns,
    uniqueKeys: unique,
    ...defaults.primaryKey.length > 0 && { primaryKey: defaults.primaryKey },
  };
  const notes = defaults.unapplied.notes().map((message) => ({ code: "UNAPPLIED_CHECKS", message } as const));
  return rowParser({ columns, rules: [], options, links, notes, terms: tableSchemaTerms(match!) }, match!.refine);
}

type NamedField = Properties & { name: string };

function namedFields(fields: readonly unknown[], goesByOrder: boolean, obstacles: Obstacles): NamedField[] {
  const named = fields.filter((field, index): field is NamedField => {
    const hasName = isObject(field) && typeof field.name === "string";
    if (!hasName) obstacles.add(`field ${index + 1}`, `Expected an object with a name, got ${quote(field)}`);
    return hasName;
  });
  const names = named.map(({ name }) => name);
  for (const name of goesByOrder ? [] : repeatedHeaders(names)) {
    obstacles.add(`field ${quote(name)}`, 'Only fieldsMatch: "exact" can tell two fields of one name apart');
  }
  return goesByOrder ? numberedRepeats(names).map((name, index) => ({ ...named[index], name })) : named;
}
