import type { BatchColumn } from "../../engine/cells/batch_column.ts";
import { WordTable } from "../../engine/loops/word_table.ts";
import { ESCAPED, NULL } from "../../reader/batch/vector.ts";
import type { Column } from "../../reader/columns.ts";
import { nullValuesOf } from "../cell_text.ts";
import type { CellWriter } from "../line_writer.ts";
import type { WriteSettings } from "../options.ts";
import type { ByteBuffer } from "./byte_buffer.ts";
import { type CellCopier, SPARE_ROOM, type WrittenText } from "./cell_copier.ts";
import { numberCopier } from "./numbers.ts";
import { temporalCopier } from "./temporal.ts";
import { booleanCopier, textCopier } from "./text.ts";

const encoder = /* @__PURE__ */ new TextEncoder();

/** One column of the output. */
interface OutputColumn {
  readonly source: BatchColumn;
  /** What stands before the cell. */
  readonly before: Uint8Array;
  readonly nullBytes: Uint8Array | undefined;
  readonly copy: CellCopier;
}

/** Writes the rows of batches straight from their vectors. */
export class BatchLines {
  readonly #cells: CellWriter;
  readonly #columns: readonly OutputColumn[];
  readonly #ending: Uint8Array;

  constructor(cells: CellWriter, columns: readonly Column[], sources: readonly BatchColumn[], settings: WriteSettings) {
    const byName = new Map(sources.map((source) => [source.plan.name, source]));
    this.#cells = cells;
    this.#ending = encoder.encode(`${cells.gaps.at(-1)}\n`);
    this.#columns = columns.map((column, index) => {
      const source = byName.get(column.name)!;
      const sample = sampler(cells, index);
      // A default is written cell by cell, as it may count as an escaped formula.
      const nullText = source.nullValue === null ? sample(null) : undefined;
      return {
        source,
        before: encoder.encode(cells.gaps[index]),
        nullBytes: nullText === undefined || nullText.length > SPARE_ROOM / 4 ? undefined : encoder.encode(nullText),
        copy: copierFor(source, nullValuesOf(column, settings), sample, settings.format === "json") ?? (() => false),
      };
    });
  }

  /** False if the LineWriter must make the whole line. Some of it may then have been added. */
  write(row: number, into: ByteBuffer): boolean {
    const columns = this.#columns;
    const start = into.length;
    let hasCopy = false;
    for (let index = 0; index < columns.length; index++) {
      const { source, before, nullBytes, copy } = columns[index]!;
      const { states, starts, ends } = source.vector;
      const state = states[row]!;
      into.reserve(before.length + ends[row]! - starts[row]! + SPARE_ROOM);
      into.addBytes(before);
      if (state <= ESCAPED && copy(row, into)) hasCopy = true;
      else if (state === NULL && nullBytes !== undefined) into.addBytes(nullBytes);
      else into.addText(this.#cells.cell(source.valueAt(row), index));
    }
    into.reserve(this.#ending.length);
    into.addBytes(this.#ending);
    return hasCopy && this.#cells.opensPlainly(into.bytes, start);
  }
}

function sampler(cells: CellWriter, index: number): WrittenText {
  return (value) => {
    try {
      return cells.cell(value, index);
    } catch {
      return undefined;
    }
  };
}

function copierFor(
  source: BatchColumn,
  nullValues: readonly string[],
  sample: WrittenText,
  isJson: boolean,
): CellCopier | undefined {
  const { vector, plan: { field: { type, nullValues: readAsNull = [] } } } = source;
  const form = source.loop && source.form;
  // Text that is among them has been read as null, unless the reading had another list.
  if (form === undefined || nullValues.some((word) => !readAsNull.includes(word))) return undefined;
  if (form.kind === "text") return textCopier(vector, isJson);
  if (form.kind === "boolean") return booleanCopier(vector, sample);
  const copy = "notation" in form ? numberCopier(vector, form, sample) : temporalCopier(vector, type, sample);
  const lookalikes = nullValues.filter((word) => /^-?\d/.test(word));
  return copy && lookalikes.length > 0 ? unlessAmong(lookalikes, copy) : copy;
}

/** A value whose text would read back as null needs another spelling. */
function unlessAmong(nullValues: readonly string[], copy: CellCopier): CellCopier {
  const words = new WordTable(nullValues.flatMap((word) => [word, `"${word}"`]));
  return (row, into) => {
    const start = into.length;
    if (copy(row, into) && words.indexOf(into.bytes, start, into.length) < 0) return true;
    into.length = start;
    return false;
  };
}
