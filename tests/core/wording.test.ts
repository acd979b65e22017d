import assert from "node:assert/strict";
import { test } from "node:test";
import * as t from "../../mod.ts";
import { inFolder, read, schemaModule, tamis } from "../command/support.ts";

async function messagesOf(column, cell) {
  const parser = t.RowParser({ a: column, b: t.StringParser() }, { delimiter: "|", quote: false, detect: false });
  const [full, plain] = await Promise.all(
    [{}, { hints: false }].map((options) => parser.check(`a|b\n${cell}|\n`, options)),
  );
  assert.deepEqual(plain.counts, full.counts);
  return [full.issues[0].message, plain.issues[0].message];
}

test("hints: false leaves out what only the schema's author can do", async () => {
  const cases = [
    [t.DecimalParser(), "$5", 'Expected a number, got "$5"'],
    [t.IntegerParser(), "n/a", 'Expected an integer, got "n/a"'],
    [
      t.IntegerParser(),
      "#REF!",
      `Expected an integer, got "#REF!": this is a spreadsheet's error, so mend its formula`,
    ],
    [
      t.DateParser({ trim: false }),
      " 2024-01-31",
      'Expected a date such as 2024-01-31, got " 2024-01-31": there is white space around it',
    ],
    [t.types.union(t.DecimalParser(), () => t.failure("Ask us")), "$5", 'Expected a number, got "$5"; or Ask us'],
    [t.BooleanParser(), "ja", 'Expected true or false, got "ja"'],
    [t.DateParser(), "31.01.2024", 'Expected a date such as 2024-01-31, got "31.01.2024"'],
    [t.StringParser().valueSet(["DE"]), "de", 'Expected "DE", got "de": only the case differs from "DE"'],
  ];
  for (const [column, cell, expected] of cases) {
    const [full, plain] = await messagesOf(column, cell);
    assert.equal(plain, expected);
    assert.ok(full.length > plain.length, full);
  }
});

test("it keeps causes, the words of a cell, and messages of the user's own", async () => {
  const cases = [
    [t.DateParser(), "2025-02-30"],
    [t.IntegerParser(), "a: set nullValues"],
    [t.IntegerParser(), 'a": set it, or "useThis'],
    [t.IntegerParser().minValue(5, "Too few: set the count in myShop"), "1"],
    [() => t.failure("Expected a code: set one in myShop"), "1"],
  ];
  for (const [column, cell] of cases) {
    const [full, plain] = await messagesOf(column, cell);
    assert.equal(plain, full);
  }
});

test("it holds for faults of the file, lone rows, a Table Schema and a Schema", async () => {
  const people = t.RowParser({ name: t.StringParser(), age: t.IntegerParser() }, { hints: false });
  const { issues: [missing] } = await people.check("nmae,age\nAda,1\n");
  assert.equal(missing.message, 'Expected a column "name", got "nmae" and "age": did you mean "nmae"?');
  assert.equal(people.parseRow("Ada").error, "Expected 2 cells, got 1 cell");
  assert.match(people.parseRow("Ada", { hints: true }).error, /shortRows/);
  const described = t.fromTableSchema({ fields: [{ name: "n", type: "number" }] });
  assert.equal(described.parseRow(["1,5"], { hints: false }).error, 'n: Expected a number, got "1,5"');
  const form = t.Schema({ price: t.DecimalParser() }, { hints: false });
  assert.equal(form.validate({ price: "$5" }).error, 'price: Expected a number, got "$5"');
});

const TYPES = { integer: "keine ganze Zahl", date: "kein Datum", boolean: "weder ja noch nein" };

function german({ code, context, input }) {
  if (code === "INVALID_FORMAT") return `„${input}“ ist ${TYPES[context.type]}`;
  if (code === "ABOVE_MAXIMUM") return `Höchstens ${context.maximum}`;
  if (code === "EMPTY_INPUT") return "Die Datei ist leer";
}

const FIELDS = {
  n: t.IntegerParser().warn(t.validators.maximum(9)),
  d: t.DateParser(),
  b: t.BooleanParser().notNull(),
};

test("messages rewords issues and warnings, however the rows are read", async () => {
  const parser = t.RowParser(FIELDS, { messages: german });
  const csv = "n,d,b\nx,y,z\n10,,\n";
  const expected = ["„x“ ist keine ganze Zahl", "„y“ ist kein Datum", "„z“ ist weder ja noch nein"];
  const report = await parser.check(csv);
  assert.deepEqual(report.issues.map(({ message }) => message), [...expected, "Expected a value, got nothing"]);
  assert.equal(report.warnings[0].message, "Höchstens 9");
  assert.deepEqual([...parser.parse(csv)][0].errors, expected);
  assert.deepEqual(parser.parseRow("x,y,z").errors, expected);
  assert.equal((await parser.check("")).issues[0].message, "Die Datei ist leer");
});

