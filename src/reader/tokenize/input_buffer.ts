import { ItemQueue, ItemSplitter } from "./item_splitter.ts";
import { JsonArraySplitter } from "./json_array_splitter.ts";
import { LineSplitter } from "./line_splitter.ts";
import { RawRecord } from "./raw_record.ts";
import { noSkippedLines, type SkippedLines, type Splitter, type Syntax } from "./splitter.ts";
import { TextWindow } from "./text_window.ts";

/** Where input waits to be split: text, or records that the user has told apart. */
export type InputBuffer = TextWindow | ItemQueue;

export function splitterFor(buffer: InputBuffer, syntax: Syntax, skipped: SkippedLines): Splitter {
  if (buffer instanceof ItemQueue) return new ItemSplitter(buffer, syntax, skipped);
  return syntax.shape === "json-array"
    ? new JsonArraySplitter(buffer, syntax)
    : new LineSplitter(buffer, syntax, skipped);
}

/** The first records of input that is all at hand, each in a RawRecord of its own. */
export function splitAll(input: string | readonly unknown[], line: number, syntax: Syntax, limit: number): RawRecord[] {
  const buffer = typeof input === "string" ? new TextWindow() : new ItemQueue();
  buffer.line = line;
  if (buffer instanceof ItemQueue) buffer.items.push(...input);
  else {
    buffer.push(input as string);
    buffer.close(false);
  }
  const splitter = splitterFor(buffer, syntax, noSkippedLines());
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
