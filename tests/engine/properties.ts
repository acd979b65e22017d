// Random files for random schemas. They stand apart from their tests so that a long fuzzing run can use them too.
import assert from "node:assert/strict";
import fc from "fast-check";
import { RowParser } from "@tamis/tamis";
import { chunked, utf8 } from "../rows/support/bytes.ts";
import { parsed } from "../rows/support/results.ts";
import { columns } from "./support.ts";

const WIDTH = 40;
const JSON_TOKEN = /^(?:-?\d[\d.]*|true|false)$/;

const FORMATS = {
  delimited: {
    line: (cells, { delimiter = ",", quote = '"' }, quotesAll) =>
      cells.map((cell) =>
        quote && (quotesAll || [delimiter, quote, "\n", "\r"].some((sign) => cell.includes(sign)))
          ? quote + cell.replaceAll(quote, quote + quote) + quote
          : cell
      ).join(delimiter),
  },
  "fixed-width": {
    place: (index, { length }) => ({ start: index * (WIDTH + length) + 1, end: index * (WIDTH + length) + WIDTH }),
    line: (cells, _, padsLeft, gap) =>
      cells.map((cell) => [cell, " ".repeat(WIDTH - [...cell].length)][padsLeft ? "toReversed" : "slice"]().join(""))
        .join(gap).replace(padsLeft ? / {40}$/ : / {37}$/, ""),
  },
  json: {
    line: (cells, _, quotesAll) =>
      `{${
        cells.map((cell, index) =>
          `"c${index}":${cell === "" ? "null" : !quotesAll && JSON_TOKEN.test(cell) ? cell : JSON.stringify(cell)}`
        )
      }}`,
  },
};

const DAMAGE = ["", '"', "'", ",", ";", "\n", "\r", "\r\n", "\n\n", " ", "\\", "#", "\0", "\n,\n", "\ufeff"].map(utf8);
const BAD_BYTES = [[0xe9], [0xc3], [0xc0, 0xaf], [0xed, 0xa0, 0x80], [0xf4, 0x90, 0x80, 0x80]];

function validCellsOf({ build, cells }) {
  const parse = build().build();
  return cells.filter((cell) => parse(cell).ok);
}

export const files = fc.record({
  columns: fc.array(columns.filter((column) => validCellsOf(column).length > 0), { minLength: 1, maxLength: 4 }),
  format: fc.constantFrom("delimited", ...Object.keys(FORMATS)),
  options: fc.record({
    delimiter: fc.constantFrom(";", "\t", " ", ".", "::"),
    quote: fc.constantFrom("'", false),
    comment: fc.constantFrom("#", "1", "é", " a"),
    nullValues: fc.constant(["1", "a"]),
    shortRows: fc.constantFrom("pad", "reject"),
    widthUnit: fc.constantFrom("bytes", "characters"),
    stopOnError: fc.nat(200),
    maxRecordLength: fc.integer({ min: 200, max: 2000 }),
    encoding: fc.constantFrom("utf-8", "utf-8", "windows-1252"),
  }, { requiredKeys: [] }).chain((all) => fc.subarray(Object.entries(all)).map(Object.fromEntries)),
  maxIssues: fc.constantFrom(0, 3, 1000),
  /** Detection needs a longer file. */
  detect: fc.constantFrom(false, false, false, true),
  hasExtraColumn: fc.boolean(),
  gap: fc.constantFrom("", "|"),
  isSchemaReversed: fc.boolean(),
  /** One cell in so many may be any. */
  oddEvery: fc.constantFrom(20, 20, 100, 3),
  lineEnd: fc.constantFrom("\n", "\r\n"),
  seed: fc.integer({ min: 1 }),
  damage: fc.array(fc.oneof({ weight: 20, arbitrary: fc.constantFrom(...DAMAGE) }, fc.constantFrom(...BAD_BYTES)), {
    maxLength: 4,
  }),
  chunkSizes: fc.array(fc.integer({ min: 100, max: 30_000 }), { minLength: 1 }),
});

function bytesOf({ columns, format, options, detect, hasExtraColumn, gap, oddEvery, lineEnd, seed, damage }) {
  const below = (count) => (seed = seed * 48271 % 0x7fffffff) % count;
  const pick = (list) => list[below(list.length)];
  const pools = columns.map((column) => [validCellsOf(column), column.cells]);
  if (hasExtraColumn) pools.push([["x", "é", "1"], ["", "a\nb"]]);
  const rows = Array.from(
    { length: detect ? 1500 : 200 },
    () => pools.map(([valid, all]) => pick(below(oddEvery) > 0 ? valid : all)),
  );
  if (format === "delimited") rows.unshift(pools.map((_, index) => `c${index}`));
  const bytes = [
    ...utf8(rows.map((cells) => FORMATS[format].line(cells, options, below(4) === 0, gap) + lineEnd).join("")),
  ];
  for (const inserted of damage) bytes.splice(below(bytes.length), below(3), ...inserted);
  return Uint8Array.from(bytes);
}

export function fileOf(file) {
  const { format, maxIssues, detect } = file;
  const columns = file.columns.map((
    { build },
    index,
  ) => [`c${index}`, build(FORMATS[format].place?.(index, file.gap))]);
  const parser = RowParser(file.isSchemaReversed ? columns.toReversed() : columns, {
    ...file.options,
    format,
    maxIssues,
    detect,
  });
  return { parser, bytes: bytesOf(file) };
}

export const checkAgreesWithParse = fc.asyncProperty(files, async (file) => {
  const { parser, bytes } = fileOf(file);
  assert.deepEqual(await parser.check(chunked(bytes, [120, ...file.chunkSizes])), parsed(parser, bytes).report);
});
