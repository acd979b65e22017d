import assert from "node:assert/strict";
import { test } from "node:test";
import {
  BigIntParser,
  BooleanParser,
  ConstantParser,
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

const written = (parser, rows, options = {}) => [...parser.write(rows, options)].join("");

async function rewritten(parser, source, options = {}) {
  const { rows, report } = await parser.read(source);
  assert.deepEqual(report.issues, []);
  return written(parser, rows, options);
}

const note = RowParser({ note: StringParser() });

test("lines come lazily, and stopping closes the rows", async () => {
  const events = [];
  function* rows() {
    try {
      while (true) yield { note: `n${events.push("pulled")}` };
    } finally {
      events.push("closed");
    }
  }
  const [header, first] = note.write(rows());
  assert.deepEqual([header, first, events.splice(0)], ["note\n", "n1\n", ["pulled", "closed"]]);

  const arriving = async function* () {
    yield* rows();
  };
  const lines = note.write(arriving());
  assert.deepEqual([(await lines.next()).value, (await lines.next()).value], ["note\n", "n1\n"]);
  await lines.return();
  assert.deepEqual(events, ["pulled", "closed"]);
});

test("conversions, defaults and constants are in the output, and dates are ISO", async () => {
  const parser = RowParser({
    code: StringParser({ column: ["Item code", "SKU"] }).changeCase("upper"),
    count: IntegerParser({ thousands: "," }).notNull(1),
    day: DateParser({ formats: "%d/%m/%Y" }),
    at: DatetimeParser({ timeZone: "Europe/Paris" }),
    source: ConstantParser("shop"),
  });
  const source = "sku,count,day,at\nab,,31/01/2024,2024-07-01 09:00\n";
  const line = "AB,1,2024-01-31,2024-07-01T09:00:00+02:00";
  assert.equal(await rewritten(parser, source), `Item code,count,day,at,source\n${line},shop\n`);
  assert.equal(await rewritten(parser, source, { header: false }), `${line}\n`);
  const strict = RowParser({ source: ConstantParser("shop"), a: StringParser() }, { extraColumns: "reject" });
  assert.equal(await rewritten(strict, "a\nx\n"), "a\nx\n");
});

test("columns that share a header write it once", async () => {
  const parser = RowParser({ year: DateParser({ column: "born" }).convert("%Y"), born: DateParser() });
  const text = await rewritten(parser, "born\n1991-10-24\n");
  assert.equal(text, "year,born\n1991,1991-10-24\n");
  assert.equal(await rewritten(parser, text), text);
});

test("a row of nulls, or one like a comment, stays a record", () => {
  const pair = RowParser({ a: StringParser(), b: StringParser() }, { comment: "//" });
  const rows = [{ a: null, b: null }, { a: "// a", b: "b" }, { a: "#1", b: 'say "b"' }];
  assert.equal(written(pair, rows), 'a,b\n"",\n"// a",b\n"#1","say ""b"""\n');
  assert.equal(written(note, [{ note: "sep=;" }], { header: false }), '" sep=;"\n');
});

test("formulas get an apostrophe, in headers too, and negative numbers do not", () => {
  const parser = RowParser({ "=h": StringParser({ trim: false }), n: FloatParser({ allowNonFinite: true }) });
  const texts = ["=1+1", "+A1", "-1+A1", "@SUM(A1)", " =1", "-5", "-", "a=b"];
  const rows = texts.map((text) => ({ "=h": text, n: -1.5 }));
  const escaped = ["'=1+1", "'+A1", "'-1+A1", "'@SUM(A1)", "' =1", "-5", "-", "a=b"];
  assert.equal(written(parser, rows), `'=h,n\n${escaped.map((text) => `${text},-1.5\n`).join("")}`);
  assert.equal(written(parser, rows.slice(0, 1), { escapeFormulas: false }), "=h,n\n=1+1,-1.5\n");
  assert.equal(written(parser, rows.slice(0, 1), { format: "json" }), '{"=h":"=1+1","n":-1.5}\n');
});

test("numbers are written so that no reader mistakes their marks", () => {
  const parser = RowParser({ a: FloatParser(), b: FloatParser({ impliedScale: 2 }), c: FloatParser({ decimal: "," }) });
  const rows = [{ a: 1.234, b: 42, c: 0.5 }];
  assert.equal(written(parser, rows), 'a,b,c\n1.234,42.0,"0,5"\n');
  assert.equal(written(parser, rows, { delimiter: ";" }), 'a;b;c\n1.2340;42.0;"0,5"\n');
});

test("a value that would read as null is respelled, or refused", () => {
  const parser = RowParser({ n: IntegerParser(), s: StringParser() }, { nullValues: ["-99", "NA"] });
  assert.equal(written(parser, [{ n: -99, s: null }]), "n,s\n-099,\n");
  assert.throws(() => written(parser, [{ n: 1, s: "a" }, { n: 1, s: "NA" }]), {
    name: "RangeError",
    message:
      'Cannot write row 2. Expected a value that does not read as null in column "s", got "NA": take it out of nullValues',
  });
  assert.equal(written(RowParser({ s: StringParser({ nullValues: ["NA"] }).notNull("NA") }), [{ s: "NA" }]), "s\nNA\n");
});

test("JSON keeps long numbers as strings, and nested values as they are", async () => {
  const parser = RowParser({
    big: BigIntParser(),
    exact: DecimalParser(),
    far: FloatParser({ allowNonFinite: true }),
    yes: BooleanParser({ trueValues: ["ja"] }),
    any: FieldParser(),
    email: parsers.parseEmail,
    bytes: parsers.parseBase64,
  });
  const line = '{"big":"9007199254740993","exact":"0.10000000000000000001","far":"-Infinity","yes":true,' +
    '"any":{"a":[1,null]},"email":"a@example.com","bytes":"aGk="}\n';
  assert.equal(await rewritten(parser, line, { format: "json" }), line);
  assert.equal(
    await rewritten(parser, line, { header: false, delimiter: "\t" }),
    '"9007199254740993"\t0.10000000000000000001\t-Infinity\tja\t"{""a"":[1,null]}"\ta@example.com\taGk=\n',
  );
});

test("without quotes, text that needs them throws", () => {
  assert.equal(written(note, [{ note: '5" pipe' }], { quote: false }), 'note\n5" pipe\n');
  assert.throws(() => written(note, [{ note: "a,b" }], { quote: false }), RangeError);
});

const payment = RowParser({
  tag: ConstantParser("D", { start: 1, end: 1 }),
  name: StringParser({ start: 2, end: 5 }),
  day: DateParser({ start: 7, end: 14, formats: "%Y%m%d" }),
  amount: DecimalParser({ start: 15, end: 20, impliedScale: 2 }),
  count: IntegerParser({ start: 21, end: 23 }),
});

test("fixed-width lines keep declared formats and implied decimals", async () => {
  const text = "DZoë  20240131004250  7\nD😀            -00005   \n";
  assert.equal(await rewritten(payment, text), text);
  assert.equal(
    await rewritten(payment, text, { format: "delimited", header: false }),
    "Zoë,2024-01-31,42.5,7\n😀,,-0.05,\n",
  );
});

test("widths follow widthUnit and the encoding", () => {
  const columns = { a: StringParser({ start: 1, end: 4 }), b: StringParser({ start: 5 }) };
  const inBytes = (a, encoding) => written(RowParser(columns, { widthUnit: "bytes", encoding }), [{ a, b: "x" }]);
  assert.deepEqual([inBytes("é"), inBytes("é", "latin1"), inBytes("é", "utf-16le")], ["é  x\n", "é   x\n", "é x\n"]);
  assert.throws(() => inBytes("ééé"), /at most 4 bytes/);
});

test("what a fixed-width line cannot hold throws, and is never cut", () => {
  assert.throws(() => written(payment, [{ name: "Boris" }]), {
    name: "RangeError",
    message: 'Cannot write row 1. Expected at most 4 characters in column "name", got "Boris": widen its start and end',
  });
  assert.throws(() => written(payment, [{ name: "a\nb" }]), /without a line break/);
  assert.throws(() => written(payment, [], { header: true }), /Cannot write the header/);
  const lone = RowParser({ a: StringParser({ start: 1, end: 3 }) }, { comment: "#" });
  for (const a of [null, "#1", "```"]) assert.throws(() => written(lone, [{ a }]), /a line that reads as a row/);
});

test("columns that overlap or keep their padding are written only if they read back", async () => {
  const parser = RowParser({
    year: IntegerParser({ start: 1, end: 4 }),
    day: DateParser({ start: 1, end: 8, formats: "%Y%m%d" }),
    raw: StringParser({ start: 9, end: 12, trim: false }),
    last: StringParser({ start: 13, end: 13 }),
  });
  const text = "20240131 a  z\n20240131ab\n";
  assert.equal(await rewritten(parser, text), text);
  const row = parser.parseRow("20240131 a  z").unwrap();
  assert.throws(() => written(parser, [{ ...row, year: 2023 }]), /agrees with the columns it overlaps/);
  assert.throws(() => written(parser, [{ ...row, raw: "a" }]), /fills its slot/);
});

test("bad options throw at once, and so does anything but a row when its turn comes", () => {
  for (
    const options of [{ format: "xml" }, { format: "fixed-width" }, { delimiter: "" }, { headers: true }, {
      escapeFormulas: 1,
    }]
  ) {
    assert.throws(() => note.write([], options), TypeError);
  }
  assert.throws(() => note.write("text"), TypeError);
  assert.throws(() => written(note, note.parse("note\na\n")), /an object with the schema's columns/);
});

test("a date is never written so that its own formats would swap day and month", async () => {
  const parser = RowParser({ day: DateParser({ formats: "%Y-%d-%m" }) });
  const { rows } = await parser.read("day\n2024-03-03\n2024-31-01\n2024-04-03\n");
  assert.deepEqual([...parser.write(rows.slice(0, 2))], ["day\n", "2024-03-03\n", "2024-01-31\n"]);
  for (const format of ["delimited", "json"]) {
    assert.throws(() => [...parser.write(rows, { format })], {
      name: "RangeError",
      message: /"2024-03-04".*2024-04-03/,
    });
  }
  assert.equal([...RowParser({ day: DateParser() }).write(rows)].at(-1), "2024-03-04\n");
});
