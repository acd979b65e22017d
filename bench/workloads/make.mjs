import { appendFileSync, writeFileSync } from "node:fs";
import { draws } from "./random.mjs";

const ROWS_PER_WRITE = 10_000;

function jsonValue({ type }, cell) {
  const isTyped = type === "boolean"
    ? /^(true|false)$/.test(cell)
    : ["integer", "float"].includes(type) && !Number.isNaN(+cell);
  return isTyped ? JSON.parse(cell) : cell;
}

const LINES = {
  csv: (_, cells) => cells.map((cell) => /[",\n]/.test(cell) ? `"${cell.replaceAll('"', '""')}"` : cell).join(","),
  fixed: (columns, cells) => cells.map((cell, index) => cell.padEnd(columns[index].width)).join(""),
  jsonl: (columns, cells) =>
    JSON.stringify(
      Object.fromEntries(
        columns.map((
          column,
          index,
        ) => [column.name, jsonValue(column, cells[index])]),
      ),
    ),
};

/** Writes the workload's file. Gives what a contender must find: the counts, and the sum of the valid rows' first cells. */
export function make({ columns, format, rows, badEvery }, path) {
  const draw = draws(2024);
  const faults = columns.flatMap(({ bad }, index) => bad.map((cell) => ({ index, cell })));
  const expected = { valid: 0, rejected: 0, sum: 0 };
  writeFileSync(
    path,
    format === "csv" ? `${columns.map(({ name }) => name)}\n` : "",
  );
  let text = "";
  for (let row = 1; row <= rows; row++) {
    const cells = columns.map(({ good }) => good(draw, row));
    if (row % badEvery === 0) {
      const { index, cell } = draw.pick(faults);
      cells[index] = cell;
      expected.rejected++;
    } else {
      expected.valid++;
      expected.sum += Number(cells[0]);
    }
    text += `${LINES[format](columns, cells)}\n`;
    if (row % ROWS_PER_WRITE === 0 || row === rows) {
      appendFileSync(path, text);
      text = "";
    }
  }
  return expected;
}
