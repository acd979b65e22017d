import type { Dialect, Report } from "../engine/results.ts";
import type { NegativeStyle } from "../parsers/numbers/signs.ts";
import type { Note } from "../reader/notes.ts";
import type { ReadOptions } from "../reader/options.ts";

/**
 * What a column holds. `"decimal"` is for money, and for numbers whose digits a float would lose. `"object"`, `"array"` and `"mixed"`
 * are for JSON values that no one builder takes.
 */
export type ColumnType =
  | "integer"
  | "bigint"
  | "float"
  | "decimal"
  | "boolean"
  | "date"
  | "time"
  | "datetime"
  | "string"
  | "object"
  | "array"
  | "mixed";

/** How to read a file that has no schema. */
export interface ProfileOptions extends ReadOptions {
  /** The width of each column of a fixed-width file. Without it, columns are found where spaces align them. */
  widths?: readonly number[] | undefined;
  /** For `profile`: describe what most rows follow, so that the schema rejects the odd ones. Default: false. */
  strict?: boolean | undefined;
}

/** The options that a column's builder needs in order to read the file. */
export interface InferredOptions {
  /** The header, where it is blank and so cannot be the name. */
  column?: string;
  /** In a fixed-width file, the first position, counted from 1. */
  start?: number;
  /** The last position. The last column may have none, and then runs to the end of the line. */
  end?: number;
  /** How dates and times are written, unless as ISO 8601. */
  formats?: string[];
  /** `"UTC"`, where a datetime has no offset. The file itself does not say. */
  timeZone?: string;
  /** The decimal mark. */
  decimal?: string;
  /** The mark between groups of digits. */
  thousands?: string;
  /** Digits are grouped as in `1,23,456`. */
  grouping?: "indian";
  /** A currency, or `"%"`. */
  unit?: string;
  /** How negative numbers are marked, other than by a leading minus. */
  negative?: NegativeStyle;
  /** Texts that stand for a missing value, such as `NA` among numbers. */
  nullValues?: string[];
}

/** What a strict profile asks of a column's values, beyond their type. */
export interface ColumnRules {
  /** Null is refused. */
  required: boolean;
  /** The column is a key. */
  unique?: boolean;
  /** The only texts that are allowed. */
  valueSet?: string[];
  /** The source of an anchored regular expression. */
  pattern?: string;
  /** The form of each text. */
  format?: "email" | "url" | "uuid";
  /** The builder takes its `formats` alone, and not ISO 8601 beside them. */
  onlyFormats?: boolean;
  /** What each key of an object holds. */
  fields?: ColumnProfile[];
  /** What each item of an array holds, or each value of an object whose keys are data. */
  items?: ColumnProfile;
  /** The most items, where some collections are near the usual limit or past it. */
  maxLength?: number;
  /** Sentences that say why. */
  evidence: string[];
}

/** One column of a file. Texts are cut at 80 characters, except for `name`. */
export interface ColumnProfile {
  /** The header or key. A blank one gives `column3`, by its position, and a repeated one `price_2`. */
  name: string;
  /** The narrowest type that takes every value, or in a strict profile the usual ones. A column without values is a `"string"`. */
  type: ColumnType;
  /** How many rows have no value here. */
  nulls: number;
  /** How many different values there are, as written and without nulls: `1.5` and `1.50` are two. */
  distinct: number;
  /** Counting stopped, so there are more values than `distinct`. */
  distinctCapped: boolean;
  /** The least value: a number for integers and floats, else canonical text. Null where the type has no order. */
  min: number | string | null;
  /** The greatest value, in the same form. */
  max: number | string | null;
  /** The first five different values, as written. */
  examples: string[];
  /** What its builder needs. */
  options: InferredOptions;
  /** Why the column is text, where it looks like something else, or what it loses as numbers. */
  note?: string;
  /** The type that a strict profile would give it, or describe the inside of, where this one does not. */
  strictType?: ColumnType;
  /** Only in a strict profile. */
  rules?: ColumnRules;
}

/** What a file holds, as plain JSON. */
export interface Profile {
  /** How the file is written. */
  dialect: Dialect;
  /** How many rows the columns describe: the well-formed ones. */
  rows: number;
  /** The report's notes, and then those about the columns. */
  notes: Note[];
  /** In the file's order. */
  columns: ColumnProfile[];
  /** The options that a RowParser needs in order to read the file. */
  options: Omit<ReadOptions, "signal" | "onProgress" | "stopOnError" | "maxIssues" | "compile" | "hints" | "messages">;
  /** The faults in the file's structure: encoding, quotes, cell counts, broken JSON. */
  report: Report;
}
