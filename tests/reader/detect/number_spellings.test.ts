import assert from "node:assert/strict";
import { test } from "node:test";
import { DecimalParser, FloatParser, IntegerParser, RowParser, StringParser } from "@tamis/tamis";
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

test("Indian groups are detected, unless they look like a slip", () => {
  assert.deepEqual(read(FloatParser(), ["1,23,456.78", "12,345", "(1,00,000)"]), [123456.78, 12345, -100000]);
  assert.match(noteOn(IntegerParser(), ["1,23,456"]), /Indian groups of two digits, as in "1,23,456"/);
  assert.deepEqual(read(IntegerParser(), ["1,234,567", "1,23,456"]), [1234567, "INVALID_FORMAT"]);
});
