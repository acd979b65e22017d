import { parquetWriteBuffer } from "hyparquet-writer";

/** A Parquet file. Each column is its schema element, and its values as the writer takes them. */
export function parquetFile(columns, options?) {
  const entries = Object.entries(columns);
  return new Uint8Array(parquetWriteBuffer({
    columnData: entries.map(([name, [, data]]) => ({ name, data })),
    schema: [
      { name: "root", num_children: entries.length },
      ...entries.flatMap(([name, [elements]]) => {
        const [first, ...inner] = [elements].flat();
        return [{ name, repetition_type: "OPTIONAL", ...first }, ...inner];
      }),
    ],
    statistics: false,
    ...options,
  }));
}

export const TEXT = { type: "BYTE_ARRAY", converted_type: "UTF8" };
export const INT64 = { type: "INT64" };
export const DOUBLE = { type: "DOUBLE" };
export const DATE = { type: "INT32", converted_type: "DATE" };
export const timestamp = (unit, isAdjustedToUTC) => ({
  type: "INT64",
  logical_type: { type: "TIMESTAMP", unit, isAdjustedToUTC },
});
