import { extname } from "node:path";
import type { WriteOptions } from "../../../mod.ts";
import { STANDARD_STREAM } from "../inputs.ts";
import { Refusal } from "../refusal.ts";

const JSON_LINES: WriteOptions = { format: "json" };
const delimited = (delimiter: string): WriteOptions => ({ format: "delimited", delimiter, quote: '"', header: true });

const FORMATS = new Map([
  [".csv", delimited(",")],
  [".tsv", delimited("\t")],
  [".jsonl", JSON_LINES],
  [".ndjson", JSON_LINES],
]);

/** The format that an output's name asks for, however the input was written. */
export function formatOf(flag: string, path: string): WriteOptions {
  const format = path === STANDARD_STREAM ? JSON_LINES : FORMATS.get(extname(path).toLowerCase());
  if (format !== undefined) return format;
  throw new Refusal(`${flag}: Expected a name that ends in .csv, .tsv or .jsonl, or -, got ${JSON.stringify(path)}`);
}
