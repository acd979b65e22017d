import assert from "node:assert/strict";
import { test } from "node:test";
import { createValidator, FloatParser, IntegerParser, MultiRowParser, RowParser, StringParser } from "@tamis/tamis";
import { issuesOf, readBothWays } from "./rules/both_ways.ts";

const header = RowParser({ sender: StringParser({ start: 2, end: 5 }).notNull() });
const detail = RowParser({
  id: IntegerParser({ start: 2, end: 3 }).unique(),
  amount: FloatParser({ start: 4, end: 8, impliedScale: 2 }),
});
const batch = MultiRowParser({ start: 1, end: 1 }, { H: header, D: detail });

const cells = {
  H: RowParser({ tag: StringParser(), sender: StringParser() }),
  D: RowParser({ tag: StringParser(), id: IntegerParser(), amount: FloatParser(), note: StringParser() }),
};
const byCell = MultiRowParser({ cell: 1 }, cells);

test("each fixed-width record gets the layout of its tag", async () => {
  const { rows, report } = await readBothWays(batch, "HACME\nD0104250\nD02\n");
  assert.deepEqual(rows, [
    { type: "H", row: { sender: "ACME" } },
    { type: "D", row: { id: 1, amount: 42.5 } },
    { type: "D", row: { id: 2, amount: null } },
  ]);
  assert.deepEqual([report.ok, report.notes, report.dialect.format], [true, [], "fixed-width"]);
});

test("an unknown tag rejects that record alone", async () => {
  const { report } = await readBothWays(batch, "X123\nHACME\n 123\n");
  assert.deepEqual([report.rows, report.valid, report.rejected], [3, 1, 2]);
  const [{ code, message, span, context }] = report.issues;
  assert.deepEqual({ code, message, span, context }, {
    code: "UNKNOWN_RECORD_TYPE",
    message: 'Expected the record type "H" or "D", got "X"',
    span: [0, 1],
    context: { types: ["H", "D"] },
  });
  assert.deepEqual(await issuesOf(byCell, "toString,1\n__proto__,1\n"), [
    "1 UNKNOWN_RECORD_TYPE",
    "2 UNKNOWN_RECORD_TYPE",
  ]);
});

test("a layout keeps its own keys, rules and null values", async () => {
  const small = detail.rule(createValidator(({ amount }) => amount < 100, "Too much"));
  const dashed = RowParser({ n: IntegerParser({ start: 2, end: 3 }) }, { nullValues: ["--"], primaryKey: "n" });
  const parser = MultiRowParser({ start: 1, end: 1 }, { D: small, E: small, N: dashed });
  assert.deepEqual(await issuesOf(parser, "D0100100\nE0100100\nD0110000\nN--\nD--00100\n"), [
    "3 id DUPLICATE_KEY",
    "3 CUSTOM_ERROR",
    "4 n REQUIRED",
    "5 id INVALID_FORMAT",
  ]);
});

test("a tag may stand anywhere, and is measured as the layouts are", async () => {
  const name = (options) => RowParser({ name: StringParser({ start: 1, end: 4 }) }, options);
  const inCharacters = MultiRowParser({ start: 5, end: 6 }, { "1": name(), "02": name() }, { extraColumns: "reject" });
  assert.deepEqual((await readBothWays(inCharacters, "😀abc 1\nZoë 02\n")).rows.map(({ type }) => type), ["1", "02"]);
  const inBytes = MultiRowParser({ start: 5, end: 5 }, { A: name({ widthUnit: "bytes" }), B: name() });
  assert.deepEqual((await readBothWays(inBytes, "ZoëA\nZoëB\n")).rows.map(({ row }) => row.name), ["Zoë", "Zoë"]);
});

test("delimited records of several widths have one detected dialect", async () => {
  const { rows, report } = await readBothWays(byCell, 'H;ACME, Inc\nD;1;12,5;"a;\nb"\nD;2;1,250;\n');
  assert.deepEqual(rows.map(({ row }) => Object.values(row)), [["H", "ACME, Inc"], ["D", 1, 12.5, "a;\nb"], [
    "D",
    2,
    1.25,
    null,
  ]]);
  assert.equal(report.dialect.delimiter, ";");
});

test("a delimited record must have its layout's cells, the tag among them", async () => {
  assert.deepEqual(await issuesOf(byCell, "H,a,b\nD,1\nH,a\n"), ["1 COLUMN_COUNT", "2 COLUMN_COUNT"]);
  const withoutTag = MultiRowParser({ cell: 1 }, { H: RowParser({ sender: StringParser() }) });
  assert.deepEqual(await issuesOf(withoutTag, "H,ACME\n"), ["1 COLUMN_COUNT"]);
  assert.deepEqual(await issuesOf(MultiRowParser({ cell: 3 }, cells), "a,b\n"), ["1 UNKNOWN_RECORD_TYPE"]);
});

test("it has every reading method", async () => {
  const row = { type: "H", row: { sender: "ACME" } };
  assert.deepEqual(batch.parseRow("HACME").value, row);
  assert.deepEqual(batch["~standard"].validate("HACME").value, row);
  assert.deepEqual([...batch.parse(["HACME"])].map(({ value }) => value), [row]);
  const streamed = [];
  for await (const { value, line } of batch.stream(new Blob(["title\nHACME"]), { header: true })) {
    streamed.push([value, line]);
  }
  assert.deepEqual(streamed, [[row, 2]]);
  assert.deepEqual(byCell.parseRow(["H", "ACME"]).value, { type: "H", row: { tag: "H", sender: "ACME" } });
  for (const parser of [batch, byCell]) {
    assert.equal(parser.parseRow({ tag: "H" }).issues[0].code, "UNKNOWN_RECORD_TYPE");
  }
  assert.deepEqual(await issuesOf(batch, ""), ["1 EMPTY_INPUT"]);
});

test("a bad definition is a TypeError", () => {
  const slice = { start: 1, end: 1 };
  const inEncoding = (encoding) => RowParser({ a: StringParser({ start: 2 }) }, { encoding });
  for (
    const definition of [
      [{ start: 2, end: 1 }, { H: header }],
      [{ cell: 0 }, cells],
      [{ cell: 1, start: 1 }, cells],
      [slice, {}],
      [slice, { H: StringParser() }],
      [slice, { HD: header }],
      [{ cell: 1 }, { "H ": cells.H }],
      [slice, cells],
      [slice, { H: header }, { format: "json" }],
      [slice, { H: header }, { primaryKey: "sender" }],
      [slice, { A: inEncoding("utf-8"), B: inEncoding("latin1") }],
    ]
  ) assert.throws(() => MultiRowParser(...definition), /^TypeError: (Expected|Unknown option)/);
});
