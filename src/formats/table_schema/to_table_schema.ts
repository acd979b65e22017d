import { Fault } from "../../core/fault.ts";
import { demand } from "../../core/options.ts";
import { quote, quoteList } from "../../core/quote.ts";
import type { Table } from "../../engine/table/table.ts";
import type { Profile } from "../../profile/results.ts";
import { readingColumns, withFileOptions } from "../../reader/columns.ts";
import { type RowParser, tableOf } from "../../rows/row_parser.ts";
import { PROFILE_V2, type TableSchema } from "./descriptor.ts";
import { fieldDescriptor } from "./field_out.ts";
import { descriptorOf } from "./from_table_schema.ts";
import { Obstacles } from "./obstacles.ts";
import { profileDescriptor } from "./profile_out.ts";
import { missingValuesFor } from "./types_out.ts";

/**
 * States a RowParser as a Frictionless Table Schema of version 2. One TypeError names everything that a Table Schema
 * cannot say, such as defaults, conversions and rules. A profile gives a schema that accepts the file that it came from.
 *
 * @example
 * ```ts
 * import assert from "node:assert/strict";
 * import { IntegerParser, RowParser, toTableSchema } from "@tamis/tamis";
 *
 * const { fields } = toTableSchema(RowParser({ id: IntegerParser().notNull().minValue(1) }));
 * assert.deepEqual(fields, [{ name: "id", type: "integer", constraints: { required: true, minimum: 1 } }]);
 * ```
 */
export function toTableSchema<Row>(source: RowParser<Row> | Profile): TableSchema {
  if ("columns" in Object(source)) return profileDescriptor(source as Profile);
  const table = tableOf(source);
  demand(table !== undefined, "a profile, or a RowParser from this copy of Tamis", source);
  const obstacles = new Obstacles();
  const descriptor = descriptorOf(table.columns) ?? tableDescriptor(table, obstacles);
  table.rules.forEach((_, index) => obstacles.add(`rule ${index + 1}`, "Table Schema has no cross-field rules"));
  obstacles.throwIfAny("Cannot state this RowParser as a Table Schema");
  return descriptor;
}

function tableDescriptor(table: Table, obstacles: Obstacles): TableSchema {
  const { columns, options: { nullValues = [], primaryKey, uniqueKeys = [], foreignKeys = [] } } = table;
  const headers = new Map(columns.map(({ name, headers }) => [name, headers[0]!]));
  const keyOf = (key: string | readonly string[]): string[] => [key].flat().map((name) => headers.get(name)!);
  const seen = new Set<string>();
  const fields = columns.map((column) => {
    const { name, field, isBareStep } = withFileOptions(column, table.options);
    const place = `column ${quote(name)}`;
    const header = headers.get(name)!;
    if (seen.has(header)) obstacles.add(place, `Table Schema has only one field for the header ${quote(header)}`);
    seen.add(header);
    if (isBareStep) {
      obstacles.add(place, "Table Schema cannot say what a bare step does: use a builder");
      return { name: header };
    }
    const descriptor = fieldDescriptor(header, field, place, obstacles);
    return { ...descriptor, ...field.nullValues && { missingValues: missingValuesFor(field.nullValues) } };
  });
  for (const key of foreignKeys) {
    const place = `foreign key on ${quoteList([key.columns].flat(), "and")}`;
    obstacles.add(place, "Table Schema needs the name of a resource, and the parser has only its keys");
  }
  return {
    $schema: PROFILE_V2,
    fields,
    fieldsMatch: fieldsMatchOf(table, obstacles),
    ...nullValues.length > 0 && { missingValues: missingValuesFor(nullValues) },
    ...primaryKey !== undefined && { primaryKey: keyOf(primaryKey) },
    ...uniqueKeys.length > 0 && { uniqueKeys: uniqueKeys.map(keyOf) },
  };
}

/** Where a Table Schema lets fields be absent, only `required` keeps one in the file. */
function fieldsMatchOf({ columns, options }: Table, obstacles: Obstacles): NonNullable<TableSchema["fieldsMatch"]> {
  const rejectsExtras = options.extraColumns === "reject";
  if (!columns.some(({ field }) => field.optional)) {
    return options.header === false ? "exact" : rejectsExtras ? "equal" : "subset";
  }
  if (options.header === false) obstacles.add("header: false", "Table Schema has no optional fields by position");
  for (const { name, field: { optional, whenNull } } of readingColumns(columns)) {
    const isRequired = Fault.is(whenNull) || [options.primaryKey].flat().includes(name);
    if (optional !== isRequired) continue;
    const reason = optional
      ? "Table Schema has no field that is required and may be absent"
      : "Table Schema lets every nullable field be absent, or none: make it optional or notNull";
    obstacles.add(`column ${quote(name)}`, reason);
  }
  return rejectsExtras ? "superset" : "partial";
}
