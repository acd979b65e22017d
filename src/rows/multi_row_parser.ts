import { expected, Fault } from "../core/fault.ts";
import { demand, demandCount, demandKnownOptions } from "../core/options.ts";
import { quote, quoteList } from "../core/quote.ts";
import type { Infer } from "../core/standard.ts";
import { codePointCount } from "../core/text.ts";
import type { Plan, RecordReader } from "../engine/run/plan.ts";
import { bindTables, demandTableFit, type Table } from "../engine/table/table.ts";
import type { FileView } from "../reader/layout/file_view.ts";
import { joinedRecords } from "../reader/layout/record_length.ts";
import { type TagPosition, tagReader } from "../reader/layout/tags.ts";
import { mergeOptions, type ReadOptions, type RowOptions, type Settings } from "../reader/options.ts";
import { NO_SLOT } from "../reader/tokenize/raw_record.ts";
import { tableOf } from "./row_parser.ts";
import { type RowReader, rowReader } from "./row_reader.ts";

export type { TagPosition };

/** The tagged union of some layouts' rows. */
export type TaggedRow<Layouts> = {
  [Tag in keyof Layouts]: { type: `${Tag & (string | number)}`; row: Infer<Layouts[Tag]> };
}[keyof Layouts];

/** Reads files whose records have several layouts. */
export interface MultiRowParser<Row> extends RowReader<Row> {}

/** What a layout's own options decide. The rest belong to the file. */
const LAYOUT_OPTIONS = [
  "nullValues",
  "shortRows",
  "longRows",
  "extraColumns",
  "primaryKey",
  "uniqueKeys",
  "foreignKeys",
];

/**
 * Makes a parser that picks a RowParser for each record by its tag. A layout describes the whole record, so the columns
 * of a delimited one include the tag's cell, while a JSON one may leave out its key. There is no header unless the options say so.
 *
 * @example
 * ```ts
 * import assert from "node:assert/strict";
 * import { IntegerParser, MultiRowParser, RowParser, StringParser } from "@tamis/tamis";
 *
 * const batch = MultiRowParser({ start: 1, end: 1 }, {
 *   H: RowParser({ sender: StringParser({ start: 2, end: 9 }) }),
 *   D: RowParser({ cents: IntegerParser({ start: 2, end: 7 }) }),
 * });
 * const { rows } = await batch.read("HACME\nD004250\n");
 *
 * assert.deepEqual(rows, [{ type: "H", row: { sender: "ACME" } }, { type: "D", row: { cents: 4250 } }]);
 * ```
 */
export function MultiRowParser<const Layouts extends Record<string, RowReader<unknown, never> & { rule: unknown }>>(
  tag: TagPosition,
  layouts: Layouts,
  options?: ReadOptions,
): MultiRowParser<TaggedRow<Layouts>> {
  demandKnownOptions(tag, "cell" in Object(tag) ? ["cell"] : "key" in Object(tag) ? ["key"] : ["start", "end"]);
  if ("cell" in tag) demandCount("cell", tag.cell, 1);
  else if ("key" in tag) demand(typeof tag.key === "string" && tag.key !== "", "key to be a name", tag.key);
  else {
    demandCount("start", tag.start, 1);
    demandCount("end", tag.end, tag.start);
  }
  const tables = new Map(
    Object.entries(layouts).map(([type, parser]) => {
      const table = tableOf(parser);
      demand(table !== undefined, `layout ${quote(type)} to be a RowParser`, parser);
      const fits = type === type.trim() && (!("end" in tag) || codePointCount(type) <= tag.end - tag.start + 1);
      demand(fits, "each tag to fit in its place, and to have no space around it", type);
      return [type, table];
    }),
  );
  demand(tables.size > 0, "at least one layout", 0);
  return rowReader(
    taggedPlan({ ...tag }, tables),
    mergeOptions(fileOptionsOf([...tables.values()]), options, false),
    false,
  );
}

/** An option for the whole file that a layout declares is enforced too. */
function fileOptionsOf(tables: readonly Table[]): RowOptions {
  const options: Record<string, unknown> = {};
  for (const [name, value] of tables.flatMap((table) => Object.entries(table.options))) {
    if (LAYOUT_OPTIONS.includes(name)) continue;
    demand(!(name in options) || options[name] === value, `all layouts to agree on ${name}`, value);
    options[name] = value;
  }
  return options;
}

function taggedPlan(tag: TagPosition, tables: ReadonlyMap<string, Table>): Plan {
  const format = "cell" in tag ? "delimited" : "key" in tag ? "json" : "fixed-width";
  const types = [...tables.keys()];
  const unknownType = expected("UNKNOWN_RECORD_TYPE", `the record type ${quoteList(types, "or")}`, {
    context: { types },
  });
  function settingsOf(table: Table, settings: Settings): Settings {
    // A delimited layout that leaves out the tag would otherwise read every cell one place early.
    return { ..."cell" in tag && { extraColumns: "reject" }, ...table.options, ...settings };
  }
  return {
    columns: undefined,
    defaultFormat: format,
    expectsHeader: false,
    demandFit(settings): void {
      demand((settings.format ?? format) === format, `the format "${format}", where the tag is`, settings.format);
      for (const table of tables.values()) demandTableFit(table, settingsOf(table, settings), format === "fixed-width");
    },
    bind(file, purpose, notes): RecordReader | Fault {
      const joined = "end" in tag ? joinedTagged(tag, tables, file) : undefined;
      if (joined !== undefined) return joined;
      const { slot, typeOf } = tagReader(tag, file);
      const sampleTypes = file.sample.map((record) => record.rejected ? undefined : typeOf(record));
      const readers = bindTables(
        [...tables].map(([type, table]) => {
          const sample = file.sample.filter((_, index) => sampleTypes[index] === type);
          const settings = settingsOf(table, file.settings);
          return {
            table,
            file: {
              ...file,
              header: undefined,
              sample,
              settings,
              isTagged: true,
              tagKey: "key" in tag ? tag.key : undefined,
            },
            usedWidth: "end" in tag ? tag.end : 0,
          };
        }),
        purpose,
        notes,
      );
      if (Fault.is(readers)) return readers;
      const layouts = new Map(types.map((type, index) => [type, { type, read: readers[index]! }]));
      return (record) => {
        const found = typeOf(record);
        const layout = layouts.get(found);
        if (record.rejected) return undefined;
        if (layout !== undefined) return { type: layout.type, row: layout.read(record) };
        record.reject(unknownType.about(found), null, found === "" ? NO_SLOT : slot);
      };
    },
  };
}

function joinedTagged(
  tag: { start: number; end: number },
  tables: ReadonlyMap<string, Table>,
  file: FileView,
): Fault | undefined {
  const columns = [...tables.values()].flatMap(({ columns }) => columns);
  const width = columns.reduce((widest, { field: { end = 0 } }) => Math.max(widest, end), tag.end);
  return joinedRecords(file, width, (text) => tables.has(text.slice(tag.start - 1, tag.end).trim()));
}
