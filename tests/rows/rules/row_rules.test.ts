import assert from "node:assert/strict";
import { test } from "node:test";
import { createValidator, failure, IntegerParser, RowParser, Schema, success } from "@tamis/tamis";
import { issuesOf, readBothWays } from "./both_ways.ts";

const spans = RowParser({ from: IntegerParser().notNull(), to: IntegerParser().notNull() });
const isOrdered = createValidator(({ from, to }) => from <= to, "It ends before it starts");

test("a rule runs on rows whose cells all passed, and leaves the first parser as it was", async () => {
  const text = "from,to\n1,2\n2,1\nx,1\n";
  assert.deepEqual(await issuesOf(spans.rule(isOrdered), text), ["3 CUSTOM_ERROR", "4 from INVALID_FORMAT"]);
  assert.deepEqual(await issuesOf(spans, text), ["4 from INVALID_FORMAT"]);
  assert.equal(spans.rule(isOrdered).parseRow("2,1").error, "It ends before it starts");
});

test("a rule sees each row once, and what it returns is not used", async () => {
  const seen = [];
  const { rows } = await spans.rule((row) => success(seen.push(row))).read("from,to\n1,2\n");
  assert.deepEqual([rows, seen], [[{ from: 1, to: 2 }], [{ from: 1, to: 2 }]]);
});

test("every rule reports, beside the keys", async () => {
  const parser = spans.rule(isOrdered).rule(({ to }) => to > 0 ? success(to) : failure("It ends too early"));
  assert.deepEqual(await issuesOf(parser, "from,to\n1,2\n1,0\n", { primaryKey: "from" }), [
    "3 from DUPLICATE_KEY",
    "3 CUSTOM_ERROR",
    "3 CUSTOM_ERROR",
  ]);
});

test("an issue whose path names a column stands on that cell", async () => {
  const { report } = await readBothWays(spans.rule(Schema({ to: IntegerParser().maxValue(9) })), "from,to\n1,10\n");
  const [{ path, input, span }] = report.issues;
  assert.deepEqual({ path, input, span }, { path: ["to"], input: "10", span: [2, 4] });
  assert.deepEqual(report.counts, [{ column: "to", code: "ABOVE_MAXIMUM", count: 1 }]);
});

test("a rule that throws rejects its row, and one that is misused is a TypeError", async () => {
  assert.deepEqual(await issuesOf(spans.rule((row) => row.no.such), "from,to\n1,2\n"), ["2 CUSTOM_ERROR"]);
  await assert.rejects(spans.rule(() => true).check("from,to\n1,2\n"), TypeError);
  await assert.rejects(spans.rule((row) => Promise.resolve(success(row))).check("from,to\n1,2\n"), TypeError);
  assert.throws(() => spans.rule("from < to"), TypeError);
});
