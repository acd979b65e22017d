// Follows what objects and arrays hold, as a tree of bounded size.
import { isNull, isRecord } from "../../schema/objects.ts";
import { copyOf } from "../accumulators.ts";
import { trimmed } from "../batch/cells.ts";
import { hashCell } from "../suspects/census/cell_hash.ts";
import { Dictionary, FileRoom } from "../suspects/census/dictionary.ts";
import { Spread } from "./spread.ts";

const MOST_LEVELS = 8;
const MOST_KEYS = 200;
const LONGEST_KEY = 200;
const MOST_PLACES = 10_000;

const [hash, code] = [/* @__PURE__ */ new Int32Array(2), /* @__PURE__ */ new Uint16Array(1)];

/** What the nested values of one file share. */
export class NestedRoom {
  places = MOST_PLACES;
  readonly values = new FileRoom();
}

/** The values at one place, such as `user.tags[]`. */
export class NestedSurvey {
  /** With the nulls, but not with missing keys. */
  count = 0;
  objects = 0;
  arrays = 0;
  /** The most items or keys that one value has. */
  longest = 0;
  scalars: { readonly dictionary: Dictionary; readonly spread: Spread } | undefined;
  /** A sample of the scalars may lack the only one. */
  firstFraction: number | undefined;
  readonly fields = new Map<string, NestedSurvey>();
  /** The values of the keys that are too many or too long to follow one by one. */
  otherFields: NestedSurvey | undefined;
  items: NestedSurvey | undefined;
  /** Some of what it holds is too deep, or found no room. */
  isCut = false;
  readonly #room: NestedRoom;
  readonly #level: number;

  constructor(room: NestedRoom, level = 0) {
    this.#room = room;
    this.#level = level;
  }

  add(value: unknown): void {
    this.count++;
    if (Array.isArray(value)) this.#addArray(value);
    else if (isRecord(value)) this.#addObject(value);
    else if (!isNull(value)) this.#addScalar(trimmed(value));
  }

  #addArray(array: readonly unknown[]): void {
    this.arrays++;
    this.longest = Math.max(this.longest, array.length);
    for (const item of array) (this.items ??= this.#child())?.add(item);
  }

  #addObject(object: object): void {
    const entries = Object.entries(object);
    this.objects++;
    this.longest = Math.max(this.longest, entries.length);
    for (const [key, value] of entries) (this.fields.get(key) ?? this.#newField(key))?.add(value);
  }

  #addScalar(value: unknown): void {
    this.scalars ??= { dictionary: new Dictionary(this.#room.values), spread: new Spread() };
    if (typeof value === "number" && !Number.isSafeInteger(value)) this.firstFraction ??= value;
    hashCell(value, hash, 0);
    this.scalars.dictionary.count(hash, 1, () => value, code);
    this.scalars.spread.add(code[0]!);
  }

  #newField(key: string): NestedSurvey | undefined {
    if (this.fields.size === MOST_KEYS || key.length > LONGEST_KEY) return this.otherFields ??= this.#child();
    const field = this.#child();
    if (field !== undefined) this.fields.set(copyOf(key), field);
    return field;
  }

  #child(): NestedSurvey | undefined {
    this.isCut ||= this.#level === MOST_LEVELS || this.#room.places === 0;
    if (this.isCut) return undefined;
    this.#room.places--;
    return new NestedSurvey(this.#room, this.#level + 1);
  }
}
