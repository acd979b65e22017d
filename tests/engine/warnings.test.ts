import assert from "node:assert/strict";
import { test } from "node:test";
import { failure, IntegerParser, RowParser, StringParser, success, validators } from "@tamis/tamis";
import { readBothWays } from "../rows/rules/both_ways.ts";
import { parsed } from "../rows/support/results.ts";

const stays = RowParser({
  name: StringParser().notNull(),
  nights: IntegerParser().warn(validators.maximum(30)).maxValue(365),
}).warn((row) => row.name === "test" ? failure({ message: "A test booking", path: ["name"] }) : success(row));

const TEXT = "name,nights\nAda,2\nBo,45\ntest,45\n,400\nEve,\n";
const brief = (issues) => issues?.map(({ line, path, code, input }) => [line, ...path, code, input].join(" "));

test("a warning is reported, and rejects nothing", async () => {
  const { rows, report } = await readBothWays(stays, TEXT);
  assert.deepEqual(rows.map(({ nights }) => nights), [2, 45, 45, null]);
  assert.deepEqual(brief(report.warnings), [
    "3 nights ABOVE_MAXIMUM 45",
    "4 nights ABOVE_MAXIMUM 45",
    "4 name CUSTOM_ERROR test",
    "5 nights ABOVE_MAXIMUM 400",
  ]);
  assert.deepEqual(report.warningCounts, [
    { column: "nights", code: "ABOVE_MAXIMUM", count: 3 },
    { column: "name", code: "CUSTOM_ERROR", count: 1 },
  ]);
  assert.deepEqual([report.rejected, (await stays.check("name,nights\nBo,45\n")).ok], [1, true]);
});

test("a row's result, a batch and parseRow carry their own warnings, only where there are any", async () => {
  const { results } = parsed(stays, TEXT);
  assert.deepEqual(results.map(({ ok, warnings }) => [ok, warnings?.length]), [
    [true, undefined],
    [true, 1],
    [true, 2],
    [false, 1],
    [true, undefined],
  ]);
  assert.deepEqual(results[1].warnings[0].span, [3, 5]);
  assert.equal((await stays.batches(TEXT).next()).value.warnings.length, 4);
  assert.deepEqual(brief(stays.parseRow("Bo,45").warnings), ["1 nights ABOVE_MAXIMUM 45"]);
  assert.ok(!("warnings" in stays.parseRow("Bo,4")));
});

test("maxIssues bounds the warnings apart from the issues, and stopOnError does not count them", async () => {
  const { report } = await readBothWays(stays, TEXT, { maxIssues: 1, stopOnError: 1 });
  assert.deepEqual([report.warnings.length, report.issues.length, report.complete], [1, 1, true]);
  assert.equal(report.warningCounts[0].count, 3);
});

test("a report lists the commonest bad values of each kind", async () => {
  const { report } = await readBothWays(stays, `${TEXT}A,soon\nB, Still in office\nC,Still in office\n`);
  assert.deepEqual(report.badValues.filter(({ column }) => column === "nights"), [
    {
      column: "nights",
      code: "INVALID_FORMAT",
      isWarning: false,
      values: [{ value: "Still in office", count: 2 }, { value: "soon", count: 1 }],
    },
    { column: "nights", code: "ABOVE_MAXIMUM", isWarning: false, values: [{ value: "400", count: 1 }] },
    {
      column: "nights",
      code: "ABOVE_MAXIMUM",
      isWarning: true,
      values: [{ value: "45", count: 2 }, { value: "400", count: 1 }],
    },
  ]);
});

test("a common bad value is found among thousands of others, however late it starts", async () => {
  const cells = Array.from({ length: 9000 }, (_, row) => row >= 6000 && row % 10 === 0 ? "n/a" : `x${row}`);
  const { badValues: [{ values }] } = await RowParser({ n: IntegerParser() }).check(`n\n${cells.join("\n")}\n`);
  assert.deepEqual([values[0], values.length], [{ value: "n/a", count: 300 }, 5]);
});
