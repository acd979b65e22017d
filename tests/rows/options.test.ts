import assert from "node:assert/strict";
import { test } from "node:test";
import { DateParser, FloatParser, IntegerParser, RowParser, StringParser } from "@tamis/tamis";
import { encode, latin1 } from "./support/bytes.ts";
import { rowTest } from "./support/engines.ts";
import { firstMessage, notesOf, outline, parsed } from "./support/results.ts";

const columns = { id: IntegerParser(), name: StringParser() };
const fixed = { name: StringParser({ start: 1, end: 5 }), id: IntegerParser({ start: 6, end: 8 }) };
const ADA = [[1, "Ada"]];

rowTest("a method's options stand over the constructor's, and undefined changes nothing", (RowParser) => {
  const people = RowParser(columns, { delimiter: ";", header: false });
  assert.deepEqual(outline(people, "1|Ada", { delimiter: "|" }), ADA);
  assert.deepEqual(outline(people, "1;Ada", { delimiter: undefined }), ADA);
});

test("a bad option throws", async () => {
  const bad = [
    ...[{ delimeter: ";" }, { format: "csv" }, { format: "fixed-width" }, { delimiter: "" }, { delimiter: '"' }],
    ...[{ quote: "''" }, { comment: "\n" }, { encoding: "klingon" }, { skipLines: -1 }, { header: "yes" }],
    ...[{ nullValues: "NA" }, { stopOnError: true }, { maxIssues: 1.5 }, { maxRecordLength: 1e9 }, { signal: {} }],
  ];
  for (const options of bad) {
    assert.throws(() => RowParser(columns, options), TypeError);
    assert.throws(() => RowParser(columns).stream("", options), TypeError);
    await assert.rejects(RowParser(columns).check("", options), TypeError);
  }
});

rowTest("format is detected, or follows from positions, or is enforced", (RowParser) => {
  const people = RowParser(columns);
  for (const json of ['{"id":1,"name":"Ada"}', '[\n{"name":"Ada",\n"id":1}\n]']) {
    assert.deepEqual(outline(people, json), ADA);
    assert.deepEqual(parsed(people, json).report.dialect, { format: "json", encoding: "utf-8" });
    assert.equal(parsed(people, json, { format: "delimited" }).report.valid, 0);
  }
  assert.deepEqual(outline(people, "id,name", { format: "json" }), ["1:INVALID_JSON"]);
  assert.deepEqual(parsed(RowParser(fixed), "Ada    1").report.dialect, { format: "fixed-width", encoding: "utf-8" });
  assert.deepEqual(outline(RowParser(fixed), "id,name\n1,Ada", { format: "delimited" }), [["Ada", 1]]);
});

rowTest("delimiter, quote and escape", (RowParser) => {
  const people = RowParser(columns, { header: false });
  assert.deepEqual(outline(people, '1<>"a<>b"\n2<>c<d', { delimiter: "<>" }), [[1, "a<>b"], [2, "c<d"]]);
  assert.deepEqual(outline(people, "1;Ada", { delimiter: "," }), ["1:COLUMN_COUNT"]);
  assert.deepEqual(outline(people, '1,"a ""b"""'), [[1, 'a "b"']]);
  assert.deepEqual(outline(people, "1,'a,''b'", { quote: "'" }), [[1, "a,'b"]]);
  assert.deepEqual(outline(people, '1,"Ada', { quote: false }), [[1, '"Ada']]);
  assert.deepEqual(outline(people, String.raw`1,"a\"b\\c\d"`, { escape: "\\" }), [[1, String.raw`a"b\c\d`]]);
});

