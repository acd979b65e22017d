import assert from "node:assert/strict";
import { test } from "node:test";
import { Decimal } from "decimal.js";
import fc from "fast-check";
import { readLongNumber, ROUNDED_PART } from "../../src/engine/loops/long_numbers.ts";
import { Block } from "../../src/reader/batch/block.ts";
import { Vector } from "../../src/reader/batch/vector.ts";

const vector = new Vector(new Block(), new Uint8Array(1));

function read(text: string) {
  vector.block.load(text, 0, text.length);
  vector.ends[0] = text.length;
  const value = readLongNumber(vector, 0, 0, text.indexOf("."), text.includes("e") ? text.indexOf("e") : text.length);
  return { value, isRounded: vector.parts[ROUNDED_PART] === 1 };
}

const doubles = fc.tuple(fc.bigInt(2n ** 52n, 2n ** 53n - 1n), fc.integer({ min: -140, max: 90 }), fc.boolean())
  .map(([bits, power, isEdge]) => [isEdge && power % 8 === 0 ? 2n ** 53n - 1n : bits, power]);
const Exact = Decimal.clone({ precision: 200 });

test("a long number is the double that Number gives, even halfway between two", () => {
  const texts = fc.tuple(doubles, fc.constantFrom(0, 0.5, 0.25), fc.integer({ min: 1, max: 24 }), fc.boolean()).map(
    ([[bits, power], step, digits, hasExponent]) => {
      const number = new Exact(String(bits)).plus(step).times(Exact.pow(2, power)).toSignificantDigits(digits);
      return hasExponent ? number.toExponential() : number.toFixed();
    },
  );
  const property = fc.property(texts, (text) => {
    const { value, isRounded } = read(text);
    assert.equal(value, Number(text));
    const exact = new Exact(text);
    assert.ok(isRounded || exact.eq(value.toPrecision(exact.sd())));
  });
  fc.assert(property, { seed: 13, numRuns: 5000 });
});

test("what a program prints is known not to be rounded", () => {
  for (const text of ["0.30000000000000004", "0.10000000000000001", String(Math.PI * 1e-7), "2.5e-200"]) {
    assert.equal(read(text).isRounded, false, text);
  }
  assert.equal(read("0.30000000000000003").isRounded, true);
});
