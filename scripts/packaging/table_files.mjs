// A workbook and a Parquet file for the consumer's schema, each with a good row and a bad one.
import { parquetWriteBuffer } from "hyparquet-writer";
import { gzipSync } from "node:zlib";
import { workbookOf } from "./workbook.mjs";

const COLUMNS = { id: [1, 2], note: ["café", "tea"], placed: ["2024-01-31", "2024-02-30"], total: [12.5, 3] };

function workbook() {
  const rows = [0, 1].map((row) => Object.values(COLUMNS).map((values) => values[row]));
  return workbookOf("Orders", [Object.keys(COLUMNS), ...rows]);
}

function parquet() {
  const columnData = Object.entries(COLUMNS).map(([name, data]) => ({ name, data }));
  return new Uint8Array(parquetWriteBuffer({ columnData, codec: "GZIP", compressors: { GZIP: gzipSync } }));
}

/** Each with the place of its bad cell. */
export const TABLE_FILES = [
  { name: "orders.xlsx", bytes: workbook(), place: "Orders!C3" },
  { name: "orders.parquet", bytes: parquet(), place: "row 2" },
];
