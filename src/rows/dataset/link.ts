import type { Column } from "../../reader/columns.ts";

/** A foreign key from some columns of one table to those of its parent. */
export interface Link {
  readonly columns: readonly string[];
  /** Undefined for the table itself. */
  readonly parent: string | undefined;
  readonly parentColumns: readonly string[];
}

/** The links that some columns bring with them, as those of a Table Schema do. */
export const declaredLinks: WeakMap<readonly Column[], readonly Link[]> = /* @__PURE__ */ new WeakMap();
