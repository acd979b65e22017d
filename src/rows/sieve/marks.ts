/** A line end that ends no record that the automaton knows. */
export const UNKNOWN_LINE = 1;
/** A line end in a quoted cell. */
export const INNER_BREAK = 2;
/** Plus a slot: the byte after a cell that is not sure. */
export const DOUBTED_CELL = 3;

const FIELDS = 3;

/** The places in a block that need more than counting, in order. There may be one for every line, so they are packed. */
export class Marks {
  length = 0;
  #fields: Int32Array = new Int32Array(64 * FIELDS);

  add(place: number, kind: number, recordsBefore: number): void {
    const at = FIELDS * this.length++;
    if (at === this.#fields.length) this.#grow();
    const fields = this.#fields;
    fields[at] = place;
    fields[at + 1] = kind;
    fields[at + 2] = recordsBefore;
  }

  place(index: number): number {
    return this.#fields[FIELDS * index]!;
  }

  kind(index: number): number {
    return this.#fields[FIELDS * index + 1]!;
  }

  /** How many known records end before it. */
  recordsBefore(index: number): number {
    return this.#fields[FIELDS * index + 2]!;
  }

  #grow(): void {
    const old = this.#fields;
    (this.#fields = new Int32Array(4 * old.length)).set(old);
  }
}
