import { type Fault, stated } from "../../core/fault.ts";
import { countOf } from "../../core/quote.ts";
import type { RawRecord } from "./raw_record.ts";

/** What it takes to find the records of a file. */
export interface Syntax {
  readonly shape: "delimited" | "fixed-width" | "json-lines" | "json-array";
  readonly delimiter: string;
  readonly quote: string | false;
  readonly escape: string | undefined;
  /** Backslashes are those of a database's dump. */
  readonly dump?: boolean | undefined;
  readonly excelText?: boolean | undefined;
  /** JSON Lines whose objects may each take several lines. */
  readonly isPretty?: boolean | undefined;
  /** Where a JSON array stands inside an object. */
  readonly recordPath?: string | undefined;
  readonly comment: string | undefined;
  /** The data stands in a Markdown code fence, whose lines are skipped. */
  readonly fenced: boolean;
  /** Lines before this one are skipped unseen. */
  readonly firstLine: number;
  readonly maxRecordLength: number;
}

/** Counts of the lines that held no record. */
export interface SkippedLines {
  blank: number;
  comment: number;
  fence: number;
}

export function noSkippedLines(): SkippedLines {
  return { blank: 0, comment: 0, fence: 0 };
}

/** Finds one record after another in input that arrives piece by piece. */
export interface Splitter {
  /** Fills in the next record. False when the input so far holds no more. A Fault ends the run. */
  next(record: RawRecord): boolean | Fault;
  /** Whether it would take a plain record at the window's place as just that, so that a batch may read ahead. */
  readonly allowsBatch?: boolean;
}

/** In place of the number of lines that a record spans. */
export const NEEDS_MORE_TEXT = 0;

export const FENCE = "```";

export function recordTooLong(maxRecordLength: number): Fault {
  return stated(
    "RECORD_TOO_LONG",
    `Expected a record of at most ${countOf(maxRecordLength, "character")}, got a longer one: ` +
      "raise maxRecordLength if that is right",
    { maxRecordLength },
  );
}
