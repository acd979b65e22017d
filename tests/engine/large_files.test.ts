import assert from "node:assert/strict";
import { test } from "node:test";
import fc from "fast-check";
import { DateParser, fromTableSchema, IntegerParser, RowParser, StringParser } from "@tamis/tamis";
import { chunked, latin1, utf8 } from "../rows/support/bytes.ts";
import { parsed } from "../rows/support/results.ts";
import { checkAgreesWithParse } from "./properties.ts";

const ROWS = 40_000;
const linesOf = (line: (id: number) => string) => Array.from({ length: ROWS }, (_, index) => line(index + 1)).join("");

const columns = (place = (_start, _end) => ({})) => ({
  id: IntegerParser(place(1, 6)).notNull().minValue(1),
  name: StringParser(place(7, 18)).notNull().maxLength(12),
  born: DateParser(place(19, 28)),
});
const people = RowParser(columns());
const born = (id: number) => id % 1000 === 0 ? "2023-02-29" : id % 100 === 0 ? "2024-02-29" : "1999-12-31";
const csv = (name = (_id) => "Ada") => `id,name,born\n${linesOf((id) => `${id},${name(id)},${born(id)}\n`)}`;

const padded = (cells) => cells.map((cell, index) => cell.padEnd([6, 12, 10][index])).join("");

/** Gives the report, which is that of reading every row. */
async function checked(parser, bytes, options?) {
  const report = await parser.check(chunked(bytes, [2 ** 18]), options);
  assert.deepEqual(report, parsed(parser, bytes, options).report);
  return { report };
}

const SUITED = {
  "CSV": [people, csv()],
  "CSV with CRLF and padding": [people, csv(() => " Ada ").replaceAll("\n", "\r\n")],
  "CSV with quotes, line breaks and emoji": [people, csv((id) => id % 2 ? '"a,""b"""' : '"配送\n👍 é"')],
  "fixed-width": [
    RowParser(columns((start, end) => ({ start, end }))),
    linesOf((id) => `${String(id).padStart(6)}${"Zoë".padEnd(12)}${born(id)}\n`),
  ],
  "JSON Lines": [people, linesOf((id) => `{"id": ${id}, "name": "Ada", "born": "${born(id)}", "more": null}\n`)],
  "a Table Schema": [
    fromTableSchema({
      fields: [
        { name: "id", type: "integer", constraints: { minimum: 1 } },
        { name: "name", type: "string", constraints: { pattern: "[A-Z][a-z]+", enum: ["Ada"] } },
        { name: "born", type: "date" },
      ],
    }),
    csv(),
  ],
};

for (const [name, [parser, text]] of Object.entries(SUITED)) {
  test(`check counts the rows of ${name}`, async () => {
    const { report } = await checked(parser, utf8(text), { maxIssues: 30 });
    assert.deepEqual([report.valid, report.counts], [ROWS - 40, [{
      column: "born",
      code: "INVALID_FORMAT",
      count: 40,
    }]]);
    assert.equal(report.issues.at(-1).row, 30_000);
  });
}

for (const [name, join] of Object.entries({ CSV: (cells) => cells.join(), "fixed-width": padded })) {
  test(`check counts the bad cells of ${name} past maxIssues`, async () => {
    const parser = RowParser(columns((start, end) => name === "CSV" ? {} : { start, end }), { header: false });
    const faults = [["0", "Ada", ""], ["1x", "Zoë", "2023-04-31"], ["1", "", "2024-02-28"], ["2.5", "é", "soon"]];
    const lines = linesOf((id) => `${join(faults[id % 4])}\r\n`.repeat(2));
    const { report } = await checked(parser, utf8(lines), { maxIssues: 10 });
    assert.equal(report.rejected, 2 * ROWS);
    assert.deepEqual(report.counts.map(({ column, code, count }) => [column, code, count / ROWS]), [
      ["id", "INVALID_FORMAT", 1],
      ["born", "INVALID_FORMAT", 1],
      ["id", "BELOW_MINIMUM", 0.5],
      ["name", "REQUIRED", 0.5],
    ]);
  });
}

const SAMPLES = {
  "a byte-order mark, and another in a row": utf8(`\ufeff${csv((id) => id === 2 ? "\ufeffAda Lovelace" : "Ada")}`),
  "UTF-8": utf8(csv((id) => id % 3 ? "Zoë" : "👍".repeat(id % 14))),
  "Windows-1252": latin1(csv((id) => id % 3 ? "Ada" : "Zoë")),
  "Windows-1252 right after it": latin1(csv((id) => id === 1200 ? "Zoë" : "Ada")),
  "a stray byte": latin1(csv((id) => id === 9000 ? "Zo\xeb" : "Zo\xc3\xab")),
  "an open quote in the first row": utf8(csv((id) => id === 1 || id === 500 ? '"Ada' : "Ada")),
  "an open quote in the second row": utf8(csv((id) => id === 2 || id === 500 ? '"Ada' : "Ada")),
  "a Markdown rule": utf8(csv().replaceAll(",", "|").replace("\n", "\n---|---|---\n")),
};

