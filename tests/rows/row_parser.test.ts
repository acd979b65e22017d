import assert from "node:assert/strict";
import { test } from "node:test";
import {
  ConstantParser,
  createParser,
  DateParser,
  FieldParser,
  IntegerParser,
  parsers,
  RowParser,
  Schema,
  startWith,
  StringParser,
  validators,
} from "@tamis/tamis";
import { onDeno, run } from "../host/child.ts";
import { hostileValues } from "../outcomes.ts";
import { rowTest, watchingGeneratedCode } from "./support/engines.ts";
import { outline, parsed, plain, streamed } from "./support/results.ts";

const columns = { id: IntegerParser().notNull(), name: StringParser().minLength(2), born: DateParser() };
const TEXT = 'id,name,born\n1,"Ada\nL.",1815-12-10\n\nx, B ,\n3,Cy,\n';
const ROWS = [{ id: 1, name: "Ada\nL.", born: "1815-12-10" }, { id: 3, name: "Cy", born: null }];

rowTest("parseRow takes a line, cells or an object", (RowParser) => {
  const people = RowParser(columns);
  const records = [
    "3,Cy,",
    "3,Cy,\r\n",
    ["3", "Cy", ""],
    [3, "Cy", null],
    { name: "Cy", ID: 3 },
    '{"id":3,"name":"Cy"}',
  ];
  for (const record of records) assert.deepEqual(people.parseRow(record).unwrap(), ROWS[1]);
  assert.deepEqual(people.parseRow("3;Cy;", { delimiter: ";" }).unwrap(), ROWS[1]);
  assert.deepEqual(people["~standard"].validate("3,Cy,").value, ROWS[1]);
  assert.deepEqual(people.parseRow("x,B,").issues.map(({ path }) => path), [["id"], ["name"]]);
  const codes = ["3,Cy", '3,"Cy,', "3,Cy,\n4,Di,", 7].map((record) => people.parseRow(record).issues[0].code);
  assert.deepEqual(codes, ["COLUMN_COUNT", "INVALID_QUOTE", "INVALID_FORMAT", "INVALID_TYPE"]);
  assert.ok(people.parseRow("3,Cy,").ok);
});

rowTest("a rejected row lists every bad cell, with its place and its raw text", (RowParser) => {
  const [first, second, third] = parsed(RowParser(columns), TEXT).results;
  assert.deepEqual(first, { ok: true, value: ROWS[0], line: 2, row: 1 });
  assert.deepEqual(third, { ok: true, value: ROWS[1], line: 6, row: 3 });
  assert.deepEqual([second.line, second.row, second.raw], [5, 2, "x, B ,"]);
  assert.deepEqual(second.issues.map(({ message: _, context: __, ...place }) => place), [
    { code: "INVALID_FORMAT", path: ["id"], line: 5, row: 2, input: "x", span: [0, 1] },
    { code: "TOO_SHORT", path: ["name"], line: 5, row: 2, input: "B", span: [3, 4] },
  ]);
});

rowTest("input is cut at 80 characters, while raw and span are whole", (RowParser) => {
  const [{ raw, issues: [{ input, span }] }] =
    parsed(RowParser({ n: IntegerParser() }), `n\n${"x".repeat(99)}`).results;
  assert.deepEqual([input.length, raw.length, span], [80, 99, [0, 99]]);
});

rowTest("parse, stream, read and check give one report, which is plain JSON", async (RowParser) => {
  const people = RowParser(columns);
  const { results, report } = parsed(people, TEXT);
  assert.deepEqual(report, {
    ok: false,
    complete: true,
    rows: 3,
    valid: 2,
    rejected: 1,
    issues: results[1].issues,
    counts: [{ column: "id", code: "INVALID_FORMAT", count: 1 }, { column: "name", code: "TOO_SHORT", count: 1 }],
    warnings: [],
    warningCounts: [],
    badValues: report.badValues,
    notes: [{ code: "BLANK_LINES", message: "Skipped 1 blank line" }],
    dialect: { format: "delimited", encoding: "utf-8", delimiter: ",", quote: '"', headerLine: 1 },
  });
  assert.deepEqual(JSON.parse(JSON.stringify(report)), report);
  assert.deepEqual(await streamed(people, TEXT), { results, report });
  assert.deepEqual(plain(await people.read(TEXT)), { rows: ROWS, report });
  assert.deepEqual(await people.check(TEXT), report);
  assert.equal((await people.check("id,name,born\n1,Ada,")).ok, true);
});

test("a fault of the whole file is one last Failure without a row", () => {
  const { results, report } = parsed(RowParser(columns), "id\n1\n");
  assert.deepEqual(results.map(({ ok, row, line }) => [ok, row, line]), [[false, undefined, 1]]);
  assert.deepEqual(report.issues.map(({ path, row }) => [path, row]), [[["name"], undefined], [["born"], undefined]]);
  assert.deepEqual([report.ok, report.complete, report.rows], [false, false, 0]);
});

rowTest("pairs keep their order, and a constant takes no cell", (RowParser) => {
  const years = RowParser([["name", StringParser()], ["kind", ConstantParser("x")], ["2024", IntegerParser()]]);
  assert.deepEqual(years.parseRow("Ada,7").unwrap(), { name: "Ada", kind: "x", 2024: 7 });
  assert.deepEqual([...years.parse("2024,name\n7,Ada")][0].value, { name: "Ada", kind: "x", 2024: 7 });
});

