// Dotted names, such as `user.id` and `items.0.sku`, which reach into the values of an object.
import { expected, Fault, stated } from "../../core/fault.ts";
import { kindOf } from "../../core/kinds.ts";
import { cut, quote } from "../../core/quote.ts";
import { JsonNumber } from "../../parsers/numbers/json_number.ts";
import { type JsonMembers, readJsonMembers } from "../tokenize/json_members.ts";
import { RawRecord } from "../tokenize/raw_record.ts";

const INDEX = /^(?:0|[1-9]\d*)$/;

/** The key that a dotted name begins with, and the rest of the name. A key may have dots itself, so the longest wins. */
export function firstStep(
  name: string,
  keys: readonly string[],
): { key: string; rest: string | undefined } | undefined {
  for (let end = name.length; end > 0; end = name.lastIndexOf(".", end - 1)) {
    const key = name.slice(0, end);
    if (keys.includes(key)) return { key, rest: end < name.length ? name.slice(end + 1) : undefined };
  }
  return undefined;
}

export function repeatedKey(key: string): Fault {
  return stated("DUPLICATE_COLUMN", `Expected each key once, got ${quote(key)} again: rename or remove one`, {
    found: [cut(key)],
  });
}

/** Replaces the slot's value by the one at `path` inside it, which is undefined if there is none. */
export function descend(record: RawRecord, slot: number, path: string | undefined): void {
  if (path === undefined) return;
  const start = ~record.bounds[2 * slot]!;
  const end = record.bounds[2 * slot + 1]!;
  const isObjectText = end > 0 && record.text[start] === "{" && typeof record.values[slot] !== "string";
  if (!isObjectText) return descend(record, slot, enterValue(record, slot, path));
  // From the text, so that a number keeps its digits and an issue points at it.
  const object = new RawRecord();
  object.begin(record.text, start, end, record.line);
  const members = readJsonMembers(object);
  if (members === undefined) record.setValue(slot, object.rejections[0]!.fault, start, end);
  else loadMember(record, slot, members, path);
}

/** Puts the value of a dotted name in the slot, or a Fault. */
export function loadMember(record: RawRecord, slot: number, { keys, cells }: JsonMembers, name: string): void {
  const step = firstStep(name, keys);
  if (step === undefined) return record.setValue(slot, undefined);
  const position = keys.indexOf(step.key);
  if (keys.includes(step.key, position + 1)) return record.setValue(slot, repeatedKey(step.key));
  record.copyCell(slot, cells, position);
  descend(record, slot, step.rest);
}

/** Takes one step, and gives the rest of the path. */
function enterValue(record: RawRecord, slot: number, path: string): string | undefined {
  const value = record.exactCell(slot);
  if (value === null || value === undefined || Fault.is(value)) return undefined;
  const [first = ""] = path.split(".", 1);
  const keys = kindOf(value) === "Object" && !JsonNumber.is(value)
    ? Object.keys(value)
    : Array.isArray(value) && INDEX.test(first)
    ? [first]
    : undefined;
  const step = keys && firstStep(path, keys);
  const inner = keys === undefined
    ? expected("INVALID_TYPE", `an object with the key ${quote(first)}`, { context: { type: "object", key: first } })
      .about(value)
    : step && (value as Record<string, unknown>)[step.key];
  const marked = record.bounds[2 * slot]!;
  record.setValue(slot, inner, marked < 0 ? ~marked : marked, record.bounds[2 * slot + 1]);
  return step?.rest;
}
