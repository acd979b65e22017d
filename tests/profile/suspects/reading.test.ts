import assert from "node:assert/strict";
import { test } from "node:test";
import { findSuspects, profile } from "@tamis/tamis";
import { isWithinEdits } from "../../../src/profile/suspects/rules/edits.ts";
import { day, draws, times, warningsIn } from "./support.ts";

const TEXT = ["id,size", ...times(300, (at) => `${at + 1},${at % 10 ? 10 + at % 40 : "1O"}`)].join("\n");

test("every suspect is counted, and maxIssues limits only the list", async () => {
  const { report } = await findSuspects(TEXT, { maxIssues: 4 });
  assert.deepEqual(report.warnings.map(({ line }) => line), [2, 12, 22, 32]);
  assert.deepEqual(report.warningCounts, [{ column: "size", code: "UNUSUAL_TYPE", count: 30 }]);
  assert.deepEqual(report.badValues[0].values, [{ value: "1O", count: 30 }]);
  assert.deepEqual([report.ok, report.valid, report.issues], [true, 300, []]);
});

test("a source that can be read only once gives the same as text does", async () => {
  const expected = await findSuspects(TEXT);
  async function* chunks() {
    const buffer = new Uint8Array(7);
    for (const piece of TEXT.match(/[^]{1,7}/g)!) {
      yield buffer.subarray(0, new TextEncoder().encodeInto(piece, buffer).written);
    }
  }
  for (const source of [new Blob([TEXT]), new Blob([TEXT]).stream(), chunks(), chunks]) {
    assert.deepEqual((await findSuspects(source)).report.warnings, expected.report.warnings);
  }
  assert.deepEqual(
    expected.columns.map(({ name, type }) => [name, type]),
    (await profile(TEXT)).columns.map(({ name, type }) => [name, type]),
  );
});

test("a file with no rows has no suspects", async () => {
  for (const text of ["", "a,b\n", "[]"]) assert.deepEqual((await findSuspects(text)).report.warnings, []);
});

test("a number that JSON has as text is suspect", async () => {
  const { report } = await findSuspects(
    JSON.stringify(times(50, (at) => ({ id: at, size: at === 30 ? "12" : at % 20 }))),
  );
  assert.deepEqual(report.warnings.map(({ row, message }) => [row, message]), [
    [31, '"12" is stored as text: 49 of 50 values are not'],
  ]);
});

test("faults are found at the end of columns that have too many different values to keep", async () => {
  const header = ["id", "at", "amount", "part"];
  const rows = times(70_000, (at) => [
    `K${100000 + at}`,
    `${day(at % 700)} ${10 + at % 13}:${10 + at % 47}`,
    (100 + at * 7919 % 70001 / 100).toFixed(2),
    `AB-${200000 + at * 13 % 70001}`,
  ]);
  const warnings = await warningsIn(header, [...rows, ["K160000", "2024-02-30 10:10", "9000000.00", "AB212345"]]);
  assert.deepEqual(warnings.map(({ line, path, code }) => [line, ...path, code]), [
    [70_002, "id", "REPEATED_VALUE"],
    [70_002, "at", "UNUSUAL_TYPE"],
    [70_002, "amount", "OUTLIER"],
    [70_002, "part", "UNUSUAL_FORMAT"],
  ]);
  assert.match(warnings[3].message, /: about [\d,]+ of/);
});

test("the banded edit distance agrees with the definition", () => {
  const distance = (a: string, b: string): number =>
    !a || !b ? a.length + b.length : Math.min(
      distance(a.slice(1), b.slice(1)) + Number(a[0] !== b[0]),
      distance(a.slice(1), b) + 1,
      distance(a, b.slice(1)) + 1,
    );
  const below = draws(9);
  const word = (): string => times(below(7), () => "abc"[below(3)]).join("");
  for (let round = 0; round < 500; round++) {
    const [one, other, limit] = [word(), word(), 1 + below(3)];
    assert.equal(isWithinEdits(one, other, limit), distance(one, other) <= limit, `${one} ${other} ${limit}`);
  }
});
