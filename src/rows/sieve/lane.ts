import { type Automaton, LOST, recordsJustEnded, START, WORD } from "./automaton.ts";
import { Marks, UNKNOWN_LINE } from "./marks.ts";

/** One walk of an automaton over a part of a block. It is lost until its first line ends. */
export class Lane {
  state = LOST;
  /** How many known records have ended. */
  records = 0;
  readonly marks: Marks = new Marks();

  readonly #automaton: Automaton;
  #bytes: Uint8Array = new Uint8Array();
  #start = 0;

  constructor(automaton: Automaton) {
    this.#automaton = automaton;
  }

  begin(bytes: Uint8Array, start: number): void {
    this.#bytes = bytes;
    this.#start = start;
    this.state = LOST;
    this.records = this.marks.length = 0;
  }

  /** Moves past a word that the table knows. */
  reach(state: number): void {
    this.records = this.records + recordsJustEnded(state) | 0;
    this.state = state;
  }

  /** Moves past any word. */
  walkWord(step: number): void {
    this.#walk(this.#start + step, this.#start + step + WORD);
  }

  /** Goes on through the next lane, whose first line only this one can know. */
  join(next: Lane): void {
    const { marks } = next;
    if (marks.length > 0 && this.#walk(next.#start, marks.place(0) + 1) !== START) {
      this.marks.add(marks.place(0), UNKNOWN_LINE, this.records);
    }
    for (let index = 1; index < marks.length; index++) {
      this.marks.add(marks.place(index), marks.kind(index), this.records + marks.recordsBefore(index));
    }
    this.records += next.records;
    this.state = next.state;
  }

  #walk(at: number, end: number): number {
    const automaton = this.#automaton;
    let { state } = this;
    for (; at < end; at++) {
      state = automaton.move(state, this.#bytes[at]!);
      const { mark } = automaton;
      if (mark !== 0) this.marks.add(at, mark, this.records);
      if (state === START && mark !== UNKNOWN_LINE) this.records++;
    }
    return this.state = state;
  }
}
