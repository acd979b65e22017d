import { fieldOf } from "../builders/builder_state.ts";
import { type FieldDefinition, holdsUnique } from "../builders/field.ts";
import { defineField } from "../builders/field_options.ts";
import { fieldInFile } from "../builders/field_step.ts";
import { ANYTHING } from "../builders/plain_builders.ts";
import { type Conversion, definitionOf, demandPlain } from "../core/definition.ts";
import { isObjectLike } from "../core/kinds.ts";
import type { StepLike } from "../core/maybe.ts";
import { demand } from "../core/options.ts";
import { quote } from "../core/quote.ts";
import type { Infer } from "../core/standard.ts";
import { JsonNumber } from "../parsers/numbers/json_number.ts";
import type { FileOptions } from "../parsers/value_type.ts";
import { columnOf } from "../schema/column.ts";
import type { Field } from "../schema/field.ts";
import { descriptionOf } from "../schema/fields.ts";
import { MAX_COLUMNS } from "./options.ts";

/** A builder, a Field, or any step that takes a cell's text. */
export type ColumnStep = StepLike<string, unknown> | Field<unknown>;

/** An object of columns, or a list of `[name, column]` pairs, which keeps the order of names such as `"2024"`. */
export type Columns =
  | Readonly<Record<string, ColumnStep>>
  | readonly (readonly [string, ColumnStep])[]
  // What TypeScript makes of pairs in a variable without `as const`. A tuple of the wrong shape has a `0`.
  | readonly (readonly (string | ColumnStep)[] & { readonly 0?: never })[];

/** The row that some columns give. Pairs in a variable give exact names and types only under `as const`. */
export type RowOf<C extends Columns> = C extends readonly (readonly [string, ColumnStep])[]
  ? { [Pair in C[number] as Pair[0]]: Infer<Pair[1]> }
  : C extends readonly (readonly (infer Part)[])[] ? Record<string, Infer<Part>>
  : { -readonly [Name in keyof C as `${Name & (string | number)}`]: Infer<C[Name]> };

export interface Column {
  readonly name: string;
  /** The headers that it answers to. */
  readonly headers: readonly string[];
  readonly field: FieldDefinition;
  /** A plain step and no builder. It decides for itself what a blank cell means. */
  readonly isBareStep: boolean;
}

export function defineColumns(columns: Columns): Column[] {
  demand(
    isObjectLike(columns),
    "an object of columns, or a list of [name, column] pairs",
    columns,
  );
  const pairs: (readonly [string, ColumnStep])[] = Array.isArray(columns) ? columns : Object.entries(columns);
  demand(pairs.length >= 1 && pairs.length <= MAX_COLUMNS, `from 1 to ${MAX_COLUMNS} columns`, pairs.length);
  const names = new Set<string>();
  return pairs.map((pair) => {
    demand(Array.isArray(pair) && typeof pair[0] === "string", "a [name, column] pair", pair);
    const [name, step] = pair;
    demand(!names.has(name), "each column name once", name);
    names.add(name);
    return defineColumn(name, step);
  });
}

function defineColumn(name: string, given: ColumnStep): Column {
  const described = descriptionOf(given);
  const step = described === undefined ? given : columnOf(described, name);
  const field = described?.builder === undefined ? fieldOf(step) : step as FieldDefinition;
  const place = `a step within column ${quote(name)}`;
  if (field !== undefined) {
    demandPlain({ unique: holdsUnique(field) }, place);
    return { name, headers: field.aliases ?? [name], field, isBareStep: false };
  }
  // A builder from another copy of the package would lose its position and its headers here.
  demand(typeof step === "function", `column ${quote(name)} to be a step, or a builder from this copy of Tamis`, step);
  const definition = definitionOf(step);
  const { unique = false } = definition as Conversion;
  demandPlain({ unique }, place);
  return {
    name,
    headers: [name],
    field: { ...defineField({ ...ANYTHING, admit: unrounded }, {}), steps: [definition] },
    isBareStep: true,
  };
}

/** A step takes a cell's text anyway, so it gets that in place of a double that has lost digits. */
function unrounded(cell: unknown): unknown {
  return JsonNumber.is(cell) && !cell.keepsDigits ? String(cell) : ANYTHING.admit(cell);
}

/** The column, with those of the file's options that its type leaves open. */
export function withFileOptions(column: Column, options: FileOptions): Column {
  return { ...column, field: fieldInFile(column.field, options) };
}

/** The columns that take a cell. */
export function readingColumns(columns: readonly Column[]): Column[] {
  return columns.filter((column) => column.field.readsInput);
}

export function hasPositions(columns: readonly Column[]): boolean {
  return readingColumns(columns).some((column) => column.field.start !== undefined);
}

export function demandPositions(columns: readonly Column[]): void {
  const unplaced = readingColumns(columns).find((column) => column.field.start === undefined);
  demand(unplaced === undefined, "every column of a fixed-width file to have a start", unplaced?.name);
}
