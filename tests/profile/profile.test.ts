import assert from "node:assert/strict";
import { test } from "node:test";
import fc from "fast-check";
import { profile } from "@tamis/tamis";
import { checked, columnOf, repeated, rowParserOf } from "./support.ts";

test("a profile describes each column", async () => {
  const { dialect, rows, columns, notes, report } = await checked("id,town\n3,York\n1,\n2,York\n");
  assert.deepEqual(dialect, { format: "delimited", encoding: "utf-8", delimiter: ",", quote: '"', headerLine: 1 });
  assert.deepEqual([rows, notes, report.ok], [3, [], true]);
  const shared = { distinctCapped: false, options: {} };
  assert.deepEqual(columns, [
    { name: "id", type: "integer", nulls: 0, distinct: 3, min: 1, max: 3, examples: ["3", "1", "2"], ...shared },
    { name: "town", type: "string", nulls: 1, distinct: 1, min: "York", max: "York", examples: ["York"], ...shared },
  ]);
});

/** The cells, then the type, least and greatest value, and options that they give. */
const TYPED: [string[], string, unknown, unknown, object?][] = [
  [["0", "1"], "integer", 0, 1],
  [["-0", "+5"], "integer", 0, 5],
  [["9007199254740993", "-2"], "bigint", "-2", "9007199254740993"],
  [["1", "2.5", ".5", "1e3"], "float", 0.5, 1000],
  [["1e-5", "2E+3"], "float", 0.00001, 2000],
  [["0.10000000000000001", "0.30000000000000004"], "float", 0.1, 0.30000000000000004],
  [["1234567890.0123456789", "2"], "decimal", "2", "1234567890.0123456789"],
  [["9007199254740993", "0.5"], "decimal", "0.5", "9007199254740993"],
  [["1,234", "1,234,567"], "integer", 1234, 1234567, { thousands: "," }],
  [["1.234", "1.234,5"], "float", 1234, 1234.5, { decimal: ",", thousands: "." }],
  [["1 234,5", "2"], "float", 2, 1234.5, { decimal: ",", thousands: " " }],
  [["1", "NA", "-", "NA"], "integer", 1, 1, { nullValues: ["NA", "-"] }],
  [["Yes", "no", "n/a"], "boolean", null, null, { nullValues: ["n/a"] }],
  [["TRUE"], "boolean", null, null],
  [["2024-02-29", "2023-12-01"], "date", "2023-12-01", "2024-02-29"],
  [["03/04/2024", "13/1/2024"], "date", "2024-01-13", "2024-04-03", { formats: ["%d/%m/%Y"] }],
  [["Jan 5 2024", "March 1 2020"], "date", "2020-03-01", "2024-01-05", { formats: ["%b %d %Y"] }],
  [["14:30", "09:05:01"], "time", "09:05:01", "14:30:00"],
  [["2:30 PM", "9:05"], "time", "09:05:00", "14:30:00", { formats: ["%I:%M %p", "%H:%M"] }],
  [
    ["2024-01-01T01:00+02:00", "2024-01-01T00:00Z"],
    "datetime",
    "2024-01-01T01:00:00+02:00",
    "2024-01-01T00:00:00+00:00",
  ],
  [["1/31/2024", "2/1/2024 8:00"], "datetime", "2024-01-31T00:00:00+00:00", "2024-02-01T08:00:00+00:00", {
    formats: ["%m/%d/%Y", "%m/%d/%Y %H:%M"],
    timeZone: "UTC",
  }],
];

for (const [cells, type, min, max, options = {}] of TYPED) {
  test(`${cells.join(" | ")} is ${type}`, async () => {
    const column = await columnOf(cells);
    assert.deepEqual([column.type, column.min, column.max, column.options], [type, min, max, options]);
  });
}

const TEXT: [string[], RegExp?][] = [
  [["17", "0042"], /"0042" is a code/],
  [["5e3", "12"], /"5e3" is a code/],
  [["+442071234567"], /is a code/],
  [["1,234", "12"], /may be a decimal mark or group digits/],
  [["1.200", "950"], /may be a decimal mark or group digits/],
  [["03/04/2024", "01/01/2024"], /day and month.*"%d\/%m\/%Y" or "%m\/%d\/%Y"/],
  [["31-Jan-24"], /no century/],
  [[...repeated(["7"], 25), "7 or 8"], /"7 or 8" on line 27 is unlike the 25 numbers/],
  [["13/01/2024", "01/13/2024"]],
  [["2023-02-29"]],
  [["2024-01-31T10:00", "20240131"]],
  [["1,5", "1.5"]],
  [["1e999", "1.5"]],
  [["F", "F"]],
  [["Y", "T", "N"]],
  [["NA", "ZA"]],
  [["NA"]],
];

