import { demand, demandKnownOptions } from "../core/options.ts";
import { demandTableFit, type Table } from "../engine/table/table.ts";
import { hasPositions } from "../reader/columns.ts";
import { mergeOptions, type Settings, withDefaults } from "../reader/options.ts";

/** How to write rows. What is left out follows the options that the parser was made with. */
export interface WriteOptions {
  /** `"json"` is JSON Lines. Defaults to fixed-width where columns have `start`, and else to delimited. */
  format?: "delimited" | "fixed-width" | "json" | undefined;
  /** What stands between cells. Defaults to a comma. */
  delimiter?: string | undefined;
  /** The character around cells that need one, or `false` to throw for those. Defaults to `"`. */
  quote?: string | false | undefined;
  /** Defaults to true for delimited output and false for fixed-width. JSON has none. */
  header?: boolean | undefined;
  /** In delimited output, puts `'` before text that a spreadsheet would run as a formula. Defaults to true, except in a dump. */
  escapeFormulas?: boolean | undefined;
}

/** The settings with which the output is to be read back. */
export type WriteSettings = Settings & {
  format: NonNullable<WriteOptions["format"]>;
  delimiter: string;
  header: boolean;
  escapeFormulas: boolean;
};

/** Throws unless the options make sense for the table. */
export function writeSettings(table: Table, options: WriteOptions): WriteSettings {
  demandKnownOptions(options, ["format", "delimiter", "quote", "header", "escapeFormulas"]);
  // A dump has no quotes, so to ask for them is to ask for CSV.
  const dump = table.options.dump === true && !options.quote;
  const { escapeFormulas = !dump, ...dialect } = options;
  demand(typeof escapeFormulas === "boolean", "escapeFormulas to be true or false", escapeFormulas);
  const settings = withDefaults({
    ...table.options.dump && { keepEmptyText: true },
    ...mergeOptions(table.options, dialect, false),
    dump,
  });
  const {
    format = hasPositions(table.columns) ? "fixed-width" : "delimited",
    delimiter = ",",
    header = format === "delimited",
  } = settings;
  demandTableFit(table, settings, format === "fixed-width");
  return { ...settings, format, delimiter, header: header && format !== "json", escapeFormulas };
}
