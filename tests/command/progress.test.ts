import assert from "node:assert/strict";
import { test } from "node:test";
import { setTimeout } from "node:timers/promises";
import { progressLine } from "../../src/command/progress.ts";
import { widthOf } from "../../src/report/text/width.ts";
import { inFolder, PEOPLE, tamis } from "./support.ts";

test("the progress line shows the share read, and fits any width", () => {
  const progress = { bytes: 250, totalBytes: 1000, rows: 12_345 };
  assert.equal(progressLine("a\x1b.csv", progress, 80), "█████░░░░░░░░░░░░░░░  25%  12,345 rows  a\\u001b.csv");
  assert.equal(progressLine("a", { ...progress, bytes: 2e6, totalBytes: undefined }, 80), "2.0 MB  12,345 rows  a");
  for (let width = 5; width < 90; width++) assert.ok(widthOf(progressLine("山".repeat(50), progress, width)) <= width);
});

test(
  "a slow run draws progress on a terminal only, and erases it",
  inFolder({ "s.mjs": PEOPLE }, async () => {
    async function* slowly() {
      yield "name,age\n";
      await setTimeout(150);
      yield "Ada,1\n";
    }
    const args = ["check", "-", "--schema", "s.mjs"];
    const [shown, piped] = await Promise.all(
      [80, undefined].map((columns) => tamis(args, { stdin: slowly(), columns })),
    );
    assert.ok(shown.stderr.startsWith("\r0.0 MB") && shown.stderr.endsWith("\r\x1b[K"));
    assert.deepEqual([piped.stderr, piped.stdout], ["", shown.stdout]);
  }),
);