for (const [cells, note] of TEXT) {
  test(`${[...new Set(cells)].join(" | ")} stays text`, async () => {
    const column = await columnOf(cells);
    assert.deepEqual([column.type, column.nulls, column.distinct], ["string", 0, new Set(cells).size]);
    assert.match(column.note ?? "", note ?? /^$/);
  });
}

test("the header tells zip codes and packed dates from numbers", async () => {
  for (const header of ["zip", "Postal Code", "homeZipCode"]) {
    assert.equal((await columnOf(["90210"], header)).type, "string");
  }
  assert.equal((await columnOf(["90210"], "zip count")).type, "integer");
  assert.deepEqual((await columnOf(["20240131"], "order_date")).options, { formats: ["%Y%m%d"] });
  assert.equal((await columnOf(["20240131"], "order")).type, "integer");
});

test("the last row of a long file counts as the first does", async () => {
  assert.equal((await columnOf([...repeated(["1", "2"], 1000), "2.5"])).type, "float");
  assert.deepEqual((await columnOf([...repeated(["03/04/2024"], 2000), "03/13/2024"])).options.formats, ["%m/%d/%Y"]);
  assert.equal((await columnOf([...repeated(["1,234"], 2000), "1,5"])).max, 1.5);
  assert.equal((await columnOf([...repeated(["1.250"], 2000), "1.5"], "x", ";")).max, 1.5);
});

test("other columns show what the mark in 1,234 means", async () => {
  assert.equal((await checked("a\tb\n1,234\t0.5\n")).columns[0]!.max, 1234);
  assert.equal((await checked("a\tb\n1,234\t0,5\n")).columns[0]!.max, 1.234);
  assert.deepEqual((await checked("a;b\n1.234;x\n")).notes.map(({ code }) => code), ["DELIMITER", "KEPT_AS_TEXT"]);
});

test("declared options are used, and kept where they describe the file", async () => {
  const { columns, options } = await checked("% note\n1:x\n-1:y\nNA:z\n", {
    delimiter: ":",
    header: false,
    comment: "%",
    nullValues: ["-1"],
    maxIssues: 1,
  });
  assert.deepEqual(options, { delimiter: ":", header: false, comment: "%", nullValues: ["-1"] });
  assert.deepEqual(columns.map(({ name, nulls }) => [name, nulls]), [["column1", 2], ["column2", 0]]);
  assert.equal((await checked("1,2\n3,4\n", { header: false, detect: false })).rows, 2);
  await assert.rejects(profile("a", { format: "fixed-width" }), TypeError);
});

test("blank and repeated headers get names, and each reads its own cells", async () => {
  const cases = {
    ",a\n1,2\n": { column1: 1, a: 2 },
    "a,b,,,c\n1,2,,,3\n": { a: 1, b: 2, c: 3 },
    "a,a,a_2,,\n1,2,3,4,5\n": { a: 1, a_3: 2, a_2: 3, column4: 4, column5: 5 },
    'Title\n\n"a\n",a,A\n\n1,2,3\n': { a: 1, a_2: 2, A: 3 },
    "\u00e9,e\u0301\n1,2\n": { "\u00e9": 1, "\u00e9_2": 2 },
  };
  for (const [text, row] of Object.entries(cases)) {
    assert.deepEqual((await rowParserOf(await checked(text)).read(text)).rows, [row]);
  }
  assert.equal((await profile("a,a\n\n\n1,2\n")).options.skipLines, undefined);
});

test("a first line that reads as a row gets a note", async () => {
  const codes = async (text: string) => (await checked(text)).notes.map(({ code }) => code);
  assert.deepEqual(await codes("1,Ada,2.5\n2,Bo,3\n"), ["DOUBTFUL_HEADER"]);
  assert.deepEqual(await codes("land,2019,2020\nMali,1,2\n"), []);
});

test("one column that may be several gets a note", async () => {
  assert.match((await checked("x y\n1 2\n3 4\n")).notes[0]!.message, /set delimiter: " "/);
  assert.deepEqual((await checked("town\nNew York\n")).notes, []);
});

