// What the first lines of a file say about it.
import { kindOf } from "../../core/kinds.ts";
import type { Settings } from "../options.ts";
import { asText } from "../tokenize/raw_record.ts";
import { FENCE } from "../tokenize/splitter.ts";
import type { Sample } from "./sample.ts";

export function linesOf({ input }: Sample): string[] {
  return typeof input === "string"
    ? input.split(/\r\n?|\n/)
    : input.map((item) => kindOf(item) === "Object" ? "{}" : asText(item));
}

/** How far down a fence around JSON is looked for. A table's is skipped with whatever else is above its header. */
const MOST_LINES_ABOVE_FENCE = 10;

const isFence = (line: string): boolean => line.startsWith(FENCE) && /^[\w ]*$/.test(line.slice(FENCE.length));

/** First lines that are no data: Excel's `sep=;`, or those that lead into a Markdown code fence. */
export function openingLine(lines: readonly string[], settings: Settings): { skipped: number; delimiter?: string } {
  const index = lines.findIndex((line) => line.trim() !== "");
  const line = lines[index]?.trimStart() ?? "";
  if (!settings.detect) return { skipped: 0 };
  const delimiter = /^"?sep=([^"])"?[ ,;\t|]{0,999}$/i.exec(line)?.[1];
  if (delimiter !== undefined) return { skipped: index + 1, delimiter };
  if (isFence(line)) return { skipped: index + 1 };
  const fence = lines.slice(0, MOST_LINES_ABOVE_FENCE).findIndex(isFence);
  // After a quote, the fence could be part of a cell.
  const leadsToJson = /^[[{]/.test(lines[fence + 1] ?? "") && !lines.slice(0, fence + 1).join("").includes('"');
  return { skipped: leadsToJson ? fence + 1 : 0 };
}
