import { LF } from "../records/text_window.ts";
import { BEYOND_ASCII, type Language } from "./languages.ts";
import type { Mesh } from "./mesh.ts";
import { utf8Character } from "./utf8.ts";

/** What may still follow: the other bytes of a character, and then the rest of a record. */
type Place = readonly [pending: Language, rest: Language];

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
export const START = 2 * ROW;

/** A deterministic automaton for the bytes of a mesh's records. It works out each move when it is first needed. */
export class Automaton {
  /** At `state + byte`: the next state. Of the moves on LF, it holds only those that end a record. */
  moves: Int32Array = new Int32Array(FIRST_STATES * ROW);

  readonly #mesh: Mesh;
  readonly #character: Language;
  readonly #places: (Place | undefined)[] = [undefined, undefined];
  readonly #states = new Map<string, number>();

  constructor(mesh: Mesh, readsUtf8: boolean) {
    const { languages, records } = this.#mesh = mesh;
    this.#character = readsUtf8 ? utf8Character(languages) : languages.nothing;
    this.#stateOf(languages.emptyText, records);
  }

  /** The next state. It is `START` at the end of a record, and `LOST` once the bytes can be none. */
  move(state: number, byte: number): number {
    if (this.moves[state + byte] !== STUCK) return this.moves[state + byte]!;
    const next = this.#workOut(this.#places[state / ROW], byte);
    if (byte !== LF || next === START) this.moves[state + byte] = next;
    return next;
  }

  #workOut(place: Place | undefined, byte: number): number {
    const { emptyText, size } = this.#mesh.languages;
    if (place === undefined || size > MOST_LANGUAGE_SIZE) return LOST;
    const [pending, rest] = place;
    if (pending !== emptyText) return this.#stateOf(pending.after(byte), rest);
    if (byte >= BEYOND_ASCII) return this.#stateOf(this.#character.after(byte), rest.after(BEYOND_ASCII));
    return rest.after(byte).hasEmptyText ? START : this.#stateOf(emptyText, rest.after(byte));
  }

  #stateOf(...place: Place): number {
    if (place.includes(this.#mesh.languages.nothing)) return LOST;
    const key = `${place[0].id} ${place[1].id}`;
    return this.#states.get(key) ?? (this.#places.length < MOST_STATES ? this.#newState(key, place) : LOST);
  }

  #newState(key: string, place: Place): number {
    const { moves } = this;
    const state = (this.#places.push(place) - 1) * ROW;
    if (state === moves.length) (this.moves = new Int32Array(4 * moves.length)).set(moves);
    this.#states.set(key, state);
    return state;
  }
}
