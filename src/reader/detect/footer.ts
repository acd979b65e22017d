// Decides which of a file's last lines are its footer.
import { countOf, quote, quoteList } from "../../core/quote.ts";
import type { Notes } from "../notes.ts";
import type { ReadOptions, Settings } from "../options.ts";

const TOTALS_OPENING = /^[\s",;|]{0,80}(?:grand |sub-?)?(?:totals?|summe|sum|gesamt)/i;
/** The word is all of its cell: "Total Energies" is a name. */
const AFTER_TOTALS = /^(?:$|[\t",;|:(]| [\s\d,;|(])/;
const ORNAMENTS = /^[\s"*=#<([-]{0,80}/;
const CLOSING_LINES = [
  /^(?:end of (?:file|report|data|list|export)|eof)(?![\w.])/i,
  /^(?:page \d{1,9} ?(?:of|\/)|seite \d{1,9} von) ?\d/i,
  /^\d{1,12} (?:rows?|records?|row\(s\)|record\(s\))(?:\)| selected| affected| returned| exported| in set|\.?$)/i,
  /^(?:report )?(?:generated|printed|exported)(?::| on| at| by)/i,
  /^(?:(?:closing|ending) balance|endsaldo|schlusssaldo)(?:$|[\t",;|:]| [\s\d]| (?:as|at|on) )/i,
  /^(?:source|sources|record count|row count|total (?:rows|records)) ?:/i,
];

/** How many lines show that a footer stands out from the rows above it, and how many of them it may be. */
const LINES_SEEN = 50;
const LONGEST_FOUND = 5;
const LONGEST_START = 40;

export function isTotalsLine(line: string): boolean {
  const opening = TOTALS_OPENING.exec(line);
  return opening !== null && AFTER_TOTALS.test(line.slice(opening[0].length));
}

/** Totals, a closing balance, a page number, a count of rows or a closing mark. */
export function isFooterLine(line: string): boolean {
  const words = line.slice(0, 200).replace(ORNAMENTS, "");
  return isTotalsLine(line) || CLOSING_LINES.some((pattern) => pattern.test(words));
}

/** A footer's page numbers and counts change from file to file. */
const withoutDigits = (text: string): string => text.replace(/\d+/g, "0");
const unindented = (line: string): string => line.replace(/^[\s",;|]+/, "");

/** The lines from the first that looks like a footer, unless the rows above have such lines too. */
function likelyFooter(lines: readonly string[]): readonly string[] {
  const first = lines.findIndex(isFooterLine);
  const footer = first >= 2 && lines.length - first <= LONGEST_FOUND ? lines.slice(first) : [];
  // Below a subtotal the rows go on, while a closing remark has words alone.
  return footer.every((line) => isFooterLine(line) || !/^\W{0,9}\d|[,;\t|]"?[^\s",;|]/.test(line)) ? footer : [];
}

/** Counts only lines that are not blank. */
export class Footer {
  /** How many lines must be held back until the input ends. */
  readonly heldLines: number;
  /** Every record above it has been read. A run that stops earlier says nothing of a footer, even if it has come. */
  isReached = false;
  readonly #settings: Settings;
  readonly #inferred: ReadOptions | undefined;
  #skipped = 0;
  #skippedNote: string | undefined;
  #remark: string | undefined;

  /** With `inferred`, a footer that is beyond doubt is skipped undeclared, and its options are put there. */
  constructor(settings: Settings, inferred: ReadOptions | undefined, notes: Notes) {
    this.heldLines = settings.footerLines ?? (settings.detect && inferred ? LINES_SEEN : 0);
    this.#settings = settings;
    this.#inferred = inferred;
    // Added now, so that their order among the notes does not depend on when the input ends.
    notes.add("SKIPPED_LINES", () => this.isReached ? this.#skippedNote : undefined);
    notes.add("FOOTER", () => this.isReached ? this.#remark : undefined);
  }

  get skipped(): number {
    return this.isReached ? this.#skipped : 0;
  }

  /** How many of the held lines to skip. */
  settle(lines: readonly string[]): number {
    const isDeclared = this.#settings.footerLines !== undefined;
    const footer = isDeclared ? this.#declared(lines) : this.#found(lines);
    if (footer.length === 0) return 0;
    const reason = isDeclared ? "as footerLines says" : "as a footer";
    const count = countOf(footer.length, "line");
    this.#skippedNote = `Skipped ${count} at the end, ${reason}: ${quoteList(footer, "and", 3)}`;
    this.#skipped = footer.length;
    return footer.length;
  }

  /** Takes the last lines of a file that was read as it is. A last row of totals has a note of its own. */
  remarkOn(lines: readonly string[]): void {
    const footer = this.#settings.footerLines === undefined ? likelyFooter(lines.slice(-LINES_SEEN)) : [];
    if (footer.length === 0 || footer.length === 1 && isTotalsLine(footer[0]!)) return;
    const message = `The file seems to end in a footer, from ${quote(footer[0])} on`;
    this.#remark = `${message}: set footerLines: ${footer.length} to skip it`;
  }

  #declared(lines: readonly string[]): readonly string[] {
    const { footerStart } = this.#settings;
    if (footerStart === undefined) return lines;
    const start = withoutDigits(unindented(footerStart));
    const first = lines.findIndex((line) => withoutDigits(unindented(line)).startsWith(start));
    return first < 0 ? [] : lines.slice(first);
  }

  #found(lines: readonly string[]): readonly string[] {
    const footer = likelyFooter(lines);
    if (footer.length === 0 || !footer.every(isFooterLine)) {
      this.remarkOn(lines);
      return [];
    }
    // Its first words, without the date or the amount that may follow them.
    const [footerStart] = /^.\d*[^\d",;|\t:]*/.exec(unindented(footer[0]!).slice(0, LONGEST_START))!;
    Object.assign(this.#inferred!, { footerLines: footer.length, footerStart: footerStart.split("  ")[0]!.trim() });
    return footer;
  }
}
