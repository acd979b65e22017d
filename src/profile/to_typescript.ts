import { countOf } from "../core/quote.ts";
import { demandColumns, parserOptions } from "./column_call.ts";
import { importsOf, pair, property } from "./column_code.ts";
import { commented } from "./column_comments.ts";
import type { ColumnProfile, Profile } from "./results.ts";
import { commentLines, fits, indented, literal, memberLines } from "./source_text.ts";

/** The notes that a reader of the module has to know of. */
const WARNINGS = ["REPEATED_HEADERS", "DOUBTFUL_HEADER", "DOUBTFUL_DELIMITER", "FIXED_WIDTH"];

/**
 * Writes a module whose default export is a RowParser that accepts every well-formed row of the profiled file. It
 * declares types, spellings and `notNull`; ranges and other rules are left to you, with what was seen in comments.
 * A strict profile gives the schema that most rows follow instead. Throws a TypeError if the profile has no columns.
 *
 * @example
 * ```ts
 * import assert from "node:assert/strict";
 * import { profile, toTypeScript } from "@tamis/tamis";
 *
 * const source = toTypeScript(await profile("id;price\n1;12,5\n2;\n"));
 *
 * assert.match(source, /id: IntegerParser\(\)\.notNull\(\),/);
 * assert.match(source, /price: FloatParser\(\{ decimal: "," \}\),/);
 * ```
 */
export function toTypeScript(profile: Profile): string {
  demandColumns(profile);
  const { columns, rows } = profile;
  const options = parserOptions(profile);
  // An object would move names such as "2024" to the front, and would not keep `__proto__` at all.
  const needsPairs = columns.some(({ name }) => /^(?:0|[1-9]\d*|__proto__)$/.test(name));
  const [open, close] = needsPairs ? "[]" : "{}";
  const body = columns.flatMap((column) => commented(needsPairs ? pair(column) : property(column, 1), column, 1, rows));
  const closing = `${close}, ${literal(options)});`;
  return [
    ...importLines(columns),
    "",
    ...preface(profile).flatMap((sentence) => commentLines(sentence, 0)),
    `export default RowParser(${open}`,
    ...indented(body),
    ...Object.keys(options).length === 0
      ? [`${close});`]
      : fits(closing, 0)
      ? [closing]
      : [`${close}, {`, ...memberLines(options, 0), "});"],
    "",
  ].join("\n");
}

function importLines(columns: readonly ColumnProfile[]): string[] {
  const names = [...new Set(["RowParser", ...columns.flatMap(importsOf)])].sort();
  const line = `import { ${names.join(", ")} } from "@tamis/tamis";`;
  return fits(line, 0) ? [line] : ["import {", ...indented(names.map((name) => `${name},`)), '} from "@tamis/tamis";'];
}

function preface({ rows, columns, notes, report: { complete, rejected } }: Profile): string[] {
  const leftOut = rejected > 0 ? `, leaving out ${countOf(rejected, "malformed row")}` : "";
  return [
    `Inferred from ${countOf(rows, "row")}${leftOut}.${complete ? "" : " The file was not read to its end."}`,
    ...columns.some(({ rules }) => rules) ? ["It states what most of them follow, and rejects the others."] : [],
    ...notes.filter(({ code }) => WARNINGS.includes(code)).map(({ message }) => `${message}.`),
  ];
}
