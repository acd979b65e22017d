import assert from "node:assert/strict";
import { test } from "node:test";
import fc from "fast-check";
import {
  BigIntParser,
  DateParser,
  DatetimeParser,
  DecimalParser,
  FieldParser,
  FloatParser,
  IntegerParser,
  parsers,
  RowParser,
  StringParser,
} from "@tamis/tamis";
import { issuesOf, readBothWays } from "./both_ways.ts";

const pair = { a: IntegerParser(), b: StringParser() };

/** The rows, counted from 1, that repeat an earlier one. */
async function repeats(column, cells) {
  const { report } = await readBothWays(RowParser({ x: column }, { uniqueKeys: [["x"]] }), cells.map((x) => ({ x })));
  assert.ok(report.issues.every(({ code }) => code === "DUPLICATE_KEY"));
  return report.issues.map(({ row }) => row);
}

test("a repeat names the line of the first, and stands on its cell", async () => {
  const parser = RowParser({ b: StringParser(), a: IntegerParser().unique() });
  const { rows, report } = await readBothWays(parser, 'b,a\n"x\ny",1\n\nz,2\nz,01\nz,1\n');
  assert.equal(rows.length, 2);
  assert.deepEqual(report.issues[0], {
    code: "DUPLICATE_KEY",
    message: "Expected a unique value, got 1: line 2 has it too",
    path: ["a"],
    context: { columns: ["a"], firstLine: 2 },
    line: 6,
    row: 3,
    input: "01",
    span: [2, 4],
  });
  assert.equal(report.issues[1].context.firstLine, 2);
});

test("keys compare parsed values, exactly", async () => {
  assert.deepEqual(await repeats(FloatParser(), ["0", "-0", "1.5", "1.50", "-1.5"]), [2, 4]);
  assert.deepEqual(await repeats(BigIntParser(), ["9007199254740992", "9007199254740993", "09007199254740993"]), [3]);
  assert.deepEqual(await repeats(DecimalParser(), ["0.1", "0.10", "0.10000000000000000001"]), [2]);
  assert.deepEqual(await repeats(StringParser(), ["é", "e\u0301", "É", "\ud800", "\ud801"]), [2]);
  assert.deepEqual(await repeats(StringParser().changeCase("lower"), ["a", "A"]), [2]);
  assert.deepEqual(await repeats(DateParser(), ["2024-01-31", "2024-02-01", "2024-01-31"]), [3]);
  assert.deepEqual(await repeats(DatetimeParser(), ["2024-01-31T12:00Z", "2024-01-31T13:00+01:00"]), [2]);
  assert.deepEqual(await repeats(FieldParser(), [1, "1", true, "true"]), []);
});

test("a column that keeps its text still compares values, its default too", async () => {
  assert.deepEqual(await repeats(IntegerParser({ enforceType: false }).notNull(1), ["01", "1", "", "2"]), [2, 3]);
});

test("collections compare by their content", async () => {
  assert.deepEqual(await repeats(parsers.parseJson, ['{"a":1,"b":[2]}', '{"b":[2],"a":1}', '{"a":1,"b":["2"]}']), [2]);
  assert.deepEqual(await repeats(parsers.parseSet, ["a,b", "c", "b,a"]), [3]);
  assert.deepEqual(await repeats(parsers.parseList, ["a,b", "b,a", "a,b"]), [3]);
  assert.deepEqual(await repeats(FieldParser(), [new URL("https://a.example"), new URL("https://b.example")]), []);
  const loop = [];
  loop.push(loop);
  assert.deepEqual(await repeats(FieldParser(), [loop, [1], loop]), [3]);
});

test("nulls are exempt from uniqueness, and fail a primary key once", async () => {
  const text = "a,b\n1,\n1,\n,x\n";
  assert.deepEqual(await issuesOf(RowParser(pair, { uniqueKeys: [["a", "b"]] }), text), []);
  const expected = ["2 b REQUIRED", "3 b REQUIRED", "4 a REQUIRED"];
  assert.deepEqual(await issuesOf(RowParser(pair, { primaryKey: ["a", "b"] }), text), expected);
  assert.deepEqual(
    await issuesOf(RowParser({ ...pair, b: pair.b.notNull() }, { primaryKey: ["a", "b"] }), text),
    expected,
  );
});

test("the parts of a key do not run together", async () => {
  const parser = RowParser({ a: StringParser(), b: StringParser() }, { primaryKey: ["a", "b"] });
  const { report } = await readBothWays(parser, 'a,b\nab,c\na,bc\n"a,b",c\na,"b,c"\na,bc\n');
  assert.deepEqual(report.issues.map(({ message }) => message), [
    'Expected a unique ("a", "b"), got ("a", "bc"): line 3 has it too',
  ]);
});

