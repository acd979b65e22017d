import { isAscii } from "../../core/text.ts";
import type { Syntax } from "../records/splitter.ts";
import { CR, LF } from "../records/text_window.ts";
import { type LineParts, slotLanguage } from "./cell_language.ts";
import type { Language, Languages } from "./languages.ts";

/** The records of RFC 4180 whose quoted cells are sure. A dialect with longer or rarer marks has none. */
export function delimitedLines(
  { languages, doubts, fields, lineEnd }: LineParts,
  cells: number,
  { delimiter, quote, escape = quote || undefined }: Syntax,
): Language {
  if (delimiter.length > 1 || !isAscii(delimiter + (quote || "")) || (quote && escape !== quote)) {
    return languages.nothing;
  }
  const delimiterCode = delimiter.charCodeAt(0);
  const quoteCodes = quote === false ? [] : [quote.charCodeAt(0)];
  const marks = [delimiterCode, ...quoteCodes, CR, LF];
  const bare = languages.repeat(languages.oneSymbol("bare", (symbol) => !marks.includes(symbol)));
  let line = lineEnd;
  for (let slot = cells - 1; slot >= 0; slot--) {
    const sure = slotLanguage(languages, fields, slot);
    if (sure === languages.nothing) return sure;
    const rest = slot === cells - 1 ? line : languages.sequence(languages.word([delimiterCode]), line);
    const quoted = quoteCodes.map((code) =>
      languages.sequence(languages.word([code]), inQuotes(languages, sure, code), rest)
    );
    line = languages.either([doubts.cellThen(slot, bare, sure, rest), ...quoted]);
  }
  return line;
}

export function bareCellStart({ delimiter }: Syntax): (bytes: Uint8Array, end: number) => number {
  const code = delimiter.charCodeAt(0);
  return (bytes, at) => {
    while (bytes[at - 1] !== code && bytes[at - 1] !== LF) at--;
    return at;
  };
}

/** The cell with its quotes doubled, and then the closing quote. A CR is left out, as it may count as a line. */
function inQuotes(languages: Languages, cell: Language, quote: number): Language {
  if (cell === languages.nothing) return cell;
  return languages.define(`in quotes ${cell.id}`, false, (symbol) => {
    const rest = symbol === CR ? languages.nothing : inQuotes(languages, cell.after(symbol), quote);
    if (symbol !== quote) return rest;
    const doubled = languages.sequence(languages.word([quote]), rest);
    return cell.hasEmptyText ? languages.either([languages.emptyText, doubled]) : doubled;
  });
}
