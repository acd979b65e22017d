import type { Syntax } from "../records/splitter.ts";
import { CR, LF } from "../records/text_window.ts";
import { isAscii } from "./cell_language.ts";
import type { Language, Languages } from "./languages.ts";
import { beforeLineEnd, inLine, lineEnd, type Part, type PlansBySlot, sureCells } from "./part.ts";

/** A part for each cell, by RFC 4180. Undefined for a dialect with longer or rarer marks. */
export function delimitedParts(
  languages: Languages,
  plansBySlot: PlansBySlot,
  cells: number,
  { delimiter, quote, escape = quote || undefined }: Syntax,
): Part[] | undefined {
  if (delimiter.length > 1 || !isAscii(delimiter + (quote || "")) || (quote && escape !== quote)) return undefined;
  const delimiterCode = delimiter.charCodeAt(0);
  const quoteCodes = quote === false ? [] : [quote.charCodeAt(0)];
  const bare = (reach: "ascii" | "any"): Language =>
    languages.repeat(inLine(languages, reach, delimiterCode, ...quoteCodes));

  function start(bytes: Uint8Array, at: number): number {
    while (bytes[at - 1] !== delimiterCode && bytes[at - 1] !== LF) at--;
    return at;
  }

  return Array.from({ length: cells }, (_, slot) => {
    const isLast = slot === cells - 1;
    const closing = isLast ? lineEnd(languages) : languages.word([delimiterCode]);
    const plans = plansBySlot[slot] ?? [];
    const cell = sureCells(languages, plans);
    const quoted = quoteCodes.map((code) =>
      languages.sequence(languages.word([code]), inQuotes(languages, cell, code))
    );
    return {
      sure: languages.sequence(languages.either([languages.all([cell, bare("any")]), ...quoted]), closing),
      doubted: {
        plans,
        frame: languages.sequence(bare("ascii"), closing),
        start,
        end: isLast ? beforeLineEnd : itself,
      },
    };
  });
}

const itself = (_: Uint8Array, at: number): number => at;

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
