import assert from "node:assert/strict";
import { test } from "node:test";
import { Decimal } from "decimal.js";
import { DecimalParser, FloatParser, parsers, RowParser, validators } from "@tamis/tamis";
import { gives } from "../../outcomes.ts";
import { outline } from "../../rows/support/results.ts";

test("a float column gives a long integer the same verdict in text as in JSON", () => {
  const parser = RowParser({ n: FloatParser() });
  const verdicts = {
    "9007199254740993": "OUT_OF_RANGE",
    "-9007199254740993": "OUT_OF_RANGE",
    "9007199254740994": 9007199254740994,
    "123456789012345680000": 123456789012345680000,
    "9007199254740993.0": 9007199254740992,
    "9007199254740993e0": 9007199254740992,
  };
  for (const [digits, verdict] of Object.entries(verdicts)) {
    for (const file of [`n\n${digits}\n`, `{"n":${digits}}\n`]) {
      const [row] = outline(parser, file);
      assert.equal(Array.isArray(row) ? row[0] : row.split(":")[1], verdict, file);
    }
  }
  const dollars = RowParser({ n: FloatParser({ thousands: "'", unit: "$" }) });
  assert.deepEqual(outline(dollars, "n\n$9'007'199'254'740'993\n+09007199254740993"), [
    "2:OUT_OF_RANGE",
    "3:OUT_OF_RANGE",
  ]);
});

test("a user's Decimal settings reach their arithmetic, but not parsing or bounds", () => {
  Decimal.set({ maxE: 5, minE: -5, precision: 3 });
  try {
    for (const input of ["1234567", 1234567, 1234567n]) gives(parsers.parseDecimal, [input, "1234567"]);
    assert.equal(parsers.parseDecimal("0.00000012").unwrap().toFixed(), "0.00000012");
    assert.deepEqual(outline(RowParser({ n: DecimalParser() }), "n\n1234567\n"), [["1234567"]]);
    gives(DecimalParser().range("2000000", "3000000"), ["2500000", "2500000"], ["3000001", "OUT_OF_RANGE"]);
    gives(DecimalParser().pipe(validators.maximum(2000000)), ["2000001", "ABOVE_MAXIMUM"]);
    const one = parsers.parseDecimal("1").unwrap();
    assert.ok(one instanceof Decimal);
    assert.deepEqual(one, new Decimal(1));
    assert.equal(one.div(3).toString(), "0.333");
  } finally {
    Decimal.set({ defaults: true });
  }
});
