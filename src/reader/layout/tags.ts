// Reads the tag by which a record says which of several layouts it has.
import { Fault, thrown } from "../../core/fault.ts";
import { Notes } from "../notes.ts";
import { readJsonMembers } from "../tokenize/json_members.ts";
import { asText, type RawRecord } from "../tokenize/raw_record.ts";
import type { FileView } from "./file_view.ts";
import { fixedCells } from "./fixed_cells.ts";
import { descend, loadMember } from "./nested_keys.ts";

/**
 * Where a record says which layout it has: a slice of a fixed-width line or a cell, both counted from 1, or the key of a
 * JSON object.
 */
export type TagPosition = { start: number; end: number } | { cell: number } | { key: string };

export interface TagReader {
  /** Where `typeOf` leaves the tag. */
  readonly slot: number;
  /** Blank if the record has none. It may reject the record. */
  readonly typeOf: (record: RawRecord) => string;
}

export function tagReader(tag: TagPosition, file: FileView): TagReader {
  if ("key" in tag) return { slot: 0, typeOf: (record) => typeAtKey(record, tag.key) };
  if ("cell" in tag) {
    const slot = tag.cell - 1;
    return { slot, typeOf: (record) => slot < record.cellCount ? asText(record.cell(slot)) : "" };
  }
  const settings = { ...file.settings, shortRows: "pad", longRows: "truncate" } as const;
  const cutTag = fixedCells([tag], 0, { ...file, settings }, new Notes());
  return {
    slot: 0,
    typeOf(record): string {
      if (record.item !== undefined) return "";
      cutTag(record);
      return record.rejected ? "" : record.cell(0) as string;
    },
  };
}

function typeAtKey(record: RawRecord, name: string): string {
  if (Array.isArray(record.item)) return "";
  try {
    if (record.item === undefined) {
      const members = readJsonMembers(record);
      if (members !== undefined) loadMember(record, 0, members, name);
    } else {
      record.setValue(0, record.item);
      descend(record, 0, name);
    }
  } catch (error) {
    record.reject(thrown(error));
  }
  const tag = record.rejected ? "" : record.cell(0);
  if (Fault.is(tag)) record.reject(tag);
  return record.rejected ? "" : asText(tag);
}