test("messages is asked only for issues that are kept, and one that throws changes nothing", async () => {
  const lines = [];
  const csv = `n,d,b\n1,,true\n${"x,,true\n".repeat(50)}`;
  const options = { maxIssues: 2 };
  const report = await t.RowParser(FIELDS).check(csv, { ...options, messages: ({ line }) => lines.push(line).no.such });
  assert.deepEqual(lines, [3, 4]);
  assert.deepEqual(report, await t.RowParser(FIELDS).check(csv, options));
  assert.throws(() => t.RowParser(FIELDS, { messages: {} }), /messages to be a function/);
  assert.throws(() => t.Schema(FIELDS, { hints: "no" }), /hints to be true or false/);
});

test("in a Schema it reaches nested fields, forms, warnings, async checks and what is composed of it", async () => {
  const schema = t.Schema({ ...FIELDS, list: t.types.array(t.IntegerParser()) }, { messages: german });
  const { issues } = schema.validate({ b: true, list: [1, "x"] });
  assert.deepEqual(issues, [
    { code: "INVALID_FORMAT", message: "„x“ ist keine ganze Zahl", path: ["list", 1], context: { type: "integer" } },
  ]);
  assert.deepEqual(schema.pick("d").validate(new URLSearchParams("d=y")).errors, ["„y“ ist kein Datum"]);
  assert.equal(schema.validate({ n: 10, b: true, list: [] }).warnings[0].message, "Höchstens 9");
  const late = t.Schema({}, { messages: german }).extend({ n: (n) => Promise.resolve(t.parsers.parseInt(n)) });
  assert.deepEqual((await late.validateAsync({ n: "x" })).errors, ["„x“ ist keine ganze Zahl"]);
});

test(
  "--no-hints reaches every output",
  inFolder({ "s.mjs": schemaModule("t.RowParser({ price: t.DecimalParser() })"), "a.csv": "price\n$5\n" }, async () => {
    for (const flags of [[], ["--no-hints"]]) {
      const { stdout } = await tamis([
        "check",
        "a.csv",
        "--schema=s.mjs",
        "--html=r.html",
        "--rejects=r.csv",
        ...flags,
      ]);
      for (const output of [stdout, read("r.html"), read("r.csv")]) assert.equal(/set unit/.test(output), !flags[0]);
    }
  }),
);

test("issues that expect different things differ in their code or their context", async () => {
  const { parsers: p } = t;
  const steps = [
    ...Object.values(p).filter((parse) => parse !== p.parseEnum),
    ...[t.StringParser(), t.IntegerParser(), t.DateParser(), t.TimeParser()].map((builder) => builder.build()),
    t.DatetimeParser().build(),
    t.DatetimeParser({ timeZone: "Europe/Paris" }).build(),
    t.types.array(t.IntegerParser()),
    t.Schema({}),
  ];
  const inputs = [
    ...[
      "x",
      "1,234",
      "NaN",
      "1e999",
      "9".repeat(20),
      "-1h",
      "2025-02-30",
      "25:00",
      "23:59:60",
      "10.0.0.1/8",
      "10.0.0.0/99",
    ],
    ...["2025-01-01T10:00", "2025-03-30T02:30", "2025-10-26T02:30", "x".repeat(200_000), {}, true, new Date(1)],
  ];
  const table = t.RowParser({ a: t.IntegerParser(), b: t.IntegerParser() });
  const files = [
    "",
    "a\n1",
    "a,b\n1",
    "a,b\n1,2,3",
    'a,b\n"1',
    'a,b\n"1"x,2',
    "a,a,b\n1,2,3",
    '[{"a":1}',
    '{"a":1}\n{"a"\n7',
  ];
  const issues = [
    ...steps.flatMap((step) => inputs.flatMap((input) => step(input).issues ?? [])),
    ...(await Promise.all(files.map((file) => table.check(file)))).flatMap(({ issues }) => issues),
  ];
  const expectations = new Map();
  for (const { code, context, message } of issues) {
    const key = JSON.stringify([code, context]);
    expectations.set(key, new Set(expectations.get(key)).add(message.split(", got ")[0]));
  }
  assert.ok(expectations.size > 50);
  assert.deepEqual([...expectations].filter(([, wordings]) => wordings.size > 1), []);
});
