import { quote, quoteList } from "../../core/quote.ts";
import type { Report } from "../../engine/results.ts";
import type { Key, Parent } from "../../engine/rules/keys.ts";
import { SharedKeys } from "../../engine/rules/shared_keys.ts";
import type { Column } from "../../reader/columns.ts";

const NUMBERS = ["integer", "bigint", "float", "decimal", "year"];
const COMPARABLE = ["string", "boolean", "date", "time", "datetime", ...NUMBERS];
const KEY_CODES = ["DUPLICATE_KEY", "UNKNOWN_KEY"];
const RECORD_CODES = ["COLUMN_COUNT", "INVALID_QUOTE", "INVALID_JSON", "INVALID_ENCODING", "INVALID_TYPE"];

/** The keys that one reading of a table gathers from all its files. */
export class TableKeys {
  /** False once a file is missing, or could not be read to its end. */
  isComplete = true;
  readonly #table: string;
  readonly #columns: readonly Column[];
  /** The lists of columns, by index, that some table refers to. */
  readonly #referenced: readonly (readonly number[])[];
  readonly #byColumns = new Map<string, SharedKeys>();
  /** The columns with a cell that failed. Null stands for a whole record. */
  readonly #failed = new Set<string | null>();

  constructor(table: string, columns: readonly Column[], referenced: readonly (readonly string[])[]) {
    this.#table = table;
    this.#columns = columns;
    const indexes = referenced.map((names) => this.#indexesOf(names));
    this.#referenced = [...new Map(indexes.map((list) => [String(list), list])).values()];
  }

  /** A file's own keys, made to last, and one more for each reference that no unique key serves. */
  keysFor(file: string, declared: readonly Key[]): Key[] {
    const unique = declared.filter(({ kind }) => kind !== "foreign");
    const supplied = this.#referenced.filter((list) => !unique.some(({ columns }) => String(columns) === String(list)))
      .map((columns): Key => ({ kind: "supplied", columns }));
    return [...declared, ...supplied].map((key) => {
      if (key.kind === "foreign") return key;
      const keys = this.#sharedKeys(key.columns);
      const isReferenced = this.#referenced.some((list) => String(list) === String(key.columns));
      return { ...key, shared: { keys, lineOffset: keys.beginFile(file), isReferenced } };
    });
  }

  endFile({ complete, ok, rejected, counts }: Report): void {
    // A complete reading with neither a valid end nor a rejected row is that of an empty file.
    this.isComplete &&= complete && (ok || rejected > 0);
    for (const { column, code } of counts) {
      if (column === null ? RECORD_CODES.includes(code) : !KEY_CODES.includes(code)) this.#failed.add(column);
    }
  }

  /** These columns as the parent of a foreign key. */
  asParent(names: readonly string[], children: readonly Column[]): Parent {
    const indexes = this.#indexesOf(names);
    const lostKeys = [null, ...names].some((column) => this.#failed.has(column));
    const hint = children.map((child, at) => typeClash(child, this.#columns[indexes[at]!]!)).find(Boolean) ??
      (lostKeys ? `it may be in a row of ${quote(this.#table)} that could not be read` : undefined);
    return { table: this.#table, columns: names, keys: this.#sharedKeys(indexes), hint };
  }

  #indexesOf(names: readonly string[]): number[] {
    return names.map((name) => this.#columns.findIndex((column) => column.name === name));
  }

  #sharedKeys(columns: readonly number[]): SharedKeys {
    const keys = this.#byColumns.get(String(columns)) ?? new SharedKeys();
    this.#byColumns.set(String(columns), keys);
    return keys;
  }
}

/** The compiler finds this in a module, but nothing does in a Table Schema. */
function typeClash(...columns: [Column, Column]): string | undefined {
  const types = columns.map(({ field }) =>
    field.steps.some(({ kind }) => kind === "conversion") ? "" : field.type.name
  );
  const canEqual = types[0] === types[1] || types.every((type) => NUMBERS.includes(type));
  if (canEqual || !types.every((type) => COMPARABLE.includes(type))) return undefined;
  return `the two columns have the types ${quoteList(types, "and")}, whose values are never equal`;
}
