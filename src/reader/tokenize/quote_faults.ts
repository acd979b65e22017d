import { type Fault, stated } from "../../core/fault.ts";
import { countOf } from "../../core/quote.ts";

export const NEVER_CLOSED = /* @__PURE__ */ stated(
  "INVALID_QUOTE",
  "Expected a closing quote, got none that ends the cell: close it, or set quote: false if quotes are plain text here",
  { reason: "unclosed" },
);

export const TEXT_AFTER_QUOTE = /* @__PURE__ */ stated(
  "INVALID_QUOTE",
  "Expected the cell to end at its closing quote, got more text: double a quote inside a quoted cell, or set escape",
  { reason: "textAfterQuote" },
);

export const QUOTE_AS_TEXT = /* @__PURE__ */ stated(
  "INVALID_QUOTE",
  "Expected the cell to end at its closing quote, got more text: set quote: false if quotes are plain text here",
  { reason: "textAfterQuote" },
);

export function closedTooLate(maxRecordLength: number): Fault {
  return stated(
    "INVALID_QUOTE",
    `Expected a closing quote within ${countOf(maxRecordLength, "character")}, got none: ` +
      "close the quote, or raise maxRecordLength if the cell is that long",
  );
}
