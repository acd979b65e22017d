import { expected, type Fault } from "../core/fault.ts";
import type { Maybe } from "../core/maybe.ts";
import { quote } from "../core/quote.ts";
import { isDigit } from "../core/text.ts";
import { syntaxHint } from "./json_syntax.ts";
import { limitedType, type LimitOptions, MAX_TEXT_LENGTH, refusal } from "./limited_type.ts";
import { JsonNumber } from "./numbers/json_number.ts";
import { EXACT_DIGITS, MAX_NUMBER_LENGTH } from "./numbers/numeral.ts";
import { parseAs, type ValueType } from "./value_type.ts";

/** How deep arrays and objects may nest. */
export const MAX_DEPTH = 256;

export const TOO_DEEP: Fault = /* @__PURE__ */ expected("TOO_DEEP", `at most ${MAX_DEPTH} levels of nesting`, {
  context: { maxDepth: MAX_DEPTH },
  got: () => "more",
  undecided: true,
});

const MALFORMED = /* @__PURE__ */ expected("INVALID_JSON", "JSON", { hint: (text) => syntaxHint(String(text)) });

function inexactNumber(number: JsonNumber): Fault {
  return expected("OUT_OF_RANGE", "JSON whose numbers a double holds", {
    context: { type: "json" },
    got: () => quote(number),
    hint: () => "write it as a string to keep every digit",
  });
}

/** What to give for a number that a double would change. */
interface Exactness {
  /** A fraction comes as its text, for a parser further on to read as exactly as it can. */
  readonly keepsDigits?: boolean;
  /** An integer beyond 2^53 comes as a bigint. */
  readonly bigints?: boolean;
}

/** A number that overflows is refused, so no array of the text itself can begin with one. */
const markedBigint = (digits: string): string => `[1e999,"${digits}"]`;
const reviveBigint = (_: string, value: unknown): unknown =>
  Array.isArray(value) && value[0] === Infinity ? BigInt(value[1]) : value;

/** The value of JSON text of any length, or a Fault. */
export function readJson(text: string, { keepsDigits, bigints }: Exactness = {}): unknown {
  let depth = 0;
  let rewritten = "";
  let rewrittenUpTo = 0;
  let inexact: JsonNumber | undefined;
  for (let at = 0; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (code === 0x22) at = closingQuote(text, at);
    else if (code === 0x5b || code === 0x7b) {
      depth++;
      if (depth > MAX_DEPTH) return TOO_DEEP;
    } else if (code === 0x5d || code === 0x7d) depth--;
    else if (code === 0x2d || isDigit(code)) {
      const start = at;
      let hasExponent = false;
      for (; isInNumber(text.charCodeAt(at + 1)); at++) hasExponent ||= text.charCodeAt(at + 1) > 0x39;
      if (inexact !== undefined || !hasExponent && at - start < EXACT_DIGITS) continue;
      const digits = text.slice(start, at + 1);
      const number = new JsonNumber(digits);
      const isBigint = bigints && digits.length <= MAX_NUMBER_LENGTH && /^-?\d+$/.test(digits) &&
        !Number.isSafeInteger(Number(digits));
      if (!isBigint && number.toNumber() === undefined) inexact = number;
      else if (isBigint || keepsDigits && !number.keepsDigits) {
        rewritten += text.slice(rewrittenUpTo, start) + (isBigint ? markedBigint(digits) : `"${digits}"`);
        rewrittenUpTo = at + 1;
      }
    }
  }
  try {
    const value: unknown = JSON.parse(text);
    if (inexact !== undefined) return inexactNumber(inexact);
    return rewritten === ""
      ? value
      : JSON.parse(rewritten + text.slice(rewrittenUpTo), bigints ? reviveBigint : undefined);
  } catch {
    // Each runtime words its own SyntaxError, and quotes the input in it.
    return MALFORMED.about(text);
  }
}

function isInNumber(code: number): boolean {
  return isDigit(code) || code === 0x2e || code === 0x2d || code === 0x2b || code === 0x45 || code === 0x65;
}

function closingQuote(text: string, opening: number): number {
  for (let at = text.indexOf('"', opening + 1); at >= 0; at = text.indexOf('"', at + 1)) {
    let escapes = 0;
    while (text.charCodeAt(at - escapes - 1) === 0x5c) escapes++;
    if (escapes % 2 === 0) return at;
  }
  return text.length;
}

export function jsonType(maxLength = MAX_TEXT_LENGTH, keepsDigits = false): ValueType {
  return limitedType("json", maxLength, (text) => readJson(text, { keepsDigits }), refusal("JSON text", "json"));
}

const PLAIN_JSON = /* @__PURE__ */ jsonType();

/**
 * Reads JSON text of up to 100,000 characters and 256 levels. An integer that a double would round fails, and so does
 * a number that overflows. Keys such as `__proto__` stay ordinary data.
 */
export function parseJson(input: unknown, options?: LimitOptions): Maybe<unknown> {
  return parseAs(options ? jsonType(options.maxLength) : PLAIN_JSON, input, options, ["maxLength"]);
}
