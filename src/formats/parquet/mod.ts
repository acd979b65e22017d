/**
 * Reads a Parquet file with any RowParser.
 *
 * @module
 */
export type { TableSource } from "../../reader/source/cell_batches.ts";
export type { BinarySource } from "../binary/binary_source.ts";
export { parquet } from "./parquet.ts";
