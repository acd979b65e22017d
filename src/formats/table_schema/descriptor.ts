import { isObjectLike } from "../../core/kinds.ts";

/** A Frictionless Table Schema, as plain JSON. */
export interface TableSchema {
  /** The version's profile. */
  $schema?: string;
  /** The columns. */
  fields: TableSchemaField[];
  /** How a file's columns must match the fields. Defaults to `"exact"`: all of them, in their order. */
  fieldsMatch?: "exact" | "equal" | "subset" | "superset" | "partial";
  /** The texts that mean null. Defaults to `[""]`. */
  missingValues?: string[] | { value: string; label?: string }[];
  /** Fields that together are unique and never null. */
  primaryKey?: string | string[];
  /** Lists of fields that together are unique. */
  uniqueKeys?: string[][];
  /** A descriptor may have properties of its own. */
  [property: string]: unknown;
}

/** One column of a {@linkcode TableSchema}. */
export interface TableSchemaField {
  /** Its header. */
  name: string;
  /** Such as `"string"`, `"integer"` or `"date"`. */
  type?: string;
  /** Such as `"email"` or `"%d/%m/%Y"`. */
  format?: string;
  /** What its values must respect, such as `{ required: true, minimum: 1 }`. */
  constraints?: Record<string, unknown>;
  /** The options of its type, and any others. */
  [property: string]: unknown;
}

/** Part of a descriptor that is yet to be checked. */
export type Properties = Readonly<Record<string, unknown>>;

export const PROFILE_V2 = "https://datapackage.org/profiles/2.0/tableschema.json";

export function isObject(value: unknown): value is Properties {
  return isObjectLike(value) &&
    (Object.getPrototypeOf(value) === null || Object.getPrototypeOf(Object.getPrototypeOf(value)) === null);
}

/** The entry of a table for a name that came from outside. */
export function entryOf<T>(table: Readonly<Record<string, T>>, name: unknown): T | undefined {
  return typeof name === "string" && Object.hasOwn(table, name) ? table[name] : undefined;
}
