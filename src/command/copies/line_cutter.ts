import type { Dialect } from "../../../mod.ts";
import { lastLines } from "../../reader/detect/text_tail.ts";
import { Finder } from "../../reader/tokenize/finder.ts";
import { isPadding } from "../../reader/tokenize/text_window.ts";
import { markLength } from "./code_units.ts";
import { type Cutter, lostTrack, type Place, type Rejected, type TakeRecords } from "./cutter.ts";
import { recordCursor } from "./record_cursor.ts";
import { afterLines } from "./record_separators.ts";

const LINE_END = /\r\n?|\n/g;

export interface Cursor {
  at: number;
  line: number;
  /** Moves to the start of the line, or to the end of a text that lacks it. */
  moveTo(target: number): number;
}

/** Walks down the physical lines of a text. */
export class LineCursor implements Cursor {
  at = 0;
  line: number;
  readonly #units: string;
  readonly #lineFeeds = new Finder("\n");
  readonly #returns = new Finder("\r");

  constructor(units: string, line: number) {
    this.#units = units;
    this.line = line;
  }

  moveTo(target: number): number {
    const units = this.#units;
    let { at, line } = this;
    for (; line < target && at < units.length; line++) {
      const lineFeed = this.#lineFeeds.find(units, at);
      const carriageReturn = this.#returns.find(units, at);
      at = carriageReturn < lineFeed - 1 ? carriageReturn + 1 : lineFeed + 1;
    }
    this.line = line;
    this.at = Math.min(at, units.length);
    return this.at;
  }
}

/** For records that begin on a line of their own. Blank lines and comments among them stay with the valid ones. */
export class LineCutter implements Cutter {
  readonly headEnd: number;
  readonly #lineEnd: string;
  readonly #cursorAt: (units: string, line: number) => Cursor;
  #line: number;

  constructor(units: string, firstLine: number, dialect: Dialect) {
    const hasLineEnds = dialect.recordLength === undefined;
    this.#cursorAt = hasLineEnds ? (units, line) => new LineCursor(units, line) : recordCursor(dialect);
    this.headEnd = Math.max(markLength(units), this.#cursorAt(withoutPadding(units), 1).moveTo(firstLine));
    this.#lineEnd = !hasLineEnds ? "" : /\r\n|\n|\r(?!$)/.exec(units)?.[0] ?? "\n";
    this.#line = firstLine;
  }

  cut(units: string, { line }: Pick<Place, "line">, rejected: readonly Rejected[], take: TakeRecords): number {
    const cursor = this.#cursorAt(units, this.#line);
    for (const { line, raw } of rejected) {
      take(false, cursor.at, cursor.moveTo(line));
      if (cursor.at === units.length) throw lostTrack();
      take(true, cursor.at, cursor.moveTo(line + 1 + (raw.match(LINE_END)?.length ?? 0)));
    }
    take(false, cursor.at, cursor.moveTo(line));
    this.#line = cursor.line;
    return cursor.at;
  }

  /** Like `cut` where all records are valid, for code units that are bytes. Undefined if it takes `cut` after all. */
  skipValid(bytes: Uint8Array, { line }: Place): number | undefined {
    const end = this.#lineEnd === "" ? undefined : afterLines(bytes, line - this.#line);
    if (end !== undefined) this.#line = line;
    return end;
  }

  cutRest(units: string, _rows: number, rejected: readonly Rejected[], take: TakeRecords): number {
    return this.cut(withoutPadding(units), { line: Infinity }, rejected, take);
  }

  /** Where a footer of so many lines begins. */
  footerStart(units: string, footerLines: number): number {
    if (this.#lineEnd !== "") return lastLines(units, footerLines)[0]?.start ?? 0;
    const cursor = this.#cursorAt(units, this.#line);
    const starts: number[] = [];
    for (let start = cursor.at; start < units.length; start = cursor.at) {
      if (lastLines(units.slice(start, cursor.moveTo(cursor.line + 1)), 1).length > 0) starts.push(start);
    }
    return starts.at(-footerLines) ?? 0;
  }

  separatorAfter(lastUnit: string): string {
    return lastUnit === "\n" || lastUnit === "\r" ? "" : this.#lineEnd;
  }
}

function withoutPadding(units: string): string {
  let end = units.length;
  while (end > 0 && isPadding(units.charCodeAt(end - 1))) end--;
  return units.slice(0, end);
}
