// What must hold for every file. They stand apart from their tests so that a long fuzzing run can use them too.
import assert from "node:assert/strict";
import fc from "fast-check";
import { FieldParser, IntegerParser, RowParser, StringParser } from "@tamis/tamis";
import { chunked, joined, utf8 } from "./bytes.ts";
import { watchingGeneratedCode } from "./engines.ts";
import { parsed, plain, streamed } from "./results.ts";
import { columnsOf, inputOf, schemasWithRows } from "./schemas.ts";
import { fileOf, recordsOf, tableColumns, tables } from "./tables.ts";

const chunkSizes = fc.oneof(fc.constant([1]), fc.array(fc.integer({ min: 1, max: 40 }), { minLength: 1 }));

function assertCountsAddUp({ results, report }) {
  const rows = results.filter(({ row }) => row !== undefined);
  assert.deepEqual(rows.map(({ row }) => row), Array.from({ length: report.rows }, (_, index) => index + 1));
  assert.equal(report.valid, rows.filter(({ ok }) => ok).length);
  assert.equal(report.rows, report.valid + report.rejected);
  const issues = results.flatMap(({ issues = [] }) => issues);
  assert.equal(report.counts.reduce((sum, { count }) => sum + count, 0), issues.length);
  assert.equal(report.ok, report.complete && issues.length === 0);
}

export const enginesAgree = fc.asyncProperty(schemasWithRows, async (sample) => {
  const input = inputOf(sample);
  const outcomes = [];
  for (const compile of [true, false]) {
    let calls: string[] = [];
    const parser = RowParser(columnsOf(sample, (name) => calls.push(name)), { ...sample.options, compile });
    const seen = await watchingGeneratedCode(async () => {
      const stream = parser.stream(input);
      const results = [];
      const callsByRow = [];
      for await (const result of stream) {
        assert.deepEqual(calls, [...new Set(calls)], "Expected at most one call for each cell");
        results.push(plain(result));
        callsByRow.push(calls);
        calls = [];
      }
      const { report } = stream;
      assertCountsAddUp({ results, report });
      assert.deepEqual(await parser.check(input), report);
      assert.deepEqual(calls, callsByRow.flat());
      const rows = results.filter(({ ok }) => ok).map(({ value }) => value);
      assert.deepEqual(plain(await parser.read(input)), { rows, report });
      outcomes.push({ results, report, callsByRow });
    });
    if (!compile) assert.equal(seen.made, 0);
  }
  assert.deepEqual(outcomes[0], outcomes[1]);
});

export const tablesReadBack = fc.asyncProperty(tables(), chunkSizes, fc.boolean(), async (table, sizes, compile) => {
  const { bytes, options } = fileOf(recordsOf(table), table.dialect);
  const parser = RowParser(tableColumns(table.dialect.format), { ...options, compile });
  const { rows, report } = await parser.read(chunked(bytes, sizes));
  assert.deepEqual(report.issues, []);
  assert.deepEqual(plain(rows), table.rows);
});

const damages = fc.record({
  record: fc.nat(),
  at: fc.nat(),
  removed: fc.constantFrom(0, 0, 1, 5, 1000),
  inserted: fc.constantFrom("", '"', "'", '"x"y', ",", ";", "\t", "|", "\\", "x", "\0", "{", "}", "]", "`"),
});

