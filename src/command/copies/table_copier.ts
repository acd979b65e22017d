import type { Dialect, Note, Report } from "../../../mod.ts";
import { cellBatchesOf } from "../../reader/source/cell_batches.ts";
import { asText } from "../../reader/tokenize/raw_record.ts";
import { cellsAt, isBlankCell, TypedQueue } from "../../reader/tokenize/typed_queue.ts";
import { SAMPLE_ROWS } from "../../reader/detect/typed_structure.ts";
import { csvCell } from "../../reader/tokenize/typed_record.ts";
import type { Input } from "../inputs.ts";
import { Refusal } from "../refusal.ts";
import { RowSet } from "../row_set.ts";
import type { Copies } from "./copies.ts";
import type { Rejected } from "./cutter.ts";

const CSV: Dialect = { format: "delimited", encoding: "utf-8", delimiter: ",", quote: '"' };

const AS_CSV = {
  code: "COPIED_AS_CSV",
  message: "The file has no lines to copy, so its rows were written as CSV, with plain numbers and ISO dates",
};

const encoder = /* @__PURE__ */ new TextEncoder();

/**
 * Sorts the rows of a workbook or a Parquet file into the copies, as CSV. It takes a reading of its own once the
 * verdicts are in, since the first leaves out the columns that the schema does not name.
 */
export class TableCopier {
  readonly #input: Input;
  readonly #copies: Copies;
  readonly #rejectedLines = new RowSet();
  #firstLine = Infinity;

  constructor(input: Input, copies: Copies) {
    this.#input = input;
    this.#copies = copies;
    const misnamed = [copies.passed, copies.failed].find((copy) => /\.(?:xlsx|parquet)$/i.test(copy?.path ?? ""));
    if (misnamed !== undefined) {
      throw new Refusal(
        `Cannot write ${misnamed.path}: the rows of ${input.name} are copied as CSV, so name a .csv file`,
      );
    }
  }

  /** All above the first row's line is the head. */
  begin(_: Dialect, firstLine: number): void {
    this.#firstLine = firstLine;
  }

  reject({ line }: Rejected): void {
    this.#rejectedLines.add(line);
  }

  /** It holds nothing back, so it has no use for how far the reading has come. */
  settle(): void {}

  /** Takes the final report, and gives the notes to add to it. */
  async end({ complete, dialect: { headerLine = Infinity, footerLines = 0 } }: Report): Promise<Note[]> {
    if (!complete) return [];
    const copies = this.#copies;
    let head: { line: number; text: string }[] | undefined = [];
    const endHead = (): void => {
      if (head === undefined) return;
      const header = head.filter(({ line }) => line >= headerLine).map(({ text }) => text).join("").trimEnd();
      copies.likeness.demand(this.#input.name, { format: "workbook or Parquet", header });
      // With its blank lines, so that `skipLines` fits the copy too.
      const lines = head.map(({ line, text }, index) => "\n".repeat(line - (head![index - 1]?.line ?? 0) - 1) + text);
      copies.addHead(encoder.encode(lines.join("")), "", CSV.encoding);
      head = undefined;
    };

    let last: { line: number; text: string }[] = [];
    for await (const batch of csvLines(this.#input)) {
      const rows = [...last, ...batch];
      last = rows.splice(Math.max(rows.length - footerLines, 0));
      let [passed, failed] = ["", ""];
      for (const row of rows) {
        if (row.line < this.#firstLine) head?.push(row);
        else if (this.#rejectedLines.has(row.line)) failed += row.text;
        else passed += row.text;
      }
      if (passed === "" && failed === "") continue;
      endHead();
      copies.passed?.add(encoder.encode(passed), "", CSV.encoding);
      copies.failed?.add(encoder.encode(failed), "", CSV.encoding);
      await copies.flushIfFull(CSV);
    }
    endHead();
    const footer = encoder.encode(last.map(({ text }) => text).join(""));
    return [AS_CSV, ...await copies.endInput(CSV, footer, false)];
  }
}

/** Every row with every column, a batch at a time. Each is as wide as the widest of the first ones, or wider. */
async function* csvLines(input: Input): AsyncGenerator<{ line: number; text: string }[]> {
  let queue: TypedQueue | undefined;
  let width: number | undefined;

  function* flush({ batches, origin }: TypedQueue): Generator<{ line: number; text: string }[]> {
    width ??= Math.max(...batches.map(({ columns }) => columns.length));
    for (const batch of batches.splice(0)) {
      yield batch.lines.flatMap((line, row) => {
        const cells = cellsAt(batch, row, width);
        if (origin.names === undefined && cells.every(isBlankCell)) return [];
        return { line, text: `${cells.map((cell) => csvCell(asText(cell))).join(",")}\n` };
      });
    }
  }

  for await (const batch of cellBatchesOf(input, (names) => names.map(() => true))!) {
    if (batch.fault !== undefined) throw new Refusal(`Cannot copy the rows of ${input.name}: ${batch.fault.message}`);
    queue ??= new TypedQueue(batch.origin);
    queue.push(batch);
    if (width !== undefined || queue.length >= SAMPLE_ROWS) yield* flush(queue);
  }
  yield* flush(queue!);
}