test("a key counts though another cell of its row is bad, and a bad key cell is no key", async () => {
  const parser = RowParser({ a: IntegerParser().unique(), b: IntegerParser() });
  assert.deepEqual(await issuesOf(parser, "a,b\n1,x\n1,x\nx,1\nx,1\n2\n2,2\n"), [
    "2 b INVALID_FORMAT",
    "3 b INVALID_FORMAT",
    "3 a DUPLICATE_KEY",
    "4 a INVALID_FORMAT",
    "5 a INVALID_FORMAT",
    "6 COLUMN_COUNT",
  ]);
});

test("one key declared in several ways gives one issue, in the user's words", async () => {
  const parser = RowParser({ ...pair, a: pair.a.unique((id) => `${id} is taken`) }, { primaryKey: "a" });
  const { report } = await readBothWays(parser, "a,b\n1,x\n1,y\n");
  assert.deepEqual(report.issues.map(({ message }) => message), ["1 is taken"]);
  const twice = RowParser(pair, { primaryKey: ["a", "b"], uniqueKeys: [["b", "a"]] });
  assert.deepEqual(await issuesOf(twice, "a,b\n1,x\n1,x\n"), ["3 a DUPLICATE_KEY"]);
});

test("a key runs a user's callback once for each cell", async () => {
  let calls = 0;
  await RowParser({ a: IntegerParser().addFunc((value) => (calls++, value)).unique() }).check("a\n1\n2\n");
  assert.equal(calls, 2);
});

test("state belongs to one run", () => {
  const parser = RowParser({ a: IntegerParser().unique() });
  const [one, other] = [parser.parse("a\n1\n1\n"), parser.parse("a\n1\n2\n")];
  assert.deepEqual([one, other, one, other].map((run) => run.next().value.ok), [true, true, false, true]);
  assert.ok(parser.parseRow("1").ok && parser.parseRow("1").ok);
});

test("repeats are those that a Map finds, however the store has grown", async () => {
  const keys = fc.sample(fc.tuple(fc.oneof(fc.integer({ min: -200, max: 200 }), fc.maxSafeInteger()), fc.nat(60)), {
    seed: 5,
    numRuns: 20_000,
  }).map(([a, length]) => [a, "é".repeat(length + 1)]);
  const firstLines = new Map();
  const expected = keys.flatMap((key, index) => {
    if (firstLines.has(`${key}`)) return [[index + 1, firstLines.get(`${key}`)]];
    firstLines.set(`${key}`, index + 1);
    return [];
  });
  const parser = RowParser(pair, { primaryKey: ["a", "b"], header: false, maxIssues: Infinity });
  const { issues } = await parser.check(keys.join("\n"));
  assert.ok(expected.length > 1000);
  assert.deepEqual(issues.map(({ line, context }) => [line, context.firstLine]), expected);
});

test("a foreign key must be among the references, unless it has a null", async () => {
  const single = RowParser(pair, { foreignKeys: [{ columns: "a", references: new Set([1n, null]) }] });
  assert.deepEqual(await issuesOf(single, "a,b\n01,x\n2,x\n,x\n1,x\n"), ["3 a UNKNOWN_KEY"]);
  assert.equal(single.parseRow("2,x").error, "a: Expected a value that is among the references, got 2");
  const foreignKeys = [{ columns: ["b", "a"], references: [["x", 1]] }];
  assert.deepEqual(await issuesOf(RowParser(pair), "a,b\n1,x\n1,y\n2,\n", { foreignKeys }), ["3 b UNKNOWN_KEY"]);
  assert.deepEqual(await issuesOf(RowParser(pair), "a,b\n1,x\n", { foreignKeys: [{ columns: "a", references: [] }] }), [
    "2 a UNKNOWN_KEY",
  ]);
});

test("references may be an iterator, which serves every run, and text stands for its value", async () => {
  const references = ["2024-01-31"].values();
  const parser = RowParser({ day: DateParser() }, { foreignKeys: [{ columns: "day", references }] });
  assert.deepEqual(await issuesOf(parser, "day\n31/01/2024\n01/02/2024\n"), ["3 day UNKNOWN_KEY"]);

  const codes = RowParser({ code: IntegerParser({ enforceType: false }) });
  const { rows } = await codes.read("code\n007\n");
  const foreignKeys = [{ columns: "code", references: rows.map(({ code }) => code) }];
  assert.deepEqual(await issuesOf(codes, "code\n007\n7\n8\n", { foreignKeys }), ["4 code UNKNOWN_KEY"]);
});

test("a bad key is a TypeError", async () => {
  for (
    const options of [
      { primaryKey: "c" },
      { primaryKey: [] },
      { uniqueKeys: ["a", "b"] },
      { foreignKeys: [{ columns: "a", references: "123" }] },
      { foreignKeys: [{ column: "a", references: [] }] },
      { foreignKeys: [null] },
    ]
  ) assert.throws(() => RowParser(pair, options), /^TypeError: (Expected|Unknown option)/, JSON.stringify(options));
  const foreignKeys = [{ columns: ["a", "b"], references: [1] }];
  await assert.rejects(RowParser(pair).check("a,b\n1,x\n", { foreignKeys }), /an array of 2 values/);
});
