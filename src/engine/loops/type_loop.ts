import type { Vector } from "../../reader/batch/vector.ts";
import type { KeyBuilder } from "../keys/key_builder.ts";

/** Reads the usual cells of one type, a column of a batch at a time. */
export interface TypeLoop {
  /** Reads each cell that is `TAKEN` into the vector's primitives, or leaves it. */
  readonly read: (vector: Vector) => void;
  /** Gives the function that builds the value of a cell that was taken. */
  readonly values: (vector: Vector) => (row: number) => unknown;
  /** Adds such a cell to a key, as its value would be. False if that takes the value. */
  readonly addToKey?: (vector: Vector, row: number, key: KeyBuilder) => boolean;
  /** Where a bound stands among the vector's numbers, if that can be said exactly. */
  readonly numberOf?: (bound: unknown) => number | undefined;
  /** The unquoted JSON values that it reads rightly by their text. */
  readonly literal?: Vector["literal"];
}

/** Leaves each cell that may not pass a check. */
export interface CheckLoop {
  (vector: Vector): void;
  /** The texts that it takes, if it puts each cell's index among them in the vector's numbers. */
  readonly words?: readonly string[];
}
