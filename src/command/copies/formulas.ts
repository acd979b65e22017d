import { isDigit, trimmedEnd } from "../../core/text.ts";
import { Finder } from "../../reader/tokenize/finder.ts";
import { isFormula } from "../../writer/delimited.ts";

const SIGNS = [..."=@+-＝＠＋－"];

/**
 * How many cells of these whole records a spreadsheet would run as formulas. Few cells open with a sign, so the signs
 * are searched for, and the text is never cut into cells.
 */
export function countFormulas(text: string, delimiter: string, quote: string | undefined): number {
  const delimiterEnd = delimiter.charCodeAt(delimiter.length - 1);
  const quoteCode = quote?.charCodeAt(0) ?? -1;
  const endsCell = (at: number): boolean =>
    at === text.length || text[at] === "\n" || text[at] === "\r" || text.startsWith(delimiter, at);

  function opensCell(at: number): boolean {
    while (text[at - 1] === " " && !text.endsWith(delimiter, at)) at--;
    return at === 0 || text[at - 1] === "\n" || text[at - 1] === "\r" || text.endsWith(delimiter, at);
  }

  /** A doubled or escaped quote does not close the cell, nor does one that more text follows. */
  function closingQuote(opening: number): number {
    for (let at = text.indexOf(quote!, opening + 1); at >= 0; at = text.indexOf(quote!, at + 1)) {
      if (text[at + 1] === quote) at++;
      else if (endsCell(at + 1) || text[at + 1] === " ") return at;
    }
    return text.length;
  }

  function countOpenedBy(sign: string): number {
    const quotes = quote === undefined ? undefined : new Finder(quote);
    let [opening, closing] = [-1, -1];
    let count = 0;
    for (let at = text.indexOf(sign); at >= 0; at = text.indexOf(sign, at + 1)) {
      const before = at === 0 ? 0 : text.charCodeAt(at - 1);
      if (before > 0x20 && before !== delimiterEnd && before !== quoteCode) continue;
      if (sign === "-" && isPlainNumber(at + 1)) continue;
      while (quotes !== undefined && closing < at && quotes.find(text, closing + 1) < at) {
        opening = quotes.find(text, closing + 1);
        closing = opensCell(opening) ? closingQuote(opening) : opening;
      }
      const isQuoted = closing > at;
      if (isQuoted ? trimmedEnd(text, opening, at) > opening + 1 : !opensCell(at)) continue;
      let end = isQuoted ? closing : at;
      while (!isQuoted && !endsCell(end)) end++;
      if (isFormula(text.slice(at, end).trimEnd())) count++;
    }
    return count;
  }

  /** Spares the usual negative number all the work above. */
  function isPlainNumber(at: number): boolean {
    for (; at < text.length; at++) {
      const code = text.charCodeAt(at);
      if (code !== 0x2e && !isDigit(code)) return isDigit(text.charCodeAt(at - 1)) && endsCell(at);
    }
    return false;
  }

  return SIGNS.reduce((sum, sign) => sum + countOpenedBy(sign), 0);
}
