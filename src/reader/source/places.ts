import type { TableOrigin } from "./cell_batches.ts";

/** `A` for 0, and `AA` for 26. */
export function columnLetters(column: number): string {
  const last = String.fromCharCode(0x41 + column % 26);
  return column < 26 ? last : columnLetters(Math.floor(column / 26) - 1) + last;
}

/** A name that a spreadsheet takes without quotes. One such as `Q1` would be taken for a cell. */
const BARE_NAME = /^(?![a-z]{1,3}\d+$)[\p{L}_][\p{L}\d_.]*$/iu;

/** Where a person finds a cell, or without a column the whole row: `Orders!C7`, `Orders!7:7`, or in Parquet `row 6`. */
export function placeOf({ sheet }: TableOrigin, line: number, column: number | undefined): string {
  if (sheet === undefined) return `row ${line - 1}`;
  const name = BARE_NAME.test(sheet) ? sheet : `'${sheet.replaceAll("'", "''")}'`;
  return `${name}!${column === undefined ? `${line}:` : columnLetters(column)}${line}`;
}
