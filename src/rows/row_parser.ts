import { definitionOf, demandPlain } from "../core/definition.ts";
import type { StepLike } from "../core/maybe.ts";
import { type StandardProps, standardProps } from "../core/standard.ts";
import type { Plan } from "../engine/run/plan.ts";
import { type Table, tablePlan } from "../engine/table/table.ts";
import { type Columns, defineColumns, type RowOf } from "../reader/columns.ts";
import { mergeOptions, type RowOptions } from "../reader/options.ts";
import type { WriteOptions } from "../writer/options.ts";
import { writeRows } from "../writer/write.ts";
import { stateTable } from "./json_schema.ts";
import { OUTLINE, tableOutline } from "./outline.ts";
import { type RowReader, rowReader } from "./row_reader.ts";

/** Reads and checks the rows of delimited, fixed-width and JSON files. It never changes, and can serve many at once. */
export interface RowParser<Row> extends RowReader<Row, RowOptions<keyof Row & string>> {
  /** Standard Schema and Standard JSON Schema, both of one record. */
  readonly "~standard": StandardProps<Row>;
  /**
   * Gives a RowParser with one more check, which runs on each row whose cells all passed. What a passing step returns
   * is not used. An issue whose path names a column points at that cell.
   */
  rule(step: StepLike<Row, unknown>): RowParser<Row>;
  /** Like `rule`, but a failure is reported as a warning, and rejects nothing. */
  warn(step: StepLike<Row, unknown>): RowParser<Row>;
  /**
   * Gives the lines of a file that holds the rows, lazily, each with its line end. A value that the format cannot hold,
   * such as one too wide for its fixed-width slot, throws a RangeError.
   */
  write(rows: Iterable<Row>, options?: WriteOptions): Generator<string, void, undefined>;
  /** The same for rows that arrive one by one. */
  write(rows: AsyncIterable<Row>, options?: WriteOptions): AsyncGenerator<string, void, undefined>;
}

const definitions = new WeakMap<object, { table: Table; refine: (plan: Plan) => Plan }>();

/** The table behind a RowParser of this copy of the package. */
export function tableOf(parser: object): Table | undefined {
  return definitions.get(parser)?.table;
}

/** A RowParser like this one, of a changed table. */
export function withTable<Row>(parser: RowParser<Row>, changes: Partial<Table>): RowParser<Row> {
  const { table, refine } = definitions.get(parser)!;
  return rowParser({ ...table, ...changes }, refine);
}

/**
 * Makes a parser of rows from its columns.
 *
 * @example
 * ```ts
 * import assert from "node:assert/strict";
 * import { IntegerParser, RowParser, StringParser } from "@tamis/tamis";
 *
 * const people = RowParser({ id: IntegerParser().notNull().unique(), name: StringParser().notNull() });
 * const { rows, report } = await people.read("id,name\n1,Ada\nx,Boris\n");
 *
 * assert.deepEqual(rows, [{ id: 1, name: "Ada" }]);
 * assert.equal(report.issues[0]?.line, 3);
 * ```
 */
export function RowParser<const C extends Columns>(
  columns: C,
  options?: RowOptions<NoInfer<keyof RowOf<C> & string>>,
): RowParser<RowOf<C>> {
  return rowParser({ columns: defineColumns(columns), rules: [], options: mergeOptions({}, options, true) });
}

/** `refine` adds to the table's plan what columns and options cannot say. */
export function rowParser<Row>(table: Table, refine = (plan: Plan): Plan => plan): RowParser<Row> {
  function withRule(rule: StepLike<Row, unknown>, warns: boolean): RowParser<Row> {
    const step = definitionOf(rule);
    demandPlain(step, "a rule");
    return rowParser({ ...table, rules: [...table.rules, { step, warns }] }, refine);
  }
  const reader = rowReader<Row>(refine(tablePlan(table)), table.options, true, table);
  const parser: RowParser<Row> = {
    ...reader,
    "~standard": standardProps((record) => reader.parseRow(record as never), (exporter) => stateTable(table, exporter)),
    rule: (step) => withRule(step, false),
    warn: (step) => withRule(step, true),
    // Which overload applies shows only at run time.
    write: (rows, options) => writeRows(table, rows, options) as never,
  };
  Object.defineProperty(parser, OUTLINE, { value: () => tableOutline(table) });
  definitions.set(parser, { table, refine });
  return parser;
}
