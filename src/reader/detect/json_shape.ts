// Tells JSON from other text, and JSON Lines from one array.
import { kindOf } from "../../core/kinds.ts";
import type { Settings } from "../options.ts";
import { valueEnd } from "../tokenize/json_values.ts";
import { depthChange } from "../tokenize/object_lines.ts";
import { FENCE } from "../tokenize/splitter.ts";
import type { Sample } from "./sample.ts";

export interface JsonStart {
  readonly shape: "json-lines" | "json-array";
  /** How many of the lines are comments above an array. */
  readonly skipped: number;
  /** Objects take several lines. */
  readonly isPretty?: boolean;
  /** The file's only object, as far as the sample has it. */
  readonly loneObject?: string | undefined;
}

const JSON_LINES: JsonStart = { shape: "json-lines", skipped: 0 };

/** Whether the user gave objects, which have no header whatever the options say of text. */
export function holdsObjects({ input }: Sample): boolean {
  if (typeof input === "string") return false;
  return input.map(kindOf).find((kind) => ["string", "Array", "Object"].includes(kind)) === "Object";
}

/** Undefined unless the text looks like JSON. */
export function jsonStartOf(sample: Sample, lines: readonly string[], settings: Settings): JsonStart | undefined {
  const { comment, delimiter, detect, recordPath, format = recordPath && "json" } = settings;
  if (holdsObjects(sample)) return JSON_LINES;
  if (format !== "json" && (delimiter !== undefined || !detect)) return undefined;
  if (typeof sample.input === "string" && !/[[{]/.test(sample.input)) return undefined;
  const commentMarks = [...comment === undefined ? [] : [comment], ...detect ? ["//", "#"] : []];
  const trimmed = lines.map((line) => line.trimStart());
  const filled = trimmed.filter((line) => line !== "" && !commentMarks.some((mark) => line.startsWith(mark)));
  const opening = filled.slice(0, 2).map((line) => line.slice(0, 200)).join("").replace(/\s/g, "");
  const isArray = format === "json"
    ? opening[0] === "[" || recordPath !== undefined
    : /^\[(?:$|[{\["\]]|null|-?\d{1,99}[,.])/.test(opening);
  if (isArray && typeof sample.input === "string") {
    const above = trimmed.slice(0, trimmed.indexOf(filled[0]!));
    return { shape: "json-array", skipped: above.some((line) => line !== "") ? above.length : 0 };
  }
  const objects = filled.filter((line) => /^\{\s{0,99}(?:"[^"]|\})/.test(line));
  if (!/^\{(?:$|["}])/.test(opening)) return objects.length > filled.length / 2 ? JSON_LINES : undefined;
  if (typeof sample.input !== "string") return JSON_LINES;
  const [first = "", second = ""] = filled;
  const ending = first.trimEnd().at(-1);
  // A line of JSON Lines that is cut off after a comma has another object below it, and no key or item.
  const goesOn = second[0] === '"' || first.includes("[") && depthChange(first, 0, first.length) > 1;
  const isPretty = ending === "{" || ending === "[" || ending === "," && goesOn;
  return {
    ...JSON_LINES,
    isPretty,
    loneObject: loneObjectIn(filled.filter((line) => !line.startsWith(FENCE)), isPretty),
  };
}

function loneObjectIn(lines: readonly string[], isPretty: boolean): string | undefined {
  if (!isPretty && lines.length > 1) return undefined;
  const text = lines.join("\n");
  let end = 0;
  do end = valueEnd(text, end + 1, text.length); while (text[end] === ",");
  return text.slice(end + 1).trim() === "" ? text : undefined;
}
