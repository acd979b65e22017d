import { FieldParser, type Note, RowParser, type RowSuccess, type WriteOptions } from "../../../mod.ts";
import { countOf } from "../../report/text/words.ts";
import type { Stretch } from "../../rows/scan.ts";
import { cannot, Refusal } from "../refusal.ts";
import { hasOneLayout, type Schema } from "../schema_file.ts";
import type { Destination } from "./destination.ts";
import { type Lines, linesOf, type Writer } from "./lines.ts";

/** Writes the valid rows of one file. */
export class ValidRows {
  readonly format: WriteOptions;
  readonly #destination: Destination;
  readonly #lines: Lines<unknown>;
  /** What would be written without escapes, where the format has any. */
  readonly #unescaped: Lines<unknown> | undefined;
  #escapedCells = 0;
  #escapedByScan = 0;

  /** A file without a schema may have no columns, and a RowParser needs one. */
  constructor(schema: Schema | undefined, format: WriteOptions, destination: Destination) {
    this.format = format;
    this.#destination = destination;
    if (schema === undefined) {
      this.#lines = { header: "", lineOf: () => format.format === "json" ? "{}\n" : "" };
      return;
    }
    const writer = writerFor(schema, format);
    this.#lines = linesOf(writer, format);
    const escapes = format.format === "delimited" && format.escapeFormulas !== false;
    if (escapes) this.#unescaped = linesOf(writer, { ...format, escapeFormulas: false });
  }

  addHeader(): Promise<void> | void {
    const { header } = this.#lines;
    this.#escapedCells += apostrophesIn(header) - apostrophesIn(this.#unescaped?.header ?? header);
    return this.#destination.write(header);
  }

  add({ value, line }: Pick<RowSuccess<unknown>, "value" | "line">): Promise<void> | void {
    let text: string;
    try {
      text = this.#lines.lineOf(value);
    } catch (error) {
      throw cannotPut(line, error);
    }
    // An escape is one more apostrophe.
    if (this.#unescaped !== undefined && text.includes("'")) {
      this.#escapedCells += apostrophesIn(text) - apostrophesIn(this.#unescaped.lineOf(value));
    }
    return this.#destination.write(text);
  }

  /** Takes the lines that a scan has made itself. */
  addWritten({ written, escapedFormulas = 0 }: Stretch): Promise<void> | void {
    if (written === undefined) return;
    this.#escapedByScan = escapedFormulas;
    return this.#destination.writeUtf8(written);
  }

  notes(): Note[] {
    const escaped = this.#escapedCells + this.#escapedByScan;
    if (escaped === 0) return [];
    const cells = countOf(escaped, "cell");
    const message = `Put ' before ${cells} of the valid rows that a spreadsheet would run as a formula`;
    return [{
      code: "ESCAPED_FORMULAS",
      message: `${message}: --no-escape-formulas or .jsonl keeps such text as it is`,
    }];
  }
}

function cannotPut(line: number, error: unknown): Refusal {
  return cannot(`put line ${line} in --valid`, error);
}

/** What a scan threw, with the line named if it could not write a row. */
export function unwritable(error: unknown): unknown {
  const { unwrittenLine } = Object(error);
  return unwrittenLine === undefined ? error : cannotPut(unwrittenLine, error);
}

function writerFor(schema: Schema, { format }: WriteOptions): Writer<unknown> {
  if (hasOneLayout(schema)) return schema;
  if (format === "json") return RowParser({ type: FieldParser(), row: FieldParser() }) as Writer<unknown>;
  throw new Refusal("--valid: A MultiRowParser's rows have several layouts, so they make no table: name a .jsonl file");
}

function apostrophesIn(text: string): number {
  return text.length - text.replaceAll("'", "").length;
}