test("bad columns throw when the parser is made", () => {
  const name = StringParser();
  for (const bad of [null, {}, [["a", name], ["a", name]], { a: 5 }, [name], { a: StringParser({ start: 1 }), name }]) {
    assert.throws(() => RowParser(bad), TypeError);
  }
});

rowTest("one parser reads several files at once", async (RowParser) => {
  const people = RowParser(columns);
  const texts = [TEXT, "born;id;name\n31.01.2024;9;Di\n"];
  const [first, second] = await Promise.all(texts.map((text) => people.read(new Blob([text]))));
  assert.deepEqual(plain([first.rows, second.rows]), [ROWS, [{ id: 9, name: "Di", born: "2024-01-31" }]]);
});

rowTest("a builder, a chain, bind, a Schema and a plain step give the same issue", (RowParser) => {
  const minimum = validators.minimum(1);
  const steps = [
    IntegerParser().minValue(1),
    IntegerParser().minValue(1).build(),
    IntegerParser().pipe(minimum),
    (text) => startWith(text).then(parsers.parseInt).then(minimum).value(),
    (text) => parsers.parseInt(text).bind(minimum),
  ];
  for (const cell of ["0", "x"]) {
    const [issue] = Schema({ n: steps[0] }).validate({ n: cell }).issues;
    for (const n of steps) {
      const { issues } = parsed(RowParser({ n }), `n\n${cell}`).report;
      assert.deepEqual(issues, [{ ...issue, line: 2, row: 1, input: cell, span: [0, 1] }]);
    }
  }
  const nested = RowParser({ at: Schema({ zip: IntegerParser() }) });
  assert.deepEqual(nested.parseRow('{"at":{"zip":"x"}}').issues[0].path, ["at", "zip"]);
});

rowTest("a callback runs once for each cell, and what it throws is an issue", async (RowParser) => {
  const seen = [];
  const n = IntegerParser().addFunc((n) => {
    if (seen.push(n) === 2) throw new Error("No twos");
    return n;
  });
  const report = await RowParser({ n, m: createParser((text) => seen.push(text)) }).check("n,m\n1,a\n2,b\n");
  assert.deepEqual([seen, report.ok], [[1, "a", 2, "b"], true]);
  seen.length = 1;
  assert.equal(RowParser({ n }).parseRow("2").error, "n: No twos");
});

rowTest("hostile values, as records or as cells, are rejected and never throw", async (RowParser) => {
  const people = RowParser(columns);
  const cyclic = { toJSON: () => cyclic.missing.member };
  const values = [...hostileValues(), cyclic, () => {}, { [Symbol.toStringTag]: "ArrayBuffer" }, new Map()];
  const trap = Object.defineProperty({}, "id", { enumerable: true, get: () => cyclic.toJSON() });
  const records = [...values, null, undefined, 5, trap, ...values.flatMap((id) => [{ id }, [id, id, id]])];
  for (const record of records) assert.equal(people.parseRow(record).ok, false);
  const report = await people.check([null, { id: 1 }, ...records]);
  assert.deepEqual([report.valid, report.rejected, report.complete], [1, records.length + 1, true]);
});

const CODE = ['"; globalThis.ran = 1; "', "${globalThis.ran = 1}", "*/ globalThis.ran = 1 /*", "\\", "a\u2028b", "`'"];

rowTest("names and values never become code", (RowParser) => {
  const names = [...CODE, "__proto__", "constructor", "toString", "record"];
  const column = (name) => StringParser({ nullValues: [`${name}?`] }).notNull(name).valueSet([name], name);
  const parser = RowParser(names.map((name) => [name, column(name)]));
  const wanted = names.map((name) => [name, name]);
  for (const record of [names, names.map((name) => `${name}?`), JSON.stringify(Object.fromEntries(wanted))]) {
    const row = parser.parseRow(record).unwrap();
    assert.deepEqual(Object.entries(row), wanted);
    assert.equal(Object.getPrototypeOf(row), Object.prototype);
  }
  assert.deepEqual(parser.parseRow(names.map(() => "other")).errors, names);
  assert.equal(globalThis.ran, undefined);
});

rowTest("a JSON key named __proto__ is data", (RowParser) => {
  const { value } = RowParser({ a: FieldParser() }).parseRow('{"__proto__":{"a":1},"a":{"__proto__":{"b":2}}}');
  assert.deepEqual([Object.keys(value.a), value.a.b, {}.a], [["__proto__"], undefined, undefined]);
});

test("a schema too wide to compile is interpreted", async () => {
  const numbers = Array.from({ length: 2000 }, (_, index) => index);
  const wide = RowParser(numbers.map((index) => [`c${index}`, IntegerParser()]), { header: false });
  const seen = await watchingGeneratedCode(() => assert.deepEqual(outline(wide, numbers.join()), [numbers]));
  assert.equal(seen.made, 0);
});

test("rows are read where code generation is forbidden", () => {
  // Bun has no such flag, so there the script takes the constructor away itself.
  const flag = "--v8-flags=--disallow-code-generation-from-strings";
  const { stdout, stderr } = run("tests/rows/fixtures/no_code_generation.ts", onDeno ? { permissions: [flag] } : {});
  assert.equal(stdout.trim(), 'EvalError [{"n":1}] 1', stderr);
});