test("malformed rows are in the report, and not in the columns", async () => {
  const { rows, columns, report } = await checked('a,b\n1,2\nx,y,z\n"x"y,z\n3,4\n');
  assert.deepEqual([rows, columns.map(({ type }) => type)], [2, ["integer", "integer"]]);
  assert.deepEqual(report.issues.map(({ code, line }) => [code, line]), [["COLUMN_COUNT", 3], ["INVALID_QUOTE", 4]]);
  const empty = await profile("");
  assert.deepEqual([empty.columns, empty.report.issues[0]?.code], [[], "EMPTY_INPUT"]);
  assert.deepEqual((await checked("a,b\n")).columns.map(({ type, min }) => [type, min]), [["string", null], [
    "string",
    null,
  ]]);
});

test("JSON keeps its own types, and a missing key is null", async () => {
  const lines = [
    '{"n":1,"big":9007199254740993,"code":"42","day":"2024-01-31","ok":true,"tags":[1],"at":{},"any":1}',
    '{"n":"NA","big":1,"code":"7","day":null,"ok":false,"tags":[],"at":{"x":1},"any":"one","late":5e3}',
    '{"n":1,"n":2}',
    '{"other":',
  ];
  const { columns, report } = await checked(lines.join("\n"));
  assert.deepEqual(
    columns.map(({ name, type, nulls }) => `${name} ${type} ${nulls}`).join(", "),
    "n integer 1, big bigint 0, code string 0, day date 1, ok boolean 0, tags array 0, at object 0, any mixed 0, late float 1",
  );
  assert.deepEqual(report.issues.map(({ code }) => code), ["DUPLICATE_COLUMN", "INVALID_JSON"]);
  assert.deepEqual((await checked(`[${lines[0]},\n${lines[1]}]`)).columns, columns);
});

test("objects and arrays of cells are sources too", async () => {
  const typesOf = async (source) => (await checked(source)).columns.map(({ type }) => type);
  assert.deepEqual(await typesOf([{ a: 1e300, b: 2n ** 70n, c: NaN, d: "x" }]), ["float", "bigint", "mixed", "string"]);
  assert.deepEqual(await typesOf([["a", "b"], ["1", true], [2, false]]), ["integer", "boolean"]);
});

test("distinct is exact up to its cap, and says when there are more", async () => {
  const numbers = (length: number) => Array.from({ length }, (_, index) => String(index));
  const atCap = await columnOf([...numbers(10_000), "7"]);
  assert.deepEqual([atCap.distinct, atCap.distinctCapped], [10_000, false]);
  const past = await columnOf(numbers(10_002));
  assert.deepEqual([past.distinct, past.distinctCapped, past.max], [10_000, true, 10_001]);
  const long = await columnOf(["a", "b", "a"].map((end) => "x".repeat(100_000) + end));
  assert.deepEqual([long.distinct, long.examples, long.max], [2, ["x".repeat(80)], "x".repeat(80)]);
});

test("JSON with ever new keys stops gaining columns, and says so", async () => {
  const { columns, notes, rows } = await profile(Array.from({ length: 16_390 }, (_, n) => `{"k${n}":1}`).join("\n"));
  assert.deepEqual([columns.length, rows], [16_384, 16_390]);
  assert.match(notes[0]!.message, /ignored new keys from "k16384" on/);
});

test("a stream is read once, with progress, until the signal aborts", async () => {
  const controller = new AbortController();
  async function* endless() {
    yield "a,b\n";
    while (true) yield "1,2\n".repeat(2000);
  }
  const onProgress = ({ rows }) => rows > 0 && controller.abort();
  const { report, columns, rows } = await profile(endless(), { signal: controller.signal, onProgress });
  assert.deepEqual([report.complete, report.issues[0]?.code, columns[0]?.type], [false, "CANCELLED", "integer"]);
  assert.ok(rows > 0);
});

test("whatever the cells, the profile's RowParser accepts every well-formed row", async () => {
  const pool = [...TYPED, ...TEXT].flatMap(([cells]) => [...new Set(cells)]).concat(
    "",
    "1.250",
    "5.",
    "1'234",
    "9".repeat(400),
  );
  const values = [1, 0.5, 1e21, true, null, [1], {}, "1", "1,5", "1.250", "NA", "true", "2024-01-31", ""];
  const rowsOf = (cells: unknown[]) =>
    fc.array(fc.array(fc.constantFrom(...cells), { minLength: 3, maxLength: 3 }), { minLength: 1, maxLength: 3 });
  await fc.assert(
    fc.asyncProperty(rowsOf(pool), rowsOf(values), fc.constantFrom(";", "\t"), async (rows, objects, delimiter) => {
      await checked([["a", "b", "c"], ...rows].map((row) => row.join(delimiter)).join("\n"));
      await checked(objects.map(([a, b, c]) => JSON.stringify({ a, b, c })).join("\n"));
    }),
    { seed: 6, numRuns: 400 },
  );
});
