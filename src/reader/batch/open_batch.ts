import type { PlainRecord } from "../layout/layout.ts";
import { DelimitedBatch, hasByteMarks } from "./delimited.ts";
import { FixedWidthBatch } from "./fixed_width.ts";
import { JsonBatch } from "./json.ts";
import type { BatchInput, TextBatch } from "./text_batch.ts";

/** The batch for a file's plain records. Undefined where only the splitter can read its dialect. */
export function openBatch(input: BatchInput, plain: PlainRecord): TextBatch | undefined {
  if (plain.shape === "json") return new JsonBatch(input, plain.shapes, plain.slots);
  // In UTF-16, even ASCII takes two bytes.
  if (plain.shape === "fixed-width") {
    return plain.inBytes && input.encoding.startsWith("utf-16") ? undefined : new FixedWidthBatch(input, plain);
  }
  if (!hasByteMarks(input.syntax) || plain.cells === 0) return undefined;
  return new DelimitedBatch(input, plain.trailing ? plain.cells + 1 : plain.cells, plain.trailing);
}
