import assert from "node:assert/strict";
import { test } from "node:test";
import { decide } from "../../src/command/gates.ts";
import { assertRefused, inFolder, jsonLines, PEOPLE, tamis } from "./support.ts";

const FILES = {
  "s.mjs": PEOPLE,
  "a.csv": `name,age\n${"Ada,1\n".repeat(71)}${"Bo,x\n".repeat(29)}`,
  "good.csv": "name,age\nAda,1\n",
  "other.csv": "id\n1\n",
};
const check = (line) => tamis(["check", "--schema", "s.mjs", ...line.split(" ")]);

test(
  "gates decide the status at their exact limits, and the verdict names those that did",
  inFolder(FILES, async () => {
    const outcomes = {
      "a.csv --max-rejected 29": [0, "passes --max-rejected 29 (29 rejected)"],
      "a.csv --max-rejected 28": [1, "fails --max-rejected 28 (29 rejected)"],
      "a.csv --max-rejected 29%": [0, "passes --max-rejected 29% (29 rejected, 29%)"],
      "a.csv --max-rejected 28.999%": [1, "fails --max-rejected 28.999% (29 rejected, 29%)"],
      "a.csv --max-rejected 50% --min-rows 101": [1, "fails --min-rows 101 (100 rows)"],
      "good.csv --min-rows 1 --max-warnings 0": [0, "passes --max-warnings 0 (0 warnings) and --min-rows 1 (1 row)"],
      "good.csv --min-rows 2": [1, "fails --min-rows 2 (1 row)"],
    };
    for (const [line, [expected, verdict]] of Object.entries(outcomes)) {
      const { status, stdout } = await check(line);
      assert.deepEqual([status, stdout.includes(verdict)], [expected, true], stdout);
    }
  }),
);

test(
  "no gate passes a fault of the whole file, and only --max-rejected passes rejected rows",
  inFolder(FILES, async () => {
    const lines = ["other.csv --max-rejected 100%", "a.csv --max-rejected 99 --stop-on-error 3", "a.csv --min-rows 1"];
    for (const line of lines) {
      const { status, stdout } = await check(line);
      assert.deepEqual([status, /passes/.test(stdout)], [1, false], line);
    }
  }),
);

test(
  "each file meets the gates alone, and --json tells how beside an unchanged ok",
  inFolder(FILES, async () => {
    const line = "a.csv good.csv --max-rejected 30% --min-rows 2";
    const { status, stdout } = await check(`${line} --json`);
    const [first, second] = jsonLines(stdout);
    assert.deepEqual([status, first.ok, first.passed, second.ok, second.passed], [1, false, true, true, false]);
    assert.deepEqual(first.gates, [
      { gate: "max-rejected", limit: "30%", actual: 29, passed: true },
      { gate: "min-rows", limit: 2, actual: 100, passed: true },
    ]);
    assert.match((await check(line)).stdout, /1 of 2 files passed\n$/);
    assert.ok(!("gates" in jsonLines((await check("a.csv --json")).stdout)[0]));
  }),
);

test("--max-warnings counts all warnings, and not only those that the report lists", () => {
  const report = { ok: true, complete: true, rows: 9, rejected: 0, warningCounts: [{ count: 3 }, { count: 2 }] };
  assert.equal(decide(report, { maxWarnings: 5 }).passed, true);
  const { passed, reason } = decide(report, { maxWarnings: 4 });
  assert.deepEqual([passed, reason], [false, "fails --max-warnings 4 (5 warnings)"]);
});

test("a limit that is no count or share is refused", async () => {
  for (const limit of ["101%", "1.5", "-1", "%", "x"]) {
    await assertRefused(["check", "-", `--max-rejected=${limit}`], /--max-rejected: Expected a count, or a share/);
  }
});
