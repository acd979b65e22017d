import assert from "node:assert/strict";
import { test } from "node:test";
import { Decimal } from "decimal.js";
import { profile } from "@tamis/tamis";

test("the limits of Decimal.set do not change a column's type", async () => {
  const text = "large,small,exact\n1.5e30,1.5e-30,0.12345678901234567891\n2.5,2.5,2.5\n";
  try {
    Decimal.set({ minE: -9, maxE: 9 });
    assert.deepEqual((await profile(text)).columns.map(({ type }) => type), ["float", "float", "decimal"]);
  } finally {
    Decimal.set({ defaults: true });
  }
});
