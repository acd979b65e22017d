import { expected, type Fault } from "../core/fault.ts";
import type { Maybe } from "../core/maybe.ts";
import { structured } from "../core/structured.ts";
import { structuredType } from "./structured_type.ts";
import { MAX_NUMBER_LENGTH, splitNumeral } from "./numbers/numeral.ts";
import { parseAs, type ParserOptions } from "./value_type.ts";

/** A complex number. */
export interface Complex {
  /** The real part. */
  readonly re: number;
  /** The imaginary part. */
  readonly im: number;
  /** Both parts, as in `3+4j`. */
  toString(): string;
}

const MALFORMED = /* @__PURE__ */ expected("INVALID_FORMAT", "a complex number such as 3+4j", {
  context: { type: "complex" },
});
const OVERFLOW = /* @__PURE__ */ expected("OUT_OF_RANGE", "a complex number whose parts a double holds", {
  context: { type: "complex" },
});

/** The text of the real part and of the imaginary part. */
function splitParts(text: string): [string, string] {
  if (!/[ij]$/i.test(text)) return [text, "0"];
  const body = text.slice(0, -1);
  // The last sign that is not an exponent's starts the imaginary part.
  let at = body.length - 1;
  while (at >= 0 && !("+-".includes(body[at]!) && body[at - 1]?.toLowerCase() !== "e")) at--;
  const sign = body[at] ?? "";
  return [body.slice(0, Math.max(at, 0)).trimEnd() || "0", sign + (body.slice(at + 1).trimStart() || "1")];
}

function readComplex(text: string): Complex | Fault {
  const parts = splitParts(text.startsWith("(") && text.endsWith(")") ? text.slice(1, -1).trim() : text);
  if (parts.some((part) => splitNumeral(part, {}) === undefined)) return MALFORMED;
  // Adding 0 turns -0, which JSON does not keep, into 0.
  const re = Number(parts[0]) + 0;
  const im = Number(parts[1]) + 0;
  if (!Number.isFinite(re) || !Number.isFinite(im)) return OVERFLOW;
  return structured({ re, im }, spellComplex({ re, im }));
}

function spellComplex({ re, im }: Complex): string {
  return `${re}${im < 0 ? "" : "+"}${im}j`;
}

const COMPLEX = /* @__PURE__ */ structuredType(
  "complex",
  MAX_NUMBER_LENGTH,
  readComplex,
  { ofFields: spellComplex, ofOther: (input) => typeof input === "number" ? String(input) : undefined },
);

/** Reads `3+4j`, `3 + 4i`, `(2j)` or `5`. */
export function parseComplex(input: unknown, options?: ParserOptions): Maybe<Complex> {
  return parseAs(COMPLEX, input, options);
}