// With quotes in other records, an open quote may pair up with one of them, and no reader could tell.
export const damageStaysInItsRecord = fc.property(tables(""), damages, fc.boolean(), (table, damage, compile) => {
  const dialect = { ...table.dialect, decimal: ".", dates: "iso", quotesAll: false };
  const records = recordsOf({ rows: table.rows, dialect });
  const index = 1 + damage.record % (records.length - 1);
  const signs = [...records[index]];
  const removed = signs.splice(damage.at % signs.length, damage.removed, damage.inserted);
  records[index] = signs.join("");
  const { bytes, options } = fileOf(records, dialect);
  const { results, report } = parsed(RowParser(tableColumns(dialect.format), { ...options, compile }), bytes);
  assertCountsAddUp({ results, report });

  const values = results.map(({ value }) => value);
  assert.deepEqual(values.slice(0, index), table.rows.slice(0, index));
  // Only its quotes and brackets tell where an item of an array ends.
  if (dialect.format === "json-array" && /["\\{}\]]/.test(removed.join("") + damage.inserted)) return;
  const after = table.rows.slice(index + 1);
  assert.deepEqual(values.slice(values.length - after.length), after);
});

const TEXT_SCRAPS = [
  ...',,;\t|""\'\\\n\n\n\r #a1é😀\0\x1a\ufeff',
  "\r\n",
  "::",
  '""',
  "a,b\n",
  "sep=;\n",
  "```\n",
  "1,5",
];
const JSON_SCRAPS = [...'[]{}{},,::""\\\n\n\r 1-.eé\0', '"a"', '"b":', '{"a":1}', '{"a":1,"b":"x"}', "null", "```\n"];
const BYTE_SCRAPS = [[0xe9], [0xc3], [0x81], [0xff, 0xfe], [0xf0, 0x9f], [0xe9, 0xe9]].map((b) => Uint8Array.from(b));

const junkOptions = fc.record({
  format: fc.constantFrom("delimited", "json"),
  delimiter: fc.constantFrom(",", "::", " ", "\t"),
  quote: fc.constantFrom("'", false),
  escape: fc.constant("\\"),
  comment: fc.constantFrom("#", "::"),
  skipLines: fc.nat(2),
  header: fc.boolean(),
  shortRows: fc.constant("pad"),
  maxRecordLength: fc.integer({ min: 1, max: 30 }),
  detect: fc.boolean(),
}, { requiredKeys: [] });

function chunksDoNotMatter(openings: string[], scraps: string[]) {
  const scrap = fc.oneof(
    { weight: 60, arbitrary: fc.constantFrom(...scraps).map(utf8) },
    fc.constantFrom(...BYTE_SCRAPS),
  );
  const files = fc.tuple(fc.constantFrom(...openings), fc.array(scrap, { maxLength: 40, size: "max" }))
    .map(([opening, scraps]) => joined(utf8(opening), ...scraps));
  const parser = RowParser({ a: IntegerParser(), b: StringParser() });
  return fc.asyncProperty(files, junkOptions, chunkSizes, async (bytes, options, sizes) => {
    const whole = parsed(parser, bytes, { ...options, compile: false });
    assertCountsAddUp(whole);
    assert.deepEqual(await streamed(parser, chunked(bytes, sizes), options), whole);
    const text = new TextDecoder().decode(bytes);
    assert.deepEqual(await streamed(parser, chunked(text, sizes), options), parsed(parser, text, options));
  });
}

export const chunksDoNotMatterToText = chunksDoNotMatter(["", "a,b\n", "a,b\n", "a;b\r\n"], TEXT_SCRAPS);
export const chunksDoNotMatterToJson = chunksDoNotMatter(["", "[", '[{"a":1},', '{"a":1}\n'], JSON_SCRAPS);

const jsonValues = fc.oneof(
  fc.json({ maxDepth: 2, stringUnit: "binary" }),
  fc.constantFrom("-0", "1E+2", "0.10", "1e-7", '"\\u00e9\\/"', "[ 1 , {} ]", "true", "null", "12", '"x"'),
);
const jsonEdits = fc.array(fc.tuple(fc.nat(), fc.nat(1), fc.constantFrom("", ...'"\\,:{}[]0-+.eE \tu\x01')), {
  maxLength: 2,
});
const jsonObjects = fc.tuple(jsonValues, jsonValues, fc.constantFrom("", " "), jsonEdits).map(([a, b, gap, edits]) =>
  edits.reduce(
    (text, [at, removed, inserted]) => text.slice(0, at %= text.length) + inserted + text.slice(at + removed),
    `{${gap}"a":${gap}${a},${gap}"b"${gap}:${b}${gap}}`,
  )
);

function parseOrUndefined(text: string) {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}

const anyTwo = RowParser({ a: FieldParser({ trim: false }), b: FieldParser({ trim: false }) }, { format: "json" });

/** The reader keeps every digit of a large integer, and JSON.parse does not. */
function rounded(value) {
  if (typeof value !== "object" || value === null) return typeof value === "bigint" ? Number(value) : value;
  if (Array.isArray(value)) return value.map(rounded);
  return Object.fromEntries(Object.entries(value).map(([key, member]) => [key, rounded(member)]));
}

/** As a column sees it: keys match apart from their spacing, and blank text is null. */
function memberOf(object, name: string) {
  const key = Object.keys(object).find((key) => key.toLowerCase().replace(/[\s_.-]/g, "") === name);
  const value = object[name in object ? name : key] ?? null;
  return typeof value === "string" && value.trim() === "" ? null : value;
}

export const jsonAgreesWithPlatform = fc.property(fc.array(jsonObjects), fc.boolean(), (objects, compile) => {
  const lines = ['{"a":1,"b":2}', ...objects];
  const valid = lines.filter((line) => parseOrUndefined(line) !== undefined);
  for (const [text, items] of [[lines.join("\n"), lines], [`[${valid.join(",")}]`, valid]]) {
    const results = [...anyTwo.parse(text, { compile })];
    assert.equal(results.length, items.length);
    results.forEach((result, index) => {
      const wanted = parseOrUndefined(items[index]);
      if (result.ok) {
        return assert.deepEqual(rounded(result.value), { a: memberOf(wanted, "a"), b: memberOf(wanted, "b") });
      }
      // Where JSON.parse would round a number or drop a repeated key, the row is refused.
      const isStricter = result.issues.every(({ code }) => /RANGE|DUPLICATE/.test(code));
      assert.ok(wanted === undefined || isStricter, result.error);
    });
  }
});
