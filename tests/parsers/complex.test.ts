import assert from "node:assert/strict";
import { test } from "node:test";
import { parsers } from "@tamis/tamis";
import { assertAllFail } from "./support.ts";

const { parseComplex } = parsers;

test("parseComplex reads a real part, an imaginary part, or both", () => {
  const cases = [
    ["3+4j", 3, 4],
    ["3 + 4i", 3, 4],
    ["(2j)", 0, 2],
    ["( -1.5 - .5J )", -1.5, -0.5],
    ["5", 5, 0],
    [5, 5, 0],
    ["-i", 0, -1],
    ["2+j", 2, 1],
    ["1e+3-2E-1j", 1000, -0.2],
    ["1e-3j", 0, 0.001],
  ];
  for (const [input, re, im] of cases) assert.deepEqual(parseComplex(input).unwrap(), { re, im });
  assert.equal(String(parseComplex("3 - 4i").unwrap()), "3-4j");
});

test("parseComplex refuses anything else", () => {
  const inputs = ["3+4", "4j+3", "3 4j", "3+-4j", "3+4jj", "(3+4j", "()", "1,5j", "0x10", "nan", "infj", "ej", NaN];
  assertAllFail(parseComplex, "INVALID_FORMAT", inputs);
  assertAllFail(parseComplex, "OUT_OF_RANGE", ["1e999", "1+1e999j"]);
});
