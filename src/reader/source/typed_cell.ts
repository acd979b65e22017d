import { isObjectLike } from "../../core/kinds.ts";

const BRAND = /* @__PURE__ */ Symbol.for("@tamis/tamis/typedCell");

/** What each kind of cell has as its `value`. Text stands in for Temporal values and Decimals, which are costly. */
interface Values {
  /** A string has digits that a double might lose. */
  number: number | string;
  /** 0.12 for 12%. */
  percentage: number;
  boolean: boolean;
  bytes: Uint8Array;
  /** In ISO 8601, and with the time of day if the cell has one that it does not show. */
  date: string;
  datetime: string;
  /** The time as an ISO 8601 duration, since a spreadsheet writes both alike. */
  time: string;
  duration: string;
  /** The message of the issue. */
  error: string;
}

export type CellKind = keyof Values;

/** A cell whose type the file states. A column of that type takes its value, and any other reads its text. */
export class TypedCell<Kind extends CellKind = CellKind> {
  readonly kind: Kind;
  /** As it would stand in a CSV: numbers have a decimal point and no groups, and dates and times are in ISO 8601. */
  readonly text: string;
  readonly value: Values[Kind];

  constructor(kind: Kind, text: string, value: Values[Kind]) {
    this.kind = kind;
    this.text = text;
    this.value = value;
  }

  static is(cell: unknown): cell is AnyTypedCell {
    try {
      return isObjectLike(cell) && (cell as Record<symbol, unknown>)[BRAND] === true;
    } catch {
      // A user's cell may be a proxy that throws.
      return false;
    }
  }

  get [BRAND](): boolean {
    return true;
  }

  toString(): string {
    return this.text;
  }
}

export type AnyTypedCell = { [Kind in CellKind]: TypedCell<Kind> }[CellKind];
