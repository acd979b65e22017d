import { composed } from "../../core/identity.ts";
import { isDigit } from "../../core/text.ts";
import type { Column } from "../columns.ts";

/** The columns that a header or key names, by index. */
export interface NameMatch {
  readonly columns: readonly number[];
  /** Letter for letter, and not only apart from case and spacing. */
  readonly exact: boolean;
}

const NO_MATCH: NameMatch = { columns: [], exact: false };

const exactForm = (name: string): string => composed(name.trim());

/** `Order ID`, `order_id` and `orderId` have one loose form. Other signs count: `price $` is not `price €`. */
export function looseForm(name: string): string {
  return composed(name).toLowerCase().replace(/[\s_.-]/g, "");
}

/** Whether the names have one loose form. Most differ in their first sign, which is much faster to tell. */
export function areAlike(one: string, other: string): boolean {
  const first = initialOf(one), second = initialOf(other);
  return (first === second || first === undefined || second === undefined) && looseForm(one) === looseForm(other);
}

/** The first character's code in lower case, if it is an ASCII letter or digit. */
function initialOf(name: string): number | undefined {
  const code = name.charCodeAt(0);
  const lower = code | 0x20;
  return isDigit(code) || (lower >= 0x61 && lower <= 0x7a) ? lower : undefined;
}

/** Tells which columns a header or a key stands for. */
export class ColumnNames {
  readonly #exact = new Map<string, number[]>();
  readonly #loose = new Map<string, number[]>();

  constructor(columns: readonly Column[]) {
    columns.forEach(({ headers, field }, index) => {
      if (!field.readsInput) return;
      for (const name of new Set(headers.map(exactForm))) listAt(this.#exact, name).push(index);
      for (const name of new Set(headers.map(looseForm))) if (name !== "") listAt(this.#loose, name).push(index);
    });
  }

  /** A name that is exactly one column's is no other's. */
  match(name: string): NameMatch {
    const exact = this.#exact.get(exactForm(name));
    if (exact !== undefined) return { columns: exact, exact: true };
    const loose = this.#loose.get(looseForm(name));
    return loose === undefined ? NO_MATCH : { columns: loose, exact: false };
  }

  /** For each column that any of the names stands for, the positions of its best matches. */
  assign(names: readonly string[]): Map<number, { positions: number[]; exact: boolean }> {
    const assigned = new Map<number, { positions: number[]; exact: boolean }>();
    names.forEach((name, position) => {
      const { columns, exact } = this.match(name);
      for (const column of columns) {
        const earlier = assigned.get(column);
        if (earlier === undefined || (exact && !earlier.exact)) assigned.set(column, { positions: [position], exact });
        else if (earlier.exact === exact) earlier.positions.push(position);
      }
    });
    return assigned;
  }
}

function listAt(lists: Map<string, number[]>, key: string): number[] {
  if (!lists.has(key)) lists.set(key, []);
  return lists.get(key)!;
}
