import assert from "node:assert/strict";
import { test } from "node:test";
import {
  BigIntParser,
  DateParser,
  DatetimeParser,
  DecimalParser,
  FloatParser,
  IntegerParser,
  RowParser,
  TimeParser,
  toTableSchema,
} from "@tamis/tamis";

/** A builder, its options, a cell, and that cell as a fixed-width line has it. */
const CASES = [
  [IntegerParser, { negative: "overpunch" }, "456J", "000000000000000456J"],
  [BigIntParser, { negative: "overpunch" }, "0", "000000000000000000{"],
  [DecimalParser, { negative: "overpunch", impliedScale: 2 }, "123{", "000000000000000123{"],
  [FloatParser, { negative: "overpunch" }, "-4.5", "4.N"],
  [FloatParser, { negative: "overpunch" }, "-1e-7", "-1e-7"],
  [DecimalParser, { negative: "parentheses", unit: "$" }, "($30.50)", "-30.5"],
  [FloatParser, { negative: "DR" }, "12.5 DR", "-12.5"],
  [IntegerParser, { grouping: "indian" }, "1,23,456", "123456"],
  [DatetimeParser, { epoch: "seconds", timeZone: "Asia/Tokyo" }, "-1706692200.25", "-1706692200.25"],
  [DatetimeParser, { epoch: "seconds" }, "1.1250", "1.1250"],
  [DatetimeParser, { epoch: "milliseconds" }, "1706692200001", "1706692200001"],
  [DatetimeParser, { epoch: "days-1900", timeZone: "Asia/Tokyo" }, "45322.6041666667", "45322.60417"],
  [DateParser, { epoch: "seconds" }, "1706659200", "1706659200"],
  [DateParser, { epoch: "days-1900" }, "59", "59"],
  [DateParser, { epoch: "days-1900" }, "61", "61"],
  [DateParser, { epoch: "days-1904" }, "1903-12-31", "1903-12-31"],
  [TimeParser, { epoch: "days-1900" }, "0.75", "0.75"],
  [DateParser, { formats: "%b-%y" }, "Jan-24", "Jan-24"],
  [DatetimeParser, { formats: "%Y" }, "2024", "2024"],
  [DateParser, { formats: ["%d/%m/%y", "%Y-%m-%d"], twoDigitYearStart: 1930 }, "31/01/55", "31/01/55"],
];

const withoutZone = (value) => String(value).split("[")[0];

function rowsOf(parser, text: string, options) {
  const rows = [...parser.parse(text, options)].map((result) => result.unwrap());
  assert.equal(rows.length, 1);
  return rows;
}

test("what a spelling reads is written in every format, and reads back", () => {
  for (const [builder, options, cell, fixed] of CASES) {
    const parser = RowParser({ c: builder({ ...options, start: 1, end: 19 }) });
    const rows = rowsOf(parser, cell, {});
    assert.equal([...parser.write(rows)].join("").trim(), fixed);
    for (const format of ["fixed-width", "delimited", "json"]) {
      const text = [...parser.write(rows, { format })].join("");
      assert.equal(withoutZone(rowsOf(parser, text, { format })[0].c), withoutZone(rows[0].c), text);
    }
  }
});

test("only a fixed-width line keeps an overpunched sign", () => {
  const parser = RowParser({ n: IntegerParser({ negative: "overpunch" }), x: FloatParser({ negative: "overpunch" }) });
  assert.equal([...parser.write([{ n: -41, x: -4.5 }])].join(""), "n,x\n-41,-4.5\n");
});

test("a year outside the file's hundred is not written with two digits", () => {
  const parser = RowParser({ c: DateParser({ formats: "%y%m%d", start: 1, end: 10 }) }, { twoDigitYearStart: 1930 });
  const rows = ["1955-01-31", "2055-01-31"].map((day) => ({ c: DateParser().build()(day).unwrap() }));
  assert.equal([...parser.write(rows)].join(""), "550131    \n2055-01-31\n");
});

test("a Table Schema refuses by name the spellings that it lacks", () => {
  const columns = {
    negative: FloatParser({ negative: "CR" }),
    grouping: IntegerParser({ grouping: "indian" }),
    epoch: DatetimeParser({ epoch: "seconds" }),
    twoDigitYearStart: DateParser({ formats: "%y%m%d", twoDigitYearStart: 1930 }),
  };
  for (const [option, c] of Object.entries(columns)) {
    assert.throws(() => toTableSchema(RowParser({ c })), new RegExp(`has no ${option}`));
  }
  assert.throws(() => toTableSchema(RowParser({ c: FloatParser() }, { negative: "CR" })), /has no negative/);
  const born = RowParser({ c: DateParser({ formats: "%y%m%d" }) }, { twoDigitYearStart: 1930 });
  assert.throws(() => toTableSchema(born), /has no twoDigitYearStart/);
  assert.equal(toTableSchema(RowParser({ c: DateParser({ formats: "%Y-%m" }) })).fields[0].format, "%Y-%m");
});
