import { countOf, cut, printable, quote, quoteList } from "../core/quote.ts";
import { callOf, demandColumns, parserOptions } from "./column_call.ts";
import type { ColumnProfile, Profile } from "./results.ts";
import { commentLines, fits, indented, key, literal, memberLines } from "./source_text.ts";
import { namesId } from "./words.ts";

/** With fewer values, their range and their being all different say little about the next file. */
const ENOUGH_VALUES = 30;
/** In characters, for a comment at the end of a line. */
const LONGEST_LIST = 50;
const LONGEST_EXAMPLE = 24;

/** The notes that a reader of the module has to know of. */
const WARNINGS = ["REPEATED_HEADERS", "DOUBTFUL_HEADER", "DOUBTFUL_DELIMITER", "FIXED_WIDTH"];

/**
 * Writes a module whose default export is a RowParser that accepts every well-formed row of the profiled file. It
 * declares types, spellings and `notNull`; ranges and other rules are left to you, with what was seen in comments.
 * Throws a TypeError if the profile has no columns.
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
  const body = columns.flatMap((column) => commented(needsPairs ? pair(column) : property(column), column, rows));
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
  const names = [...new Set(["RowParser", ...columns.map((column) => callOf(column).builder)])].sort();
  const line = `import { ${names.join(", ")} } from "@tamis/tamis";`;
  return fits(line, 0) ? [line] : ["import {", ...indented(names.map((name) => `${name},`)), '} from "@tamis/tamis";'];
}

function preface({ rows, notes, report: { complete, rejected } }: Profile): string[] {
  const leftOut = rejected > 0 ? `, leaving out ${countOf(rejected, "malformed row")}` : "";
  return [
    `Inferred from ${countOf(rows, "row")}${leftOut}.${complete ? "" : " The file was not read to its end."}`,
    ...notes.filter(({ code }) => WARNINGS.includes(code)).map(({ message }) => `${message}.`),
  ];
}

/** The builder's call between two texts, on one line if it fits there. */
function callLines(before: string, column: ColumnProfile, after: string, depth: number): string[] {
  const { builder, options, notNull } = callOf(column);
  const hasOptions = Object.keys(options).length > 0;
  const opening = `${before}${builder}(`;
  const ending = `${notNull ? ".notNull()" : ""}${after}`;
  const line = `${opening}${hasOptions ? literal(options) : ""})${ending}`;
  if (fits(line, depth)) return [line];
  if (hasOptions) {
    if (fits(`${opening}{`, depth)) return [`${opening}{`, ...memberLines(options, depth), `})${ending}`];
    const argument = `${literal(options)},`;
    const lines = fits(argument, depth + 1) ? [argument] : ["{", ...memberLines(options, depth + 1), "},"];
    return [opening, ...indented(lines), `)${ending}`];
  }
  return notNull ? [`${opening})`, `  ${ending}`] : [line];
}

function property(column: ColumnProfile): string[] {
  const name = `${key(column.name)}:`;
  const lines = callLines(`${name} `, column, ",", 1);
  return fits(lines[0]!, 1) ? lines : [name, ...indented(callLines("", column, ",", 2))];
}

function pair(column: ColumnProfile): string[] {
  const name = `${literal(column.name)},`;
  const lines = callLines(`[${name} `, column, "],", 1);
  return lines.length === 1 && fits(lines[0]!, 1)
    ? lines
    : ["[", ...indented([name, ...callLines("", column, ",", 2)]), "],"];
}

function commented(lines: string[], column: ColumnProfile, rows: number): string[] {
  const note = column.note === undefined
    ? []
    : commentLines(`${column.type === "string" ? "Text, as" : "As numbers,"} ${column.note}.`, 1);
  const seen = column.note === undefined ? whatWasSeen(column, rows - column.nulls) : undefined;
  return [...note, ...lines.slice(0, -1), `${lines.at(-1)}${seen === undefined ? "" : ` // ${printable(seen)}`}`];
}

/** What would help to tighten the column. */
function whatWasSeen(column: ColumnProfile, values: number): string | undefined {
  const { name, type, distinct, distinctCapped, examples, min, max } = column;
  if (values === 0) return "no values";
  if (type === "object" || type === "array") return `${type}s`;
  if (type === "mixed") return "values of several types";
  if (values < ENOUGH_VALUES || type === "boolean") return undefined;
  const isUnique = distinct === values;
  if (type !== "string") {
    const [from, to] = [min, max].map((bound) => cut(String(bound)).replace("+00:00", "Z"));
    return from === to
      ? `always ${from}`
      : `from ${from} to ${to}${isUnique && namesId(name) ? ", all different" : ""}`;
  }
  const choices = quoteList(examples, "or");
  if (distinct === examples.length && choices.length <= LONGEST_LIST) {
    return `${distinct === 1 ? "always" : "one of"} ${choices}`;
  }
  const count = isUnique ? "all different" : `${distinctCapped ? "over " : ""}${countOf(distinct, "value")}`;
  const example = examples.find(({ length }) => length <= LONGEST_EXAMPLE);
  return example === undefined ? count : `${count}, like ${quote(example)}`;
}
