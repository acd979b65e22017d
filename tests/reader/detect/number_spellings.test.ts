import assert from "node:assert/strict";
import { test } from "node:test";
import {
  DateParser,
  DecimalParser,
  FloatParser,
  fromTableSchema,
  IntegerParser,
  parsers,
  RowParser,
  StringParser,
  validators,
} from "@tamis/tamis";
import { notesOf, outline } from "../../rows/support/results.ts";

const fileOf = (cells: string[], delimiter = "\t") =>
  [`k${delimiter}c`, ...cells.map((cell) => `a${delimiter}${cell}`)].join("\n");

/** Each cell's value or code. */
const read = (c, cells: string[], options = {}, delimiter?: string) =>
  outline(RowParser({ k: StringParser(), c }, options), fileOf(cells, delimiter))
    .map((row) => Array.isArray(row) ? row[1] : row.split(":")[1]);

const noteOn = (c, cells: string[]) => notesOf(RowParser({ k: StringParser(), c }), fileOf(cells)).NUMBER_FORMAT;

test("a column's style of negatives is detected, with a note", () => {
  assert.deepEqual(read(FloatParser(), ["(30.00)", "(1,234.00)", "(7)", "5"]), [-30, -1234, -7, 5]);
  assert.deepEqual(read(FloatParser({ unit: "$" }), ["(30.00)", "($1,234.00)", "- $20.00"]), [-30, -1234, -20]);
  assert.deepEqual(read(DecimalParser(), ["50,00-", "1.200,50-", "2.500"]), ["-50", "-1200.5", "2500"]);
  assert.deepEqual(read(IntegerParser({ thousands: "," }), ["(1,200)", "3"]), [-1200, 3]);
  assert.deepEqual(read(IntegerParser(), ["−12", "-3"]), [-12, -3]);
  assert.equal(noteOn(FloatParser(), ["5", "50.00-"]), 'Read "c" with negative: "trailing-minus", as in "50.00-"');
});

test("a mark that may mean something else is not taken for a sign", () => {
  for (const cell of ["(1)", "65-", "12.00 CR", "0000456J"]) {
    assert.deepEqual(read(FloatParser(), [cell, "5"]), ["INVALID_FORMAT", 5]);
  }
  assert.deepEqual(read(FloatParser(), ["-0.5", "(0.12)"]), [-0.5, "INVALID_FORMAT"]);
  assert.deepEqual(read(FloatParser({ negative: "minus" }), ["(30.00)"]), ["INVALID_FORMAT"]);
  assert.deepEqual(read(FloatParser(), ["(30.00)"], { detect: false, delimiter: "\t" }), ["INVALID_FORMAT"]);
});

test("the dash of a price without cents is never a minus", () => {
  assert.deepEqual(read(FloatParser(), ["1.200,-", "80,50"]), ["INVALID_FORMAT", 80.5]);
  assert.deepEqual(read(FloatParser(), ["12,50-", "80,-", "80, -"]), [-12.5, "INVALID_FORMAT", "INVALID_FORMAT"]);
  assert.deepEqual(read(FloatParser({ unit: "€" }), ["5,- €", "80,50 €"]), ["INVALID_FORMAT", 80.5]);
  const francs = FloatParser({ unit: "Fr.", negative: "trailing-minus" });
  assert.deepEqual(read(francs, ["Fr. 5.-", "5 Fr.-"]), ["INVALID_FORMAT", -5]);
  assert.match(FloatParser().build()("80.-").issues[0].message, /the dash may stand for no cents/);
});

test("Indian groups are detected, unless they look like a slip", () => {
  assert.deepEqual(read(FloatParser(), ["1,23,456.78", "12,345", "(1,00,000)"]), [123456.78, 12345, -100000]);
  assert.match(noteOn(IntegerParser(), ["1,23,456"]), /Indian groups of two digits, as in "1,23,456"/);
  assert.deepEqual(read(IntegerParser(), ["1,234,567", "1,23,456"]), [1234567, "INVALID_FORMAT"]);
});