rowTest("comment and skipLines", (RowParser) => {
  const people = RowParser(columns);
  const text = '# "top\nid,name\n# between\n1,"a\n# kept"\nx,#\n';
  assert.deepEqual(outline(people, text, { comment: "#" }), [[1, "a\n# kept"], "6:INVALID_FORMAT"]);
  assert.deepEqual(notesOf(people, text, { comment: "#" }), { COMMENT_LINES: "Skipped 2 comment lines" });
  assert.deepEqual(outline(people, "id,name\n#1,Ada"), ["2:INVALID_FORMAT"]);
  for (const rest of ["id,name\n1,Ada", '[{"id":1,"name":"Ada"}]', '{"id":1,"name":"Ada"}']) {
    for (const options of [{}, { detect: false, format: rest[0] === "i" ? "delimited" : "json" }]) {
      assert.deepEqual(outline(people, `"id,name\n\n${rest}`, { ...options, skipLines: 2 }), ADA);
      assert.deepEqual(outline(people, `-- note\n${rest}`, { ...options, comment: "--" }), ADA);
    }
  }
  assert.match(outline(people, "Title\nid,name\n1,Ada", { skipLines: 0 })[0], /^1:MISSING_COLUMN/);
});

rowTest("header", (RowParser) => {
  assert.deepEqual(outline(RowParser(columns), "1;Ada\n", { header: false }), ADA);
  assert.match(firstMessage(RowParser(columns), "1,Ada\n"), /header: false/);
  assert.deepEqual(outline(RowParser(fixed), "Title\nname  id\nAda    1", { header: true }), [["Ada", 1]]);
  assert.match(firstMessage(RowParser(fixed), "name  id\nAda    1"), /header: true/);
});

rowTest("extraColumns", (RowParser) => {
  const cases = [
    [columns, "id,age,name\n1,36,Ada", "1:EXTRA_COLUMN"],
    [columns, '{"id":1,"age":36,"name":"Ada"}', "1:EXTRA_COLUMN"],
    [columns, "1,Ada,36", "1:COLUMN_COUNT", { header: false }],
    [fixed, "Ada    1 36", "1:EXTRA_COLUMN"],
  ];
  for (const [schema, text, refusal, options] of cases) {
    const parser = RowParser(schema, options);
    assert.deepEqual(parsed(parser, text).results[0].value, { id: 1, name: "Ada" });
    assert.deepEqual(Object.keys(notesOf(parser, text)), ["EXTRA_COLUMNS"]);
    assert.deepEqual(outline(parser, text, { extraColumns: "reject" }), [refusal]);
  }
});

rowTest("shortRows", (RowParser) => {
  const text = "id,name\n1,Ada\n2";
  assert.deepEqual(outline(RowParser(columns), text), [...ADA, "3:COLUMN_COUNT"]);
  assert.deepEqual(outline(RowParser(columns), text, { shortRows: "pad" }), [...ADA, [2, null]]);
  assert.match(notesOf(RowParser(columns), text, { shortRows: "pad" }).PADDED_ROWS, /1 short row/);
  assert.deepEqual(outline(RowParser(fixed), "Ada"), [["Ada", null]]);
  assert.deepEqual(outline(RowParser(fixed), "Ada", { shortRows: "reject" }), ["1:COLUMN_COUNT"]);
});

rowTest("widthUnit", (RowParser) => {
  const people = RowParser(fixed);
  assert.deepEqual(outline(people, "Zoë😀 123"), [["Zoë😀", 123]]);
  assert.deepEqual(outline(people, "Zoë 123", { widthUnit: "bytes" }), [["Zoë", 123]]);
  assert.deepEqual(outline(people, latin1("Zoë  123"), { widthUnit: "bytes" }), [["Zoë", 123]]);
  assert.deepEqual(outline(people, encode("山田 123", "gbk"), { widthUnit: "bytes", encoding: "gbk" }), [[
    "山田",
    123,
  ]]);
  assert.deepEqual(outline(people, "Andrë12", { widthUnit: "bytes" }), ["1:COLUMN_COUNT"]);
});

test("lines that are padded in bytes are not read in characters unless that is declared", () => {
  const text = "Ada  456\nZoë 123\n";
  assert.deepEqual(outline(RowParser(fixed), text), ["1:AMBIGUOUS"]);
  assert.match(firstMessage(RowParser(fixed), text), /widthUnit: "bytes"/);
  assert.deepEqual(outline(RowParser(fixed), text, { widthUnit: "characters" })[1], ["Zoë 1", 23]);
});

