/**
 * Reads a sheet of an Excel workbook (xlsx) with any RowParser.
 *
 * @module
 */
export type { TableSource } from "../../reader/source/cell_batches.ts";
export type { BinarySource } from "../binary/binary_source.ts";
export { workbook, type WorkbookOptions } from "./workbook.ts";
