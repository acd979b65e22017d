import type { Syntax } from "../records/splitter.ts";
import { CR, LF } from "../records/text_window.ts";
import { type FieldsBySlot, isAscii, slotLanguage } from "./cell_language.ts";
import type { Language, Languages } from "./languages.ts";

/** The sure records of RFC 4180. A dialect with longer or rarer marks has none. */
export function delimitedLines(
  languages: Languages,
  fields: FieldsBySlot,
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
  const parts = Array.from({ length: cells }, (_, slot) => {
    const cell = slotLanguage(languages, fields, slot);
    const quoted = quoteCodes.map((code) =>
      languages.sequence(languages.word([code]), inQuotes(languages, cell, code))
    );
    return [languages.word([delimiterCode]), languages.either([languages.all([cell, bare]), ...quoted])];
  });
  return languages.sequence(...parts.flat().slice(1));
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
