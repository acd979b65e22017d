// Numbers of few digits and no frills, which are nearly all, read without making a substring.
import { NO_MATCH, type Scanner } from "../../core/scanner.ts";
import { decimalMarkOf, type Notation } from "./numeral.ts";

/** A double holds this many decimal digits, and their quotient by a power of ten, exactly as `Number` would. */
export const EXACT_DIGITS = 15;
const POWERS_OF_TEN = /* @__PURE__ */ Float64Array.from(
  { length: EXACT_DIGITS + 1 },
  (_, power) => Number(`1e${power}`),
);
const MINUS = 0x2d;
const ZERO = 0x30;

/** A variable would put each number on the heap. */
const scanned = /* @__PURE__ */ new Float64Array(1);
const take = (): number => scanned[0]!;

/** Reads `42` and `-007`. */
export const SHORT_INTEGER: Scanner<number> = {
  scan(text, start, limit): number {
    const first = start < limit && text.charCodeAt(start) === MINUS ? start + 1 : start;
    let value = 0;
    let at = first;
    for (; at < limit; at++) {
      const digit = text.charCodeAt(at) - ZERO;
      if (digit >>> 0 > 9) break;
      value = value * 10 + digit;
    }
    scanned[0] = first === start ? value : 0 - value;
    return at === first || at - first > EXACT_DIGITS ? NO_MATCH : at;
  },
  scanBytes(bytes, start): number {
    const first = bytes[start] === MINUS ? start + 1 : start;
    let value = 0;
    let at = first;
    for (let digit; (digit = bytes[at]! - ZERO) >= 0 && digit <= 9; at++) value = value * 10 + digit;
    scanned[0] = first === start ? value : 0 - value;
    return at === first || at - first > EXACT_DIGITS ? NO_MATCH : at;
  },
  take,
  alphabet: "-0123456789",
};

/** Reads `42` and `-0.5`, in a notation where those need no second look. */
export function shortFraction(notation: Notation): Scanner<number> | undefined {
  const mark = decimalMarkOf(notation);
  const markCode = mark.charCodeAt(0);
  const impliedDivisor = POWERS_OF_TEN[notation.impliedScale ?? 0];
  if (notation.doubtPoint || impliedDivisor === undefined) return undefined;

  function settle(digits: number, start: number, first: number, markAt: number, end: number): number {
    if (end === first || end - first > EXACT_DIGITS || markAt === first || markAt === end - 1) return NO_MATCH;
    const value = digits / (markAt < 0 ? impliedDivisor! : POWERS_OF_TEN[end - markAt - 1]!);
    scanned[0] = first === start ? value : -value;
    return end;
  }

  return {
    scan(text, start, limit): number {
      const first = start < limit && text.charCodeAt(start) === MINUS ? start + 1 : start;
      let digits = 0;
      let markAt = -1;
      let at = first;
      for (; at < limit; at++) {
        const code = text.charCodeAt(at);
        if (code - ZERO >>> 0 <= 9) digits = digits * 10 + (code - ZERO);
        else if (code === markCode && markAt < 0) markAt = at;
        else break;
      }
      return settle(digits, start, first, markAt, at);
    },
    scanBytes(bytes, start): number {
      const first = bytes[start] === MINUS ? start + 1 : start;
      let digits = 0;
      let markAt = -1;
      for (let at = first;; at++) {
        const code = bytes[at]!;
        if (code >= ZERO && code <= ZERO + 9) digits = digits * 10 + (code - ZERO);
        else if (code === markCode && markAt < 0) markAt = at;
        else return settle(digits, start, first, markAt, at);
      }
    },
    take,
    alphabet: SHORT_INTEGER.alphabet + mark,
  };
}
