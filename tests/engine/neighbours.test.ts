// A range of characters that is off by one misreads in silence: `12:30` would pass as the number 13030.
import assert from "node:assert/strict";
import { test } from "node:test";
import * as tamis from "@tamis/tamis";
import { parsed } from "../rows/support/results.ts";

const { BigIntParser, DateParser, DatetimeParser, DecimalParser, FloatParser, IntegerParser, TimeParser } = tamis;

const SAMPLES = [
  [IntegerParser(), "11111111"],
  [IntegerParser({ thousands: "," }), "11,111,111"],
  [BigIntParser(), "111111111111"],
  [FloatParser(), "11111.11111"],
  [FloatParser(), "1.11111111111111111e11"],
  [DecimalParser({ decimal: "," }), "11,11"],
  [DateParser(), "2011-01-11"],
  [DateParser({ formats: "%d.%m.%Y" }), "11.01.2011"],
  [TimeParser(), "11:11:11.11"],
  [DatetimeParser(), "2011-01-11T11:11:11+11:11"],
];

/** The text with one character changed: a digit to a neighbour of the digits, and a mark to a sign that no type has. */
const damaged = (text: string) =>
  [...text].flatMap((character, at, all) =>
    [.../\d/.test(character) ? "/:" : "*"].map((sign) => all.with(at, sign).join(""))
  );

for (const [builder, sample] of SAMPLES) {
  test(`no character of ${sample} may be a neighbour of the digits, alone or in a column`, () => {
    const cells = [sample, ...damaged(sample), sample];
    const parse = builder.build();
    assert.deepEqual(cells.filter((cell) => parse(cell).ok), [sample, sample]);
    const parser = tamis.RowParser({ cell: builder }, { delimiter: "\t", detect: false });
    const { results } = parsed(parser, `cell\n${cells.join("\n")}\n`);
    assert.deepEqual(cells.filter((_, row) => results[row].ok), [sample, sample]);
  });
}
