// What must hold for every sieve. They stand apart from their tests so that a long fuzzing run can use them too.
import assert from "node:assert/strict";
import fc from "fast-check";
import { RowParser } from "@tamis/tamis";
import { fieldOf } from "../../../src/builders/builder_state.ts";
import { cellLanguage } from "../../../src/rows/sieve/cell_language.ts";
import { BEYOND_ASCII, Languages } from "../../../src/rows/sieve/languages.ts";
import { patternLanguage } from "../../../src/rows/sieve/pattern_language.ts";
import { sureFaults } from "../../../src/rows/sieve/sure_faults.ts";
import { chunked, utf8 } from "../support/bytes.ts";
import { parsed } from "../support/results.ts";
import { columns, holds, regexes, shortTexts } from "./support.ts";

/** How much each property has tried of what the sieve is sure of. */
export const tried = { matches: 0, cells: 0, faults: 0 };

export const patternsTakeOnlyWhatMatches = fc.property(
  regexes,
  fc.array(shortTexts, { minLength: 40 }),
  (regex, texts) => {
    const language = patternLanguage(new Languages(), regex);
    for (const text of texts.filter((text) => holds(language, text))) {
      tried.matches++;
      assert.match(text, new RegExp(regex));
    }
  },
);

const SYMBOLS = Array.from({ length: BEYOND_ASCII + 1 }, (_, symbol) => symbol);
const choices = fc.array(fc.nat(), { minLength: 40, maxLength: 40 });

export const sureCellsPass = fc.property(columns, fc.array(choices, { minLength: 10 }), (column, walks) => {
  const builder = column.build();
  const languages = new Languages();
  const start = cellLanguage(languages, fieldOf(builder));
  const sure = column.cells.filter((cell) => holds(start, cell));
  for (const walk of walks) {
    let [text, rest] = ["", start];
    for (const choice of walk) {
      const open = SYMBOLS.filter((symbol) => rest.after(symbol) !== languages.nothing);
      if (open.length === 0) break;
      const symbol = open[choice % open.length];
      text += symbol === BEYOND_ASCII ? ["é", "😀", "\u0301"][choice % 3] : String.fromCharCode(symbol);
      rest = rest.after(symbol);
      if (rest.hasEmptyText) sure.push(text);
    }
  }
  tried.cells += sure.length;
  for (const text of sure) assert.ok(builder.build()(text).ok, JSON.stringify(text));
});

const nearMisses = fc.string({ unit: fc.constantFrom(..."0011259..,--+ eExnafiNtTUSaB1kg"), maxLength: 6 });

export const sureFaultsAreRight = fc.property(columns, fc.array(nearMisses, { minLength: 60 }), (column, texts) => {
  const builder = column.build();
  const languages = new Languages();
  if (cellLanguage(languages, fieldOf(builder)) === languages.nothing) return;
  const faultOf = sureFaults(languages, fieldOf(builder));
  for (const text of [...column.cells, ...texts, "nan", "-inf", "x".repeat(5000)]) {
    const bytes = utf8(`,${text},`);
    const fault = faultOf(bytes, 1, bytes.length - 1);
    if (fault === undefined) continue;
    tried.faults++;
    assert.deepEqual(builder.build()(text).issues?.map(({ code }) => code), fault.codes, JSON.stringify(text));
  }
});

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

function sureCellsOf({ build, cells }) {
  const language = cellLanguage(new Languages(), fieldOf(build()));
  return cells.filter((cell) => holds(language, cell));
}

const files = fc.record({
  columns: fc.array(columns.filter((column) => sureCellsOf(column).length > 0), { minLength: 1, maxLength: 4 }),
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
  const pools = columns.map((column) => [sureCellsOf(column), column.cells]);
  if (hasExtraColumn) pools.push([["x", "é", "1"], ["", "a\nb"]]);
  const rows = Array.from(
    { length: detect ? 1500 : 200 },
    () => pools.map(([sure, all]) => pick(below(oddEvery) > 0 ? sure : all)),
  );
  if (format === "delimited") rows.unshift(pools.map((_, index) => `c${index}`));
  const bytes = [
    ...utf8(rows.map((cells) => FORMATS[format].line(cells, options, below(4) === 0, gap) + lineEnd).join("")),
  ];
  for (const inserted of damage) bytes.splice(below(bytes.length), below(3), ...inserted);
  return Uint8Array.from(bytes);
}

export const checkAgreesWithParse = fc.asyncProperty(files, async (file) => {
  const { format, maxIssues, detect, chunkSizes } = file;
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
  const bytes = bytesOf(file);
  // Only a large file is sifted.
  const source = Object.assign(chunked(bytes, [120, ...chunkSizes]), { size: 2 ** 30 });
  assert.deepEqual(await parser.check(source), parsed(parser, bytes).report);
});
