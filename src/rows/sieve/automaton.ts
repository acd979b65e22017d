import { LF } from "../records/text_window.ts";
import { BEYOND_ASCII, type Language } from "./languages.ts";
import { DOUBTED_CELL, INNER_BREAK, UNKNOWN_LINE } from "./marks.ts";
import type { Mesh } from "./mesh.ts";
import { utf8Character } from "./utf8.ts";

/** What a state stands for. */
interface Place {
  /** What may still follow: the other bytes of a character, and then what both of the mesh's languages allow. */
  readonly pending: Language;
  readonly rest: Language;
  readonly guard: Language;
  /** How many bytes of the record are behind, up to a word's. */
  readonly age: number;
}

interface Move {
  next: number;
  /** The kind of mark that it leaves, or 0. */
  mark: number;
}

/** How many moves a lane makes between two looks at its state. */
export const WORD = 4;
/** A state's row of moves is longer than it needs to be, as rows of a power of two would crowd few lines of the cache. */
const ROW = 256 + 16;
const FIRST_STATES = 2 ** 8;
/** Past either of these, no new text is sure. The table then takes 18 MB. */
const MOST_STATES = 2 ** 14;
const MOST_LANGUAGE_SIZE = 2 ** 20;

/** Where the table leads for a move that it does not hold. No move leads out of it. */
export const STUCK = 0;
/** The state that waits for the next line. */
export const LOST = ROW;
export const START = 2 * ROW + 1;

/** 1 if a record ended within the last word, and else 0. Such states are the odd ones, so lines are counted on the way. */
export const recordsJustEnded = (state: number): number => state & 1;

/** A deterministic automaton for the bytes of a mesh's records. It works out each move when it is first needed. */
export class Automaton {
  /** At `state + byte`: the next state. It holds no move that leaves a mark. */
  moves: Int32Array = new Int32Array(FIRST_STATES * ROW);
  /** The kind of mark that the last `move` left, or 0. */
  mark = 0;
  /** Whether a record may go on past a cell that is not sure. */
  allowsDoubts = false;

  readonly #mesh: Mesh;
  readonly #character: Language;
  readonly #places: (Place | undefined)[] = [undefined, undefined];
  readonly #states = new Map<string, number>();
  /** By row and byte: the other moves. */
  readonly #slowMoves: (Move | undefined)[][] = [[], []];

  constructor(mesh: Mesh, readsUtf8: boolean) {
    const { languages, records, guard } = this.#mesh = mesh;
    this.#character = readsUtf8 ? utf8Character(languages) : languages.nothing;
    this.#stateOf({ pending: languages.emptyText, rest: records, guard, age: 0 });
  }

  /** The next state. It is `START` after a line end that is in no quoted cell. */
  move(state: number, byte: number): number {
    const next = this.moves[state + byte]!;
    this.mark = 0;
    return next !== STUCK ? next : this.#moveSlowly(state, byte);
  }

  #moveSlowly(state: number, byte: number): number {
    const { next, mark } = this.#slowMoves[state / ROW | 0]![byte] ?? this.#learn(state, byte);
    if (mark >= DOUBTED_CELL && !this.allowsDoubts) return this.move(LOST, byte);
    this.mark = mark;
    return next;
  }

  #learn(state: number, byte: number): Move {
    const row = state / ROW | 0;
    const place = this.#places[row];
    const move = this.#workOut(place, byte);
    if (byte === LF && move.next !== START) move.mark = move.next === LOST ? UNKNOWN_LINE : INNER_BREAK;
    if (move.mark === UNKNOWN_LINE) move.next = START;
    // A lost state does not tell that a record has just ended.
    if (move.mark !== 0 || (move.next === LOST && recordsJustEnded(state))) return this.#slowMoves[row]![byte] = move;
    const [first, last] = place === undefined || byte < BEYOND_ASCII ? [byte, byte] : this.#bytesLike(byte, place);
    this.moves.fill(move.next, state + first, state + last + 1);
    return move;
  }

  /** The range of bytes that leave the same of a character to come, and so make the same move. */
  #bytesLike(byte: number, { pending }: Place): [first: number, last: number] {
    const character = pending === this.#mesh.languages.emptyText ? this.#character : pending;
    const rest = character.after(byte);
    let first = byte, last = byte;
    while (first > BEYOND_ASCII && character.after(first - 1) === rest) first--;
    while (last < 0xff && character.after(last + 1) === rest) last++;
    return [first, last];
  }

  #workOut(place: Place | undefined, byte: number): Move {
    const { languages: { emptyText, size }, doubts } = this.#mesh;
    if (place === undefined || size > MOST_LANGUAGE_SIZE) return { next: LOST, mark: 0 };
    const age = Math.min(place.age + 1, WORD);
    if (place.pending !== emptyText) {
      return { next: this.#stateOf({ ...place, pending: place.pending.after(byte), age }), mark: 0 };
    }
    const symbol = Math.min(byte, BEYOND_ASCII);
    const pending = symbol === BEYOND_ASCII ? this.#character.after(byte) : emptyText;
    const doubt = doubts.at(place.rest.after(symbol));
    const rest = doubt?.rest ?? place.rest.after(symbol);
    const guard = place.guard.after(symbol);
    const mark = doubt === undefined ? 0 : DOUBTED_CELL + doubt.slot;
    if (!rest.hasEmptyText) return { next: this.#stateOf({ pending, rest, guard, age }), mark };
    // Two records that ended in one word would count as one.
    return { next: guard.hasEmptyText && age === WORD ? START : LOST, mark };
  }

  #stateOf(place: Place): number {
    const { pending, rest, guard, age } = place;
    const { nothing } = this.#mesh.languages;
    if (pending === nothing || rest === nothing || guard === nothing) return LOST;
    const key = `${pending.id} ${rest.id} ${guard.id} ${age}`;
    return this.#states.get(key) ?? (this.#places.length < MOST_STATES ? this.#newState(key, place) : LOST);
  }

  #newState(key: string, place: Place): number {
    const { moves } = this;
    const row = (this.#places.push(place) - 1) * ROW;
    if (row === moves.length) (this.moves = new Int32Array(8 * moves.length)).set(moves);
    this.#slowMoves.push([]);
    const state = place.age < WORD ? row + 1 : row;
    this.#states.set(key, state);
    return state;
  }
}
