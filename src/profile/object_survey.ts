// Gives each key of a file's objects a column.
import { expected, Fault, thrown } from "../core/fault.ts";
import { quote } from "../core/quote.ts";
import type { JsonShape } from "../reader/layout/json_cells.ts";
import { repeatedKey } from "../reader/layout/nested_keys.ts";
import { nameIdentity } from "../reader/layout/repeats.ts";
import type { Notes } from "../reader/notes.ts";
import { MAX_COLUMNS } from "../reader/options.ts";
import { readJsonMembers } from "../reader/tokenize/json_members.ts";
import type { RawRecord } from "../reader/tokenize/raw_record.ts";
import { copyOf } from "./accumulators.ts";
import { CellKind, cellKindOf } from "./batch/cells.ts";
import type { CellSink } from "./cell_sink.ts";

/** In characters, for all of a file's keys together. */
const MOST_KEY_TEXT = 2 ** 22;
const MOST_SHAPES = 8;

export const OTHER_KIND: Fault = /* @__PURE__ */ expected("INVALID_TYPE", "a record of the same kind as the first", {
  context: { type: "record", reason: "otherKind" },
});

interface Members {
  readonly keys: readonly string[];
  readonly values: readonly unknown[];
  /** As in a JsonShape, if the object came as text. */
  readonly gaps?: readonly string[];
  readonly cells?: RawRecord;
}

export class ObjectSurvey {
  /** The shapes that a batch may take. Their keys are all among the first `batchSlots` columns. */
  readonly shapes: JsonShape[] = [];
  #batchSlots: number | undefined;
  readonly #sink: CellSink;
  readonly #addColumn: (key: string) => void;
  readonly #slots = new Map<string, number>();
  #last: { keys: readonly string[]; slots: readonly (number | undefined)[] } = { keys: [], slots: [] };
  #keyText = 0;
  #firstIgnoredKey: string | undefined;

  constructor(sink: CellSink, addColumn: (key: string) => void, notes: Notes) {
    this.#sink = sink;
    this.#addColumn = addColumn;
    notes.add(
      "EXTRA_COLUMNS",
      () =>
        this.#firstIgnoredKey && `Had no room for more columns, so ignored new keys from ${this.#firstIgnoredKey} on`,
    );
  }

  /** Settled after the first record, with room for keys that it lacks. */
  get batchSlots(): number {
    return this.#batchSlots ??= 2 * this.#slots.size + 32;
  }

  read(record: RawRecord): void {
    const members = membersOf(record);
    if (members === undefined) return;
    const { keys, values, gaps } = members;
    const areLastKeys = keys.length === this.#last.keys.length && keys.every((key, at) => key === this.#last.keys[at]);
    if (!areLastKeys || values.some(Fault.is)) {
      this.#judge(members, record);
      if (record.rejected) return;
      this.#last = { keys, slots: keys.map((key) => this.#slotOf(nameIdentity(key))) };
    }
    const { slots } = this.#last;
    this.#sink.takeRecord(record, values, { slots, spans: members.cells });
    const isFlat = gaps !== undefined &&
      values.every((value) => cellKindOf(value) !== CellKind.other || value === null);
    if (isFlat) this.#learnShape(gaps, slots);
  }

  #judge({ keys, values }: Members, record: RawRecord): void {
    const identities = new Set<string>();
    keys.forEach((key, at) => {
      const [identity, value] = [nameIdentity(key), values[at]];
      if (identities.has(identity)) record.reject(repeatedKey(key));
      // Only a key that is a column may name one in the report, whose counts would otherwise grow without end.
      else if (Fault.is(value)) record.reject(value, this.#slots.has(identity) ? copyOf(identity) : null);
      identities.add(identity);
    });
  }

  #slotOf(key: string): number | undefined {
    if (this.#slots.has(key)) return this.#slots.get(key);
    this.#keyText += key.length;
    if (this.#slots.size === MAX_COLUMNS || this.#keyText > MOST_KEY_TEXT) {
      this.#firstIgnoredKey ??= copyOf(quote(key));
      return undefined;
    }
    this.#addColumn(key);
    this.#slots.set(copyOf(key), this.#slots.size);
    // They do not list the new column as unfilled.
    this.shapes.length = 0;
    return this.#slots.size - 1;
  }

  #learnShape(gaps: readonly string[], slots: readonly (number | undefined)[]): void {
    const isKnown = (shape: JsonShape): boolean =>
      shape.gaps.length === gaps.length && shape.gaps.every((gap, at) => gap === gaps[at]);
    const room = this.batchSlots;
    if (!slots.every((slot): slot is number => slot !== undefined && slot < room) || this.shapes.some(isKnown)) return;
    const filled = new Set(slots);
    const unfilled = [...Array(Math.min(this.#slots.size, room)).keys()].filter((slot) => !filled.has(slot));
    // A copy, since a slice of a chunk keeps the whole chunk alive.
    this.shapes.unshift({ gaps: JSON.parse(JSON.stringify(gaps)), slots, unfilled });
    this.shapes.length = Math.min(this.shapes.length, MOST_SHAPES);
  }
}

/** Gives undefined, and rejects the record, if it is no object. */
function membersOf(record: RawRecord): Members | undefined {
  const { item } = record;
  if (item === undefined) {
    const members = readJsonMembers(record);
    return members && { ...members, values: members.keys.map((_, slot) => members.cells.exactCell(slot)) };
  }
  try {
    if (Array.isArray(item)) record.reject(OTHER_KIND.about(item));
    else {
      const keys = Object.keys(item as object);
      return { keys, values: keys.map((key) => (item as Record<string, unknown>)[key]) };
    }
  } catch (error) {
    record.reject(thrown(error));
  }
}