rowTest("nullValues serve the columns that have no list of their own", (RowParser) => {
  const parser = RowParser({ id: IntegerParser(), name: StringParser({ nullValues: ["-"] }) });
  assert.deepEqual(outline(parser, "id,name\nNA,NA\n1,-", { nullValues: ["NA"] }), [[null, "NA"], [1, null]]);
  assert.deepEqual(outline(parser, "id,name\nNA,NA"), ["2:INVALID_FORMAT"]);
});

rowTest("stopOnError tolerates so many rejected rows", (RowParser) => {
  const parser = RowParser({ n: IntegerParser() });
  const text = "n\nx\n1\ny\n2";
  const { report } = parsed(parser, text, { stopOnError: 1 });
  assert.deepEqual(outline(parser, text, { stopOnError: 1 }).slice(1), [[1], "4:INVALID_FORMAT", "4:TOO_MANY_ERRORS"]);
  assert.deepEqual([report.complete, report.rows, report.rejected], [false, 3, 2]);
  assert.equal(parsed(parser, text, { stopOnError: 2 }).report.complete, true);
});

rowTest("maxIssues bounds the issues kept, while the counts stay exact and largest first", async (RowParser) => {
  const parser = RowParser({ a: IntegerParser(), b: IntegerParser() });
  const text = `a,b\nx,1\n${"1,x\n".repeat(3000)}`;
  for (const [maxIssues, kept] of [[undefined, 1000], [2, 2], [0, 0]]) {
    const { issues, counts, rejected, ok } = await parser.check(text, { maxIssues });
    assert.deepEqual(issues.map(({ row }) => row), Array.from({ length: kept }, (_, index) => index + 1));
    assert.deepEqual([ok, rejected, counts.map(({ column, count }) => column + count)], [false, 3001, ["b3000", "a1"]]);
  }
});

rowTest("maxRecordLength ends the run at a longer record", (RowParser) => {
  const parser = RowParser({ a: StringParser() }, { maxRecordLength: 10 });
  assert.deepEqual(outline(parser, "a\n1234567890\n12345678901\nx"), [["1234567890"], "3:RECORD_TOO_LONG"]);
  assert.deepEqual(outline(parser, '[{"a":"12"},\n{"a":"123"}]'), [["12"], "2:RECORD_TOO_LONG"]);
  assert.deepEqual(outline(parser, 'a\n"1\n23456\n7890"'), ["2:INVALID_QUOTE", ["23456"], ['7890"']]);
});

test("a line without end is refused at 16 Mi characters", async () => {
  const chunk = "x".repeat(2 ** 20);
  let taken = 0;
  async function* endless() {
    for (;; taken++) yield chunk;
  }
  assert.equal((await RowParser(columns).check(endless())).issues[0].code, "RECORD_TOO_LONG");
  assert.equal(taken, 16);
});

test("a record has at most 16,384 columns", () => {
  const more = (count) => ",x".repeat(count - 2);
  assert.deepEqual(outline(RowParser(columns), `id,name${more(16_384)}\n1,Ada${more(16_384)}`), ADA);
  assert.deepEqual(outline(RowParser(columns), `id,name${more(16_385)}\n`), ["1:TOO_MANY_COLUMNS"]);
  assert.deepEqual(outline(RowParser(columns), `id,name\n1,x${more(16_385)}\n1,Ada`), ["2:TOO_MANY_COLUMNS", ...ADA]);
});

rowTest("detect: false means UTF-8, commas, a header on line 1, plain numbers and ISO dates", (RowParser) => {
  const parser = RowParser({ n: FloatParser(), day: DateParser() }, { detect: false });
  assert.deepEqual(outline(parser, "n,day\n1.5,2024-01-31"), [[1.5, "2024-01-31"]]);
  assert.deepEqual(outline(parser, 'n,day\n"1,5",31/01/2024'), ["2:INVALID_FORMAT 2:INVALID_FORMAT"]);
  assert.deepEqual(outline(parser, "n;day\n1.200;", { delimiter: ";" }), [[1.2, null]]);
  assert.deepEqual(outline(parser, latin1("n,day,é\n")), ["1:INVALID_ENCODING"]);
  for (const text of ["n;day\n", "Title\nn,day\n", '{"n":1}']) assert.equal(parsed(parser, text).report.ok, false);
});
