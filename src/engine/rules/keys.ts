import type { Message } from "../../core/issue.ts";
import { demand, demandKnownOptions, demandTexts } from "../../core/options.ts";
import type { Column } from "../../reader/columns.ts";
import type { RowOptions } from "../../reader/options.ts";
import type { SharedKeys } from "./shared_keys.ts";

/** A rule on the values of some columns, given by index. */
export interface Key {
  /** A supplied key forbids nothing. Its values are gathered for others to refer to. */
  readonly kind: "primary" | "unique" | "foreign" | "supplied";
  readonly columns: readonly number[];
  readonly references?: Iterable<unknown>;
  readonly message?: Message<never> | undefined;
  /** What a foreign key has in a dataset, in place of references. */
  readonly parent?: Parent;
  /** Where any other key is kept in a dataset. */
  readonly shared?: { readonly keys: SharedKeys; readonly lineOffset: number; readonly isReferenced: boolean };
}

/** The columns of another table that a foreign key refers to. */
export interface Parent {
  readonly table: string;
  readonly columns: readonly string[];
  readonly keys: SharedKeys;
  /** Why a key may be missing there. */
  readonly hint: string | undefined;
}

/** Every key that the columns and the options declare. Throws if one names no column. */
export function declaredKeys(columns: readonly Column[], options: RowOptions): Key[] {
  function indexesOf(names: string | readonly string[]): number[] {
    const indexes = [names].flat().map((name) => {
      const index = columns.findIndex((column) => column.name === name);
      demand(index >= 0, "a key to name columns of the schema", name);
      return index;
    });
    demand(indexes.length > 0, "a key of at least one column", 0);
    return indexes;
  }
  const { primaryKey, uniqueKeys = [], foreignKeys = [] } = options;
  // ["a", "b"] could mean one key or two.
  for (const names of uniqueKeys) demandTexts("each of uniqueKeys", names);
  const unique: Key[] = [
    ...primaryKey === undefined ? [] : [{ kind: "primary", columns: indexesOf(primaryKey) } as const],
    ...columns.flatMap(({ field }, index) =>
      field.unique ? [{ kind: "unique", columns: [index], ...field.unique } as const] : []
    ),
    ...uniqueKeys.map((names) => ({ kind: "unique", columns: indexesOf(names) } as const)),
  ];
  const foreign = foreignKeys.map((key): Key => {
    demandKnownOptions(key, ["columns", "references"]);
    const { columns, references } = key;
    demand(
      typeof references === "object" && Symbol.iterator in Object(references),
      "references to be an iterable of keys",
      references,
    );
    return { kind: "foreign", columns: indexesOf(columns), references };
  });
  return [...merged(unique), ...foreign];
}

/** One key for each set of columns, so that a repeat is one issue. It keeps the user's message. */
function merged(keys: readonly Key[]): Key[] {
  const byColumns = new Map<string, Key>();
  for (const key of keys) {
    const columns = String([...key.columns].sort());
    const earlier = byColumns.get(columns);
    byColumns.set(columns, { ...earlier ?? key, message: earlier?.message ?? key.message });
  }
  return [...byColumns.values()];
}
