import { LF } from "../records/text_window.ts";
import { BEYOND_ASCII, type Language } from "./languages.ts";
import type { Mesh } from "./mesh.ts";
import type { DoubtedCell } from "./part.ts";
import { utf8Character } from "./utf8.ts";

/** A move that is worth noting: it ends a doubted cell, or a line that is no whole record. */
export interface Turn {
  readonly target: number;
  /** `"inner"` is a line break in a quoted cell. */
  readonly line: "inner" | "unknown" | undefined;
  readonly doubted: DoubtedCell | undefined;
}

/** A place in a record, as what may still follow. */
interface Place {
  readonly part: number;
  readonly sure: Language;
  readonly frame: Language;
  readonly record: Language;
  /** The rest of the bytes of a character. */
  readonly pending: Language;
}

/** A state's row of moves is longer than it needs to be, as rows of a power of two would crowd few lines of the cache. */
const ROW = 256 + 16;
const FIRST_STATES = 2 ** 8;
/** Past either of these, no new text is sure. The table then takes 18 MB. */
const MOST_STATES = 2 ** 14;
const MOST_LANGUAGE_SIZE = 2 ** 20;

/** Where the table leads for a turn, or a move that is not known yet. No move leads out of it. */
export const STUCK = 0;
/** The state that waits for the next line. */
export const LOST = ROW;
const START = 2 * ROW;

export const UNKNOWN_LINE: Turn = { target: START, line: "unknown", doubted: undefined };

/** A deterministic automaton for the bytes of a mesh's records. It works out each move when it is first needed. */
export class Automaton {
  /** At `state + byte`: the next state. It is replaced as it grows. */
  moves: Int32Array = new Int32Array(FIRST_STATES * ROW);

  readonly #mesh: Mesh;
  readonly #character: Language;
  readonly #places: (Place | undefined)[] = [undefined, undefined];
  readonly #states = new Map<string, number>();
  readonly #turns = new Map<number, Turn>();

  constructor(mesh: Mesh, readsUtf8: boolean) {
    this.#mesh = mesh;
    this.#character = readsUtf8 ? utf8Character(mesh.languages) : mesh.languages.nothing;
    this.#stateOf(this.#opening(0, mesh.records));
  }

  move(state: number, byte: number): number | Turn {
    return this.moves[state + byte] || (this.#turns.get(state + byte) ?? this.#learn(state, byte));
  }

  #learn(state: number, byte: number): number | Turn {
    const move = this.#workOut(this.#places[state / ROW], byte);
    if (typeof move === "number") this.moves[state + byte] = move;
    else this.#turns.set(state + byte, move);
    return move;
  }

  #workOut(place: Place | undefined, byte: number): number | Turn {
    const { languages, parts } = this.#mesh;
    const givingUp = byte === LF ? UNKNOWN_LINE : LOST;
    if (place === undefined || languages.size > MOST_LANGUAGE_SIZE) return givingUp;
    const isWithinCharacter = place.pending !== languages.emptyText;
    const pending = isWithinCharacter || byte >= BEYOND_ASCII
      ? (isWithinCharacter ? place.pending : this.#character).after(byte)
      : languages.emptyText;
    if (pending === languages.nothing) return givingUp;
    if (isWithinCharacter) return this.#stateOf({ ...place, pending });

    const { part } = place;
    const symbol = Math.min(byte, BEYOND_ASCII);
    const [sure, frame, record] = [place.sure.after(symbol), place.frame.after(symbol), place.record.after(symbol)];
    if (record === languages.nothing || (sure === languages.nothing && frame === sure)) return givingUp;
    if (!sure.hasEmptyText && !frame.hasEmptyText) {
      const target = this.#stateOf({ part, sure, frame, record, pending });
      return byte !== LF ? target : target === LOST ? givingUp : { target, line: "inner", doubted: undefined };
    }
    const isLast = part === parts.length - 1;
    if (isLast && !record.hasEmptyText) return givingUp;
    const target = isLast ? START : this.#stateOf({ ...this.#opening(part + 1, record), pending });
    return sure.hasEmptyText ? target : { target, line: undefined, doubted: parts[part]!.doubted };
  }

  #opening(part: number, record: Language): Place {
    const { languages, parts } = this.#mesh;
    const { sure, doubted } = parts[part]!;
    return { part, sure, frame: doubted?.frame ?? languages.nothing, record, pending: languages.emptyText };
  }

  #stateOf(place: Place): number {
    const key = `${place.part} ${place.sure.id} ${place.frame.id} ${place.record.id} ${place.pending.id}`;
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
