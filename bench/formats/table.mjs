// The table that both formats hold: 200,000 orders of 7 columns, of which every thousandth has a bad quantity.
import { writeFileSync } from "node:fs";
import { draws } from "../workloads/random.mjs";

export const ROWS = 200_000;
export const BAD_ROWS = ROWS / 1000;
const HEADER = ["id", "email", "status", "quantity", "price", "placed", "paid"];

function* rows() {
  const draw = draws(2024);
  for (let id = 1; id <= ROWS; id++) {
    yield [
      id,
      `${draw.letters(6).toLowerCase()}${draw.digits(3)}@example.com`,
      draw.pick(["new", "paid", "sent", "returned"]),
      id % 1000 === 0 ? 0 : 1 + draw.below(50),
      draw.below(100_000) / 100,
      new Date(Date.UTC(2020, 0, 1 + draw.below(1500))),
      draw.below(2) === 1,
    ];
  }
}

/** With shared strings, as Excel writes them. */
export async function writeWorkbook(filename) {
  const { default: ExcelJS } = await import("exceljs");
  const book = new ExcelJS.stream.xlsx.WorkbookWriter({ filename, useSharedStrings: true, useStyles: true });
  const sheet = book.addWorksheet("Orders");
  for (const row of [HEADER, ...rows()]) sheet.addRow(row).commit();
  await book.commit();
}

/** As DuckDB writes it by default: Snappy, and row groups of 122,880. */
export async function writeParquet(path) {
  const { DuckDBInstance } = await import("@duckdb/node-api");
  const text = (cell) => cell instanceof Date ? cell.toISOString().slice(0, 10) : cell;
  writeFileSync(`${path}.csv`, [HEADER, ...rows()].map((row) => row.map(text).join()).join("\n"));
  const connection = await (await DuckDBInstance.create()).connect();
  await connection.run(`copy (from read_csv('${path}.csv', types = { price: 'decimal(9, 2)' })) to '${path}'`);
  connection.closeSync();
}
