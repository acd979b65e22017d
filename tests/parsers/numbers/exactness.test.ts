import assert from "node:assert/strict";
import { test } from "node:test";
import { Decimal } from "decimal.js";
import { DecimalParser, parsers, RowParser, validators } from "@tamis/tamis";
import { gives } from "../../outcomes.ts";
import { outline } from "../../rows/support/results.ts";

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
