import type { Settings } from "../../reader/options.ts";
import type { Syntax } from "../../reader/tokenize/splitter.ts";
import type { Dialect } from "../results.ts";
import type { Input } from "./input.ts";

/** How the file was found to be written, as its report says it. */
export function reportedDialect(
  input: Input,
  syntax: Syntax,
  settings: Settings,
  headerLine: number | undefined,
): Dialect {
  const { shape, delimiter, quote, recordPath } = syntax;
  const { origin, decoder, filter: { footer, recordLength } } = input;
  return {
    format: origin?.format ?? (shape.startsWith("json") ? "json" : shape),
    encoding: decoder.encoding,
    ...origin?.sheet !== undefined && { sheet: origin.sheet },
    ...shape === "delimited" && origin === undefined && { delimiter, ...quote !== false && { quote } },
    ...headerLine !== undefined && { headerLine },
    ...footer.skipped > 0 && { footerLines: footer.skipped },
    ...shape === "json-array" && recordPath !== undefined && { recordPath },
    ...recordLength !== undefined &&
      { recordLength, ...settings.widthUnit === "bytes" && { widthUnit: "bytes" } },
  };
}
