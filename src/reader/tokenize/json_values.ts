import { Fault } from "../../core/fault.ts";
import { isDigit } from "../../core/text.ts";
import { readJson } from "../../parsers/json.ts";
import { JsonNumber } from "../../parsers/numbers/json_number.ts";
import { NUMBER_TOO_LONG } from "../../parsers/numbers/number_faults.ts";
import { EXACT_DIGITS, MAX_NUMBER_LENGTH } from "../../parsers/numbers/numeral.ts";
import type { RawRecord } from "./raw_record.ts";
import { CR, LF } from "./text_window.ts";

export const QUOTE = 0x22;
export const COMMA = 0x2c;
export const OPEN_BRACKET = 0x5b;
export const CLOSE_BRACKET = 0x5d;
const OPEN_BRACE = 0x7b;
export const CLOSE_BRACE = 0x7d;
export const BACKSLASH = 0x5c;
const MINUS = 0x2d;
const ZERO = 0x30;

const JSON_NUMBER = /-?\d+(?:\.\d+)?(?:[eE][+-]?\d+)?/y;

export const MALFORMED = -1;

/**
 * Reads the JSON value at `at` into a slot, and gives its end or `MALFORMED`. `JSON.parse` will not do: it rounds large
 * integers, hides repeated keys and tells no positions.
 */
export function readJsonValue(record: RawRecord, slot: number, at: number): number {
  const { text, end } = record;
  if (at >= end) return MALFORMED;
  const code = text.charCodeAt(at);
  if (code === QUOTE) return readString(record, slot, at + 1);
  if (code === MINUS || isDigit(code)) return readNumber(record, slot, at);
  if (code === OPEN_BRACE || code === OPEN_BRACKET) return readNested(record, slot, at);
  const value = code === 0x74 ? true : code === 0x66 ? false : null;
  const word = String(value);
  if (!standsAt(text, at, end, word)) return MALFORMED;
  record.setValue(slot, value, at, at + word.length);
  return at + word.length;
}

export function standsAt(text: string, at: number, end: number, word: string): boolean {
  return at + word.length <= end && text.startsWith(word, at);
}

function readString(record: RawRecord, slot: number, start: number): number {
  const { text, end } = record;
  let escaped = false;
  for (let at = start; at < end; at++) {
    const code = text.charCodeAt(at);
    if (code === QUOTE) {
      if (escaped) return readEscaped(record, slot, start, at);
      record.setSpan(slot, start, at);
      return at + 1;
    }
    if (code < 0x20) break;
    if (code === BACKSLASH) {
      escaped = true;
      at++;
    }
  }
  return MALFORMED;
}

function readEscaped(record: RawRecord, slot: number, start: number, end: number): number {
  try {
    record.setValue(slot, JSON.parse(record.text.slice(start - 1, end + 1)), start, end);
    return end + 1;
  } catch {
    return MALFORMED;
  }
}

function readNumber(record: RawRecord, slot: number, start: number): number {
  const { text, end } = record;
  const first = text.charCodeAt(start) === MINUS ? start + 1 : start;
  if (first + 1 < end && text.charCodeAt(first) === ZERO && isDigit(text.charCodeAt(first + 1))) return MALFORMED;
  JSON_NUMBER.lastIndex = start;
  const digits = JSON_NUMBER.exec(record.text)?.[0];
  if (digits === undefined) return MALFORMED;
  record.setValue(slot, numberOf(digits), start, start + digits.length);
  return start + digits.length;
}

export function numberOf(digits: string): number | JsonNumber | Fault {
  if (digits.length - Number(digits[0] === "-") <= EXACT_DIGITS && !/e/i.test(digits)) return Number(digits);
  return digits.length > MAX_NUMBER_LENGTH ? NUMBER_TOO_LONG.about(digits) : new JsonNumber(digits);
}

/** A value that is too deep, or that holds a number that overflows, fails only the column that reads it. */
function readNested(record: RawRecord, slot: number, start: number): number {
  const end = valueEnd(record.text, start, record.end);
  const json = record.text.slice(start, end);
  const value = readJson(json, { bigints: true });
  if (Fault.is(value) && value.codes[0] === "INVALID_JSON") return MALFORMED;
  record.setValue(slot, Fault.is(value) ? value.about(json) : value, start, end);
  return end;
}

/** The first comma or closing bracket outside all strings and brackets, or `end`. */
export function valueEnd(text: string, at: number, end: number): number {
  let depth = 0;
  let inString = false;
  for (; at < end; at++) {
    const code = text.charCodeAt(at);
    if (inString) {
      // No string holds a raw line break, so a missing quote does not reach past its line.
      if (code === QUOTE || code === LF || code === CR) inString = false;
      else if (code === BACKSLASH) at++;
    } else if (code === QUOTE) inString = true;
    else if (code === OPEN_BRACE || code === OPEN_BRACKET) depth++;
    else if (code === CLOSE_BRACE || code === CLOSE_BRACKET) {
      if (depth === 0) return at;
      depth--;
    } else if (code === COMMA && depth === 0) return at;
  }
  return end;
}
