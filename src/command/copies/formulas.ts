import { trimmedEnd } from "../../core/text.ts";
import { Finder } from "../../reader/tokenize/finder.ts";
import { isFormula } from "../../writer/delimited.ts";

const escaped = (text: string): string =>
  text.replace(/[^]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`);

/** Finds a sign with what may stand before a cell's text, and passes over the usual negative number. */
function signPattern(delimiter: string, quote: string | undefined): RegExp {
  const before = escaped(`\r\n ${delimiter.at(-1)}${quote ?? ""}`);
  return new RegExp(`[${before}](?:[=@+＝＠＋－]|-(?!\\d[\\d.]*(?:[\\r\\n]|${escaped(delimiter)})))`, "g");
}

/**
 * How many cells of these whole records a spreadsheet would run as formulas. Few cells open with a sign, so the signs
 * are searched for, and the text is never cut into cells.
 */
export function countFormulas(records: string, delimiter: string, quote: string | undefined): number {
  const text = `\n${records}`;
  const endsCell = (at: number): boolean =>
    at === text.length || text[at] === "\n" || text[at] === "\r" || text.startsWith(delimiter, at);

  function opensCell(at: number): boolean {
    while (text[at - 1] === " " && !text.endsWith(delimiter, at)) at--;
    return text[at - 1] === "\n" || text[at - 1] === "\r" || text.endsWith(delimiter, at);
  }

  /** A doubled or escaped quote does not close the cell, nor does one that more text follows. */
  function closingQuote(opening: number): number {
    for (let at = text.indexOf(quote!, opening + 1); at >= 0; at = text.indexOf(quote!, at + 1)) {
      if (text[at + 1] === quote) at++;
      else if (endsCell(at + 1) || text[at + 1] === " ") return at;
    }
    return text.length;
  }

  const quotes = quote === undefined ? undefined : new Finder(quote);
  let [opening, closing] = [-1, -1];
  let count = 0;
  for (const { index } of text.matchAll(signPattern(delimiter, quote))) {
    const sign = index + 1;
    while (quotes !== undefined && closing < sign && quotes.find(text, closing + 1) < sign) {
      opening = quotes.find(text, closing + 1);
      closing = opensCell(opening) ? closingQuote(opening) : opening;
    }
    const isQuoted = closing > sign;
    if (isQuoted ? trimmedEnd(text, opening, sign) > opening + 1 : !opensCell(sign)) continue;
    let end = isQuoted ? closing : sign;
    while (!isQuoted && !endsCell(end)) end++;
    if (isFormula(text.slice(sign, end).trimEnd())) count++;
  }
  return count;
}
