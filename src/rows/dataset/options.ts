import type { Infer } from "../../core/standard.ts";
import type { RowReader } from "../row_reader.ts";

/** RowParsers by the names of their tables. */
export type Tables = Readonly<Record<string, RowReader<unknown, never> & { rule: unknown }>>;

/** One column or several, of one table. */
export type TableColumns<T extends Tables> = {
  [Name in keyof T & string]: {
    /** The table. */
    table: Name;
    /** Its columns. */
    columns: keyof Infer<T[Name]> & string | readonly (keyof Infer<T[Name]> & string)[];
  };
}[keyof T & string];

/** A foreign key: the values of some columns must be among those of the parent's. A row with null in one is exempt. */
export type DatasetKey<T extends Tables> = TableColumns<T> & {
  /** The parent, which may be the table itself. */
  references: TableColumns<T>;
};

/** Which files a dataset has, and how its tables refer to each other. */
export interface DatasetOptions<T extends Tables, Keys = readonly DatasetKey<T>[]> {
  /**
   * The names of each table's files, where `*` stands for any text, `?` for one character and `**` for any folders. Each
   * pattern must match a file. By default a table's file has its name, with an extension such as `.csv` or `.jsonl.gz`.
   */
  files?: { readonly [Name in keyof T]?: string | readonly string[] } | undefined;
  /** Tables whose files may be absent. Such a table then has no keys. */
  optional?: readonly (keyof T & string)[] | undefined;
  /** What to do with files that belong to no table. By default they are ignored, with a note. */
  extraFiles?: "ignore" | "reject" | undefined;
  /** The foreign keys, besides those that the tables have from a Table Schema. */
  foreignKeys?: Keys | undefined;
}

/**
 * The keys, with a complaint in place of each whose two ends differ in their number of columns or in their types.
 *
 * @internal
 */
export type MatchingKeys<T extends Tables, Keys> = {
  [Index in keyof Keys]: Keys[Index] extends { references: infer Parent }
    ? CanEqual<KeyValues<T, Keys[Index]>, KeyValues<T, Parent>> extends true ? unknown
    : { references: "Expected as many columns as the key has, and of the same types" }
    : unknown;
};

type KeyValues<T extends Tables, End> = End extends { table: infer Name extends keyof T; columns: infer Names }
  ? ValuesOf<Infer<T[Name]>, Names extends readonly unknown[] ? Names : [Names]>
  : never;

type ValuesOf<Row, Names extends readonly unknown[]> = {
  -readonly [Index in keyof Names]: Widened<Row[Names[Index] & keyof Row]>;
};

/** Keys compare numbers of every type by their value. */
type Widened<Value> = unknown extends Value ? unknown
  : Value extends null | undefined ? never
  : Value extends string ? string
  : Value extends number | bigint | { toDecimalPlaces: unknown } ? number
  : Value;

type CanEqual<A, B> = [A, B] extends [[infer A1, ...infer ARest], [infer B1, ...infer BRest]]
  ? [Extract<A1, B1> | Extract<B1, A1>] extends [never] ? false : CanEqual<ARest, BRest>
  : [A] extends [B] ? true
  : [B] extends [A] ? true
  : false;
