import { reported, thrown } from "../../core/fault.ts";
import { cut, quoteList } from "../../core/quote.ts";
import type { Column } from "../columns.ts";
import type { Notes } from "../notes.ts";
import { NO_SLOT, type RawRecord } from "../tokenize/raw_record.ts";
import type { FileView } from "./file_view.ts";
import { duplicateColumn, extraColumns } from "./header.ts";
import { ColumnNames } from "./names.ts";
import { descend, firstStep } from "./nested_keys.ts";

const MOST_NOTED_KEYS = 10;

/** Where the members of objects with one list of keys go. */
export interface Placement {
  /** For each key, the slots that take its value. */
  readonly targets: readonly (readonly number[])[];
  /** The slots that no key fills. */
  readonly unfilled: readonly number[];
  /** The columns whose value lies inside that of their key, and where. */
  readonly nested: readonly { readonly index: number; readonly path: string }[];
}

/** Places the members of objects in the slots of the columns that their keys name. */
export class NamedCells {
  readonly #columns: readonly Column[];
  readonly #slots: readonly number[];
  readonly #names: ColumnNames;
  readonly #rejectsExtras: boolean;
  readonly #tagKey: string | undefined;
  readonly #ignored = new Set<string>();
  readonly #renamed = new Set<string>();
  /** The columns that no object so far has had a key for. */
  #neverSeen: readonly number[] | undefined;
  #last: { keys: readonly string[]; placement: Placement } | undefined;

  constructor(columns: readonly Column[], slots: readonly number[], { settings, tagKey }: FileView, notes: Notes) {
    this.#columns = columns;
    this.#slots = slots;
    this.#names = new ColumnNames(columns);
    this.#rejectsExtras = settings.extraColumns === "reject";
    this.#tagKey = tagKey;
    notes.add("MATCHED_HEADERS", () => noteOn(this.#renamed, "Matched keys apart from their case and spacing"));
    notes.add("EXTRA_COLUMNS", () => noteOn(this.#ignored, "Ignored keys that the schema does not name"));
    notes.add("ABSENT_COLUMNS", () => {
      const names = this.#neverSeen?.map((index) =>
        columns[index]!.headers.find((name) =>
          name.includes(".")
        ) ?? columns[index]!.name
      ) ?? [];
      return names.length === 0 ? undefined : `No object has the key ${quoteList(names, "or")}`;
    });
  }

  /** Gives undefined, and rejects the record, if its keys do not fit the schema. */
  place(record: RawRecord, keys: readonly string[]): Placement | undefined {
    const last = this.#last;
    if (last?.keys.length === keys.length && last.keys.every((key, index) => key === keys[index])) {
      return last.placement;
    }
    const assigned = this.#names.assign(keys);
    const nested = this.#columns.flatMap(({ headers }, index) => {
      if (assigned.get(index)?.exact || this.#slots[index] === NO_SLOT) return [];
      const [step] = headers.flatMap((name) => name.includes(".") ? firstStep(name, keys) ?? [] : []);
      return step?.rest === undefined ? [] : { index, key: step.key, path: step.rest };
    });
    for (const { index } of nested) assigned.delete(index);
    this.#neverSeen = (this.#neverSeen ?? [...this.#slots.keys()])
      .filter((index) => this.#slots[index] !== NO_SLOT && !assigned.has(index));
    for (const { index, key } of nested) {
      assigned.set(index, { positions: [...keys.keys()].filter((position) => keys[position] === key), exact: true });
    }
    const targets = keys.map((): number[] => []);
    const unfilled: number[] = [];
    this.#columns.forEach((column, index) => {
      const slot = this.#slots[index]!;
      const { positions, exact } = assigned.get(index) ?? {};
      if (slot === NO_SLOT) return;
      if (positions === undefined) {
        unfilled.push(slot);
        return;
      }
      for (const position of positions) targets[position]!.push(slot);
      if (!exact) remember(this.#renamed, keys[positions[0]!]!);
      if (positions.length === 1) return;
      const issue = duplicateColumn(column, positions.map((position) => keys[position]!));
      record.reject(reported([{ ...issue, path: [] }]), column.name);
    });
    const tag = this.#tagKey === undefined ? undefined : firstStep(this.#tagKey, keys)?.key;
    const extras = keys.filter((key, position) => targets[position]!.length === 0 && key !== tag);
    if (!this.#rejectsExtras) extras.forEach((key) => remember(this.#ignored, key));
    else if (extras.length > 0) record.reject(reported([extraColumns(extras)]));
    if (record.rejected) return undefined;
    this.#last = { keys, placement: { targets, unfilled, nested } };
    return this.#last.placement;
  }

  /** Once the slots hold the values of their keys, this moves on to those that dotted names ask for. */
  reachNested(record: RawRecord, { nested }: Placement): void {
    for (const { index, path } of nested) {
      const slot = this.#slots[index]!;
      descend(record, slot, path);
      const isFirstSeen = this.#neverSeen!.includes(index) && record.exactCell(slot) !== undefined;
      if (isFirstSeen) this.#neverSeen = this.#neverSeen!.filter((other) => other !== index);
    }
  }

  /** Fills the record from an object that the user gave. */
  load(record: RawRecord): void {
    try {
      const object = record.item as Record<string, unknown>;
      const keys = Object.keys(object);
      const placement = this.place(record, keys);
      if (placement === undefined) return;
      for (const slot of placement.unfilled) record.setValue(slot, undefined);
      placement.targets.forEach((slots, position) => {
        for (const slot of slots) record.setValue(slot, object[keys[position]!]);
      });
      this.reachNested(record, placement);
    } catch (error) {
      record.reject(thrown(error));
    }
  }
}

function remember(keys: Set<string>, key: string): void {
  // One character past the cut lets the note show that there were more.
  if (keys.size <= MOST_NOTED_KEYS) keys.add(cut(key, 81));
}

function noteOn(keys: ReadonlySet<string>, opening: string): string | undefined {
  if (keys.size === 0) return undefined;
  const shown = [...keys].slice(0, MOST_NOTED_KEYS);
  return `${opening}: ${quoteList(shown, "and")}${keys.size > shown.length ? ", among others" : ""}`;
}
