import type { Dialect, Note, ReadOptions, WriteOptions } from "../../../mod.ts";
import { hasPositions } from "../../reader/columns.ts";
import { nameByPosition } from "../../reader/layout/repeats.ts";
import { textDecoder } from "../../reader/text_decoder.ts";
import { tableOf } from "../../rows/row_parser.ts";
import { hasOneLayout, type Schema } from "../schema_file.ts";

/** A note if `--valid`, whose dialect is fixed, is written in a way that the schema itself rules out. */
export function readBackNotes(schema: Schema, output: WriteOptions, input: Dialect): Note[] {
  const obstacles = hasOneLayout(schema) ? obstaclesIn(declaredBy(schema, input), output) : ["several layouts"];
  if (obstacles.length === 0) return [];
  const message = `The schema declares ${obstacles.join(", ")}, so it will not read --valid back: ` +
    "--passed copies the valid records as the input has them";
  return [{ code: "NO_READ_BACK", message }];
}

/** A schema from another copy of the package does not show its options, but the way it read the input shows some. */
function declaredBy(schema: Schema, { format, quote, headerLine }: Dialect): ReadOptions {
  const table = tableOf(schema);
  if (table !== undefined) {
    // A header of `column1,column2` is read as one, whatever the schema declares.
    const isNamedByPosition = table.columns.every(({ name }, index) => name === nameByPosition(index));
    const options = isNamedByPosition && table.options.detect !== false
      ? { ...table.options, header: true }
      : table.options;
    return hasPositions(table.columns) ? { format: "fixed-width", ...options } : options;
  }
  if (format === "fixed-width") return { format };
  return format === "delimited" ? { quote: quote ?? false, header: headerLine !== undefined } : {};
}

function obstaclesIn(declared: ReadOptions, output: WriteOptions): string[] {
  const { format, encoding, delimiter, quote, header } = declared;
  if (format === "fixed-width") return ["fixed-width positions"];
  const isTable = output.format === "delimited";
  const differs = {
    format: format !== output.format,
    encoding: textDecoder(encoding ?? "utf-8").encoding !== "utf-8",
    // Only detection takes a file for JSON or for TSV, and a declared delimiter turns that off.
    delimiter: isTable ? delimiter !== output.delimiter : format !== "json",
    detect: declared.detect === false && (isTable ? (delimiter ?? ",") !== output.delimiter : format !== "json"),
    quote: isTable && quote !== output.quote,
    header: isTable && !header,
    skipLines: Boolean(declared.skipLines),
    footerLines: Boolean(declared.footerLines) && declared.footerStart === undefined,
    unitsRow: isTable && declared.unitsRow === true,
    dump: declared.dump === true,
    recordPath: true,
  };
  return Object.entries(differs).flatMap(([option, isObstacle]) => {
    const value = declared[option as keyof ReadOptions];
    return isObstacle && value !== undefined ? [`${option}: ${JSON.stringify(value)}`] : [];
  });
}
