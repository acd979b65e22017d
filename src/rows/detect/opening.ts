// What the first lines of a file say about it.
import { kindOf } from "../../core/kinds.ts";
import type { Settings } from "../options.ts";
import { asText } from "../records/raw_record.ts";
import { FENCE } from "../records/splitter.ts";
import type { Sample } from "./sample.ts";

export function linesOf({ input }: Sample): string[] {
  return typeof input === "string"
    ? input.split(/\r\n?|\n/)
    : input.map((item) => kindOf(item) === "Object" ? "{}" : asText(item));
}

/** A first line that is no data: Excel's `sep=;`, or the start of a Markdown code fence. */
export function openingLine(lines: readonly string[], settings: Settings): { skipped: number; delimiter?: string } {
  const index = lines.findIndex((line) => line.trim() !== "");
  const line = lines[index]?.trimStart() ?? "";
  if (!settings.detect) return { skipped: 0 };
  const delimiter = /^"?sep=([^"])"?[ ,;\t|]{0,999}$/i.exec(line)?.[1];
  if (delimiter !== undefined) return { skipped: index + 1, delimiter };
  return { skipped: line.startsWith(FENCE) && /^[\w ]*$/.test(line.slice(FENCE.length)) ? index + 1 : 0 };
}

/** Undefined unless the text looks like JSON. */
export function jsonShapeOf(
  sample: Sample,
  lines: readonly string[],
  settings: Settings,
): "json-lines" | "json-array" | undefined {
  const { comment, delimiter, format } = settings;
  if (typeof sample.input !== "string" && kindOf(sample.input[0]) === "Object") return "json-lines";
  if (format !== "json" && (delimiter !== undefined || !settings.detect)) return undefined;
  const filled = lines.map((line) => line.trimStart()).filter((line) =>
    line !== "" && !(comment && line.startsWith(comment))
  );
  const opening = filled.slice(0, 2).map((line) => line.slice(0, 200)).join("").replace(/\s/g, "");
  const isArray = format === "json" ? opening[0] === "[" : /^\[(?:$|[{\["\]]|null|-?\d{1,99}[,.])/.test(opening);
  if (isArray && typeof sample.input === "string") return "json-array";
  const objects = filled.filter((line) => /^\{\s{0,99}(?:"[^"]|\})/.test(line));
  return /^\{(?:$|["}])/.test(opening) || objects.length > filled.length / 2 ? "json-lines" : undefined;
}