test("a file's options serve the columns that do not declare their own", () => {
  assert.deepEqual(read(FloatParser(), ["1.200,50 DR", "3 CR"], { negative: "DR" }), [-1200.5, 3]);
  assert.deepEqual(read(IntegerParser({ negative: "CR" }), ["3 CR"], { negative: "DR" }), [-3]);
  assert.deepEqual(read(FloatParser(), ["(30.00)"], { negative: "minus" }), ["INVALID_FORMAT"]);
  const [formats, century] = ["%d/%m/%y", { twoDigitYearStart: 1930 }];
  assert.deepEqual(read(DateParser({ formats }), ["31/01/55"], century), ["1955-01-31"]);
  assert.deepEqual(read(DateParser({ formats, twoDigitYearStart: 2000 }), ["31/01/55"], century), ["2055-01-31"]);
  assert.throws(() => RowParser({ c: FloatParser() }, { negative: "overpunch" }), TypeError);
});

test("a Table Schema's numbers take another sign only when told", () => {
  for (const field of [{ type: "number" }, { type: "integer" }, { type: "number", missingValues: ["n/a"] }]) {
    const parser = fromTableSchema({ fields: [{ name: "c", ...field }] });
    assert.deepEqual(outline(parser, "c\n(30.00)"), ["2:INVALID_FORMAT"]);
    assert.deepEqual(outline(parser, "c\n(30.00)", { negative: "parentheses" }), [[-30]]);
  }
});

const moveTheMinus = (text: string) => text.endsWith("-") ? `-${text.slice(0, -1)}` : text;

test("a piped builder or a plain step never reads 1.200 against the file's marks", () => {
  const text = StringParser().addFunc(moveTheMinus);
  const columns = [
    text.pipe(DecimalParser()),
    text.pipe(parsers.parseFloat),
    StringParser().minLength(1).addFunc(moveTheMinus).pipe(FloatParser()).addFunc((value) => value * 100),
    (cell) => parsers.parseDecimal(moveTheMinus(cell)),
    (cell) => parsers.parseList(moveTheMinus(cell), { separator: "|", element: parsers.parseFloat }),
  ];
  for (const column of columns) {
    for (const delimiter of [";", "\t"]) {
      const [first, , last] = read(column, ["1.200-", "80,00", "2.500"], {}, delimiter);
      assert.deepEqual([first, last], ["AMBIGUOUS", "AMBIGUOUS"]);
    }
  }
  const beside = RowParser({ a: FloatParser(), b: parsers.parseFloat });
  assert.deepEqual(outline(beside, "a\tb\n0,5\t2.500"), ["2:AMBIGUOUS"]);
  assert.equal(parsers.parseFloat("2.500").unwrap(), 2.5);
});

test("a step reads 1.200 where its marks are declared, it wrote the point itself, or the file has decimal points", () => {
  const text = StringParser().addFunc(moveTheMinus);
  assert.deepEqual(read(text.pipe(FloatParser({ thousands: "." })), ["1.200-", "80,00"], {}, ";"), [-1200, 80]);
  assert.deepEqual(read(text.pipe(FloatParser({ decimal: "." })), ["1.200-"], {}, ";"), [-1.2]);
  const repointed = StringParser().addFunc((cell) => cell.replace(".", "").replace(",", ".")).pipe(FloatParser());
  assert.deepEqual(read(repointed, ["1,250", "2.500", "80,00"], {}, ";"), [1.25, 2500, 80]);
  assert.deepEqual(read(parsers.parseFloat, ["1.200", "0.5"], {}, ";"), [1.2, 0.5]);
});

test("a warning between the steps of such a column still sees the value at its place", () => {
  const c = StringParser().addFunc(Number).warn(validators.maximum(5)).addFunc(String);
  const results = RowParser({ c }).parse("c\n3\n7");
  assert.deepEqual([...results].map((result) => result.unwrap().c), ["3", "7"]);
  assert.deepEqual(results.report.warnings.map(({ line, code }) => [line, code]), [[3, "ABOVE_MAXIMUM"]]);
});
