import { Fault } from "../../core/fault.ts";
import { isDigit } from "../../core/text.ts";
import { readJson } from "../../parsers/json.ts";
import { POWERS_OF_TEN } from "../../parsers/numbers/float.ts";
import { JsonNumber } from "../../parsers/numbers/json_number.ts";
import { EXACT_DIGITS, MAX_NUMBER_LENGTH } from "../../parsers/numbers/numeral.ts";
import { NUMBER_TOO_LONG } from "../../parsers/numbers/number_faults.ts";
import type { RawRecord } from "./raw_record.ts";
import { CR, LF } from "./text_window.ts";

export const QUOTE = 0x22;
export const COMMA = 0x2c;
export const OPEN_BRACKET = 0x5b;
export const CLOSE_BRACKET = 0x5d;
export const OPEN_BRACE = 0x7b;
export const CLOSE_BRACE = 0x7d;
const BACKSLASH = 0x5c;
const MINUS = 0x2d;
const POINT = 0x2e;
const ZERO = 0x30;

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
  const word = value === null ? "null" : value ? "true" : "false";
  if (!standsAt(text, at, end, word)) return MALFORMED;
  record.setValue(slot, value, at, at + word.length);
  return at + word.length;
}

export function standsAt(text: string, at: number, end: number, word: string): boolean {
  if (at + word.length > end) return false;
  for (let index = 0; index < word.length; index++) {
    if (text.charCodeAt(at + index) !== word.charCodeAt(index)) return false;
  }
  return true;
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
  let digits = 0;
  let pointAt = -1;
  let code = 0;
  let at = first;
  for (; at < end; at++) {
    code = text.charCodeAt(at);
    if (isDigit(code)) digits = digits * 10 + (code - ZERO);
    else if (code === POINT && pointAt < 0) pointAt = at;
    else break;
  }
  const wholeLength = (pointAt < 0 ? at : pointAt) - first;
  if (wholeLength === 0 || pointAt === at - 1 || (wholeLength > 1 && text.charCodeAt(first) === ZERO)) return MALFORMED;
  const hasExponent = code === 0x65 || code === 0x45;
  if (hasExponent || at - first > EXACT_DIGITS) return readLongNumber(record, slot, start, at, hasExponent);
  const value = pointAt < 0 ? digits : digits / POWERS_OF_TEN[at - pointAt - 1]!;
  record.setValue(slot, first === start ? value : -value, start, at);
  return at;
}

function readLongNumber(record: RawRecord, slot: number, start: number, at: number, hasExponent: boolean): number {
  const { text, end } = record;
  if (hasExponent) {
    at += text[at + 1] === "+" || text[at + 1] === "-" ? 2 : 1;
    const firstDigit = at;
    while (at < end && isDigit(text.charCodeAt(at))) at++;
    if (at === firstDigit) return MALFORMED;
  }
  const digits = text.slice(start, at);
  record.setValue(
    slot,
    digits.length > MAX_NUMBER_LENGTH ? NUMBER_TOO_LONG.about(digits) : new JsonNumber(digits),
    start,
    at,
  );
  return at;
}

/** A value that is too deep, or that holds a number that would be rounded, fails only the column that reads it. */
function readNested(record: RawRecord, slot: number, start: number): number {
  const end = valueEnd(record.text, start, record.end);
  const json = record.text.slice(start, end);
  const value = readJson(json);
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
    else if (code === CLOSE_BRACE || code === CLOSE_BRACKET ? depth-- === 0 : code === COMMA && depth === 0) return at;
  }
  return end;
}
