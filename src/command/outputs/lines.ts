import type { RowParser, WriteOptions } from "../../../mod.ts";

export type Writer<Row> = Pick<RowParser<Row>, "write">;

/** Makes one line at a time. */
export interface Lines<Row> {
  /** Empty where the format has none. */
  readonly header: string;
  lineOf(row: Row): string;
}

/** `write` pulls its rows, and here they are pushed. As it is lazy, it asks for exactly one row for each line. */
export function linesOf<Row>(writer: Writer<Row>, format: WriteOptions): Lines<Row> {
  let current: Row;
  function* rows(): Generator<Row> {
    while (true) yield current;
  }
  const lines = writer.write(rows(), format);
  return {
    header: format.header ? lines.next().value! : "",
    lineOf(row): string {
      current = row;
      return lines.next().value!;
    },
  };
}
