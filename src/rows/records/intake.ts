import { ItemQueue, ItemSplitter } from "./item_splitter.ts";
import { JsonArraySplitter } from "./json_array_splitter.ts";
import { LineSplitter } from "./line_splitter.ts";
import { RawRecord } from "./raw_record.ts";
import { noSkippedLines, type SkippedLines, type Splitter, type Syntax } from "./splitter.ts";
import { TextWindow } from "./text_window.ts";

/** Where input waits to be split: text, or records that the user has told apart. */
export type Intake = TextWindow | ItemQueue;

export function splitterFor(intake: Intake, syntax: Syntax, skipped: SkippedLines): Splitter {
  if (intake instanceof ItemQueue) return new ItemSplitter(intake, syntax, skipped);
  return syntax.shape === "json-array"
    ? new JsonArraySplitter(intake, syntax)
    : new LineSplitter(intake, syntax, skipped);
}

/** The first records of input that is all at hand, each in a RawRecord of its own. */
export function splitAll(input: string | readonly unknown[], line: number, syntax: Syntax, limit: number): RawRecord[] {
  const intake = typeof input === "string" ? new TextWindow() : new ItemQueue();
  intake.line = line;
  if (intake instanceof ItemQueue) intake.items.push(...input);
  else {
    intake.push(input as string);
    intake.close(false);
  }
  const splitter = splitterFor(intake, syntax, noSkippedLines());
  const records: RawRecord[] = [];
  for (
    let record = new RawRecord();
    records.length < limit && splitter.next(record) === true;
    record = new RawRecord(record)
  ) {
    records.push(record);
  }
  return records;
}