for (const [name, bytes] of Object.entries(SAMPLES)) {
  test(`check gives the report of parse for a sample with ${name}`, async () => {
    const { report } = parsed(people, bytes);
    assert.ok(report.valid > 8000);
    for (const size of [2 ** 18, 1001]) assert.deepEqual(await people.check(chunked(bytes, [size])), report);
  });
}

test("strings that come before bytes stay as they are", async () => {
  async function* pieces() {
    yield "id,name,born\n1,Ada,\n\ud83d,Ada,\n";
    yield utf8(linesOf((id) => `${id},Ada,\n`));
  }
  assert.deepEqual((await people.check(pieces())).issues.map(({ input }) => input), ["\ud83d"]);
});

test("counts that tie stand in the schema's order, whatever the file's", async () => {
  const lines = linesOf((id) => id === 30_000 ? "x,,x\n" : "1999-12-31,Ada,1\n");
  const { report } = await checked(people, utf8(`born,name,id\n${lines}`), { maxIssues: 0 });
  assert.deepEqual(report.counts.map(({ column }) => column), ["id", "name", "born"]);
});

test("text that a wider reading accepts is not counted as bad", async () => {
  const parser = fromTableSchema({ fields: [{ name: "weight", type: "integer", bareNumber: false }] });
  const lines = linesOf((id) => id % 100 === 0 ? "12 kg\nEUR5\n5x\n" : "123456789\n");
  assert.equal((await checked(parser, utf8(`weight\n${lines}`), { maxIssues: 0 })).report.rejected, 0);
  const emoji = RowParser({ a: StringParser().regexMatch(/^ab😀?$|^a{9}$/u) });
  const words = linesOf((id) => id % 100 === 0 ? "ab\n" : "aaaaaaaaa\n");
  assert.equal((await checked(emoji, utf8(`a\n${words}`), { maxIssues: 0 })).report.rejected, 0);
});

test("every row is read for a callback, a key or a rule", async () => {
  let calls = 0;
  const counted = (value) => (calls++, value);
  const source = () => chunked(utf8(csv()), [2 ** 18]);
  await RowParser({ ...columns(), name: StringParser().addFunc(counted) }).check(source());
  assert.equal(calls, ROWS);
  await people.rule((row) => ({ ok: true, value: counted(row) })).check(source());
  assert.equal(calls, 2 * ROWS - 40);
  const { report } = await checked(people, utf8(`${csv()}30001,Bo,\n`), { primaryKey: ["id"] });
  assert.equal(report.issues.at(-1).code, "DUPLICATE_KEY");
});

test("lines in a quoted cell are no rows, however much they look like them", async () => {
  const parser = RowParser({ ...columns(), name: StringParser() });
  const { report } = await checked(parser, utf8(csv((id) => id === 20_001 ? '"a' : id === 30_001 ? 'b"' : "Ada")));
  assert.equal(report.rows, ROWS - 10_000);
});

test("a byte that is not UTF-8 is met, however late", async () => {
  const western = await checked(people, latin1(csv((id) => id === 30_001 ? "Zoë" : "Ada")));
  assert.deepEqual([western.report.dialect.encoding, western.report.rows], ["windows-1252", ROWS]);
  const stray = await checked(people, latin1(csv((id) => id === 30_001 ? "Zo\xeb" : "Zo\xc3\xab")));
  assert.deepEqual([stray.report.issues.at(-1).code, stray.report.issues.at(-1).line], ["INVALID_ENCODING", 30_002]);
});

test("a totals row gets its note only where it is the last", async () => {
  const names = RowParser({ name: StringParser(), count: IntegerParser() });
  const rows = linesOf((id) => `Ada,${id}\n`);
  const notesOf = async (text) =>
    (await checked(names, utf8(`name,count\n${text}`))).report.notes.map(({ code }) => code);
  assert.deepEqual(await notesOf(`${rows}Total,1\n${"\n".repeat(99)}`), ["BLANK_LINES", "TOTALS_ROW"]);
  assert.deepEqual(await notesOf(`${rows}Total,1\nAda,1\n${"\n".repeat(99)}`), ["BLANK_LINES"]);
});

test("stopOnError stops at the same row when no issue is kept", async () => {
  const { report } = await checked(people, utf8(csv()), { stopOnError: 30, maxIssues: 0 });
  assert.deepEqual([report.rows, report.complete], [31_000, false]);
});

test("JSON keys of any length are read", async () => {
  const { report } = await checked(people, utf8(`{"id":1,"name":"Ada","${"k".repeat(300_000)}":0}\n`.repeat(8)));
  assert.equal(report.valid, 8);
});

test("a source may use its buffer again", async () => {
  const buffer = new Uint8Array(5001).subarray(1);
  async function* reusing(bytes) {
    for await (const chunk of chunked(bytes, [buffer.length])) {
      buffer.set(chunk);
      yield buffer.subarray(0, chunk.length);
    }
  }
  assert.deepEqual(await people.check(reusing(utf8(csv()))), parsed(people, csv()).report);
});

test("check gives the report of parse, for any schema, dialect and damage", { timeout: 120_000 }, async () => {
  await fc.assert(checkAgreesWithParse, { seed: 20240131, numRuns: 200 });
});
