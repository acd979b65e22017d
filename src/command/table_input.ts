// Tells a workbook or a Parquet file by its first bytes, and only then loads the code that reads it.
import { type BigIntStats, closeSync, openSync, readSync, statSync } from "node:fs";
import type { TableSource } from "../../mod.ts";
import type { BinarySource } from "../formats/binary/binary_source.ts";
import { file, randomAccessTo } from "../host/file.ts";
import { concatBytes } from "../reader/source/bytes.ts";
import { CELL_BATCHES, type CellBatch, cellBatchesOf, type WantedColumns } from "../reader/source/cell_batches.ts";
import { RANDOM_ACCESS } from "../reader/source/random_access.ts";
import { borrowedChunks, type Input, input, unchanged } from "./inputs.ts";
import { cannot, Refusal, trying } from "./refusal.ts";
import { withTemporaryFile } from "./temporary_file.ts";

type Format = TableSource["format"];

const HEAD_BYTES = 8;

/** An .xls goes to the workbook's reader too, which tells it from an encrypted .xlsx. */
function formatOf(head: Uint8Array): Format | undefined {
  const text = String.fromCharCode(...head.subarray(0, HEAD_BYTES));
  if (text.startsWith("PK\x03\x04") || text.startsWith("\xd0\xcf\x11\xe0")) return "xlsx";
  // A header may begin with PARENT, but has no control character in it.
  return /^PAR[1E]/.test(text) && (text.includes("\0") || text[4] === "\x15") ? "parquet" : undefined;
}

/** A live feed's first line must not be held back. */
const isTold = (head: Uint8Array): boolean =>
  head.length >= HEAD_BYTES || (head.length > 0 && head[0] !== 0x50 && head[0] !== 0xd0) || head.includes(0x0a);

export const isTable = (source: Input): boolean => CELL_BATCHES in source;

/** Gives the work the input as it is, or as a source of typed cells if it is a workbook or a Parquet file. */
export async function withFormat<T>(
  source: Input,
  sheet: string | undefined,
  work: (source: Input) => Promise<T>,
): Promise<T> {
  const { path, name, size } = source;
  const { head, whole } = size === undefined ? await peek(source) : { head: headOf(path), whole: source };
  const format = formatOf(head);
  if (sheet !== undefined && format !== "xlsx") throw new Refusal(`--sheet: Expected a workbook, and ${name} is none`);
  if (format === undefined) return await work(whole);
  const open = await opener(format, sheet);
  if (size !== undefined) {
    const stat = (): BigIntStats => statSync(path, { bigint: true });
    return await work(tableInput(source, unchanged(stat, batchesOf(open(file(path))))));
  }

  // Both formats have their index at the end, so a pipe goes to the disk first.
  return await withTemporaryFile(name, async (copy, append) => {
    for await (const chunk of borrowedChunks(whole)) await append(chunk);
    const access = randomAccessTo(copy.fd);
    const table = open({ ...whole, [RANDOM_ACCESS]: () => access });
    return await work(tableInput({ ...whole, size: access.size }, batchesOf(table)));
  });
}

async function opener(format: Format, sheet: string | undefined): Promise<(source: BinarySource) => TableSource> {
  if (format === "parquet") return (await import("../formats/parquet/mod.ts")).parquet;
  const { workbook } = await import("../formats/xlsx/mod.ts");
  return (source) => workbook(source, { sheet });
}

type Batches = (wanted: WantedColumns) => AsyncIterable<CellBatch>;

const batchesOf = (table: TableSource): Batches => (wanted) => cellBatchesOf(table, wanted)!;

function tableInput(source: Input, read: Batches): Input {
  async function* batches(wanted: WantedColumns): AsyncGenerator<CellBatch> {
    try {
      yield* read(wanted);
    } catch (error) {
      throw cannot(`read ${source.name}`, error);
    }
  }
  return { ...source, [CELL_BATCHES]: batches };
}

function headOf(path: string): Uint8Array {
  const descriptor = trying(`read ${path}`, () => openSync(path, "r"));
  try {
    const head = new Uint8Array(HEAD_BYTES);
    return head.subarray(0, trying(`read ${path}`, () => readSync(descriptor, head, 0, HEAD_BYTES, 0)));
  } finally {
    closeSync(descriptor);
  }
}

/** Reads the first bytes of a pipe, and gives an input that begins with them again. */
async function peek(source: Input): Promise<{ head: Uint8Array; whole: Input }> {
  const chunks = borrowedChunks(source);
  let head: Uint8Array = new Uint8Array();
  while (!isTold(head)) {
    const next = await chunks.next();
    if (next.done) break;
    head = concatBytes([head, next.value]);
  }
  async function* again(): AsyncGenerator<Uint8Array> {
    try {
      yield head;
      yield* chunks;
    } finally {
      await chunks.return(undefined);
    }
  }
  return { head, whole: input(source, again) };
}
