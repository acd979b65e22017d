import type { TemporalKind } from "./dates/format.ts";
import type { Reader, Reading } from "./dates/reading.ts";
import type { Notation } from "./numbers/numeral.ts";

/**
 * How a type's usual values are written, as data. It picks the loop that reads a whole column of a batch. A loop may
 * leave any cell to `read`, but must never take one that `read` refuses or reads as another value. So a type that wraps
 * another and changes what plain text means must drop the form.
 */
export type Form = TextForm | NumberForm | BooleanForm | TemporalForm;

/** The value is the text. */
export interface TextForm {
  readonly kind: "text";
}

/** Digits with the notation's marks, unit and implied scale, and perhaps a leading minus. */
export interface NumberForm {
  readonly kind: "integer" | "bigint" | "float" | "decimal";
  readonly notation: Notation;
}

/** One of some words, letter for letter. */
export interface BooleanForm {
  readonly kind: "boolean";
  readonly words: readonly (readonly [string, boolean])[];
}

/** Whatever the reader takes. */
export interface TemporalForm {
  readonly kind: TemporalKind;
  readonly reader: Reader;
  readonly build: (reading: Reading) => unknown;
  /** For a datetime: its seconds east of UTC, unless only `build` can tell whether it exists. */
  readonly offsetOf?: ((reading: Reading) => number | undefined) | undefined;
}
