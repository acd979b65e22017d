import assert from "node:assert/strict";
import { test } from "node:test";
import fc from "fast-check";
import { SpreadCounter } from "../../src/report/findings/spread.ts";
import { CONTROL, inFolder, PEOPLE, read, schemaModule, tamis } from "./support.ts";

test(
  "the page has each file's verdict, columns, spread and marked examples, and refers to nothing outside it",
  inFolder({ "s.mjs": PEOPLE, "a.csv": "name,age\nAda,1\nBo,x\n", "b.csv": "name,age\nAda,1\n" }, async () => {
    await tamis(["check", "a.csv", "b.csv", "--schema", "s.mjs", "--html", "r.html", "--json"]);
    const page = read("r.html");
    const parts = [
      "<title>1 of 2 files valid</title>",
      "✗ 1 of 2 rows rejected, 1 valid",
      'Invalid format in <bdi class="name">age</bdi>',
      "<b>✓</b> required",
      'title="Line 3: 1 rejected row"',
      "<mark>x</mark>",
      "✓ 1 row valid",
    ];
    for (const part of parts) assert.ok(page.includes(part), part);
    for (const [, link] of page.matchAll(/href="(.*?)"/g)) assert.ok(page.includes(`id="${link.slice(1)}"`), link);
    assert.doesNotMatch(page, /src=|url\(|https?:/);
  }),
);

const SCRIPT = "<script>alert('&amp;')<\x1b";

test(
  "markup in a cell, a header, a message or a file name stays text",
  inFolder({
    "s.mjs": schemaModule(`t.RowParser({ [${JSON.stringify(SCRIPT)}]: (cell) => t.failure(cell) })`),
    [`">${SCRIPT}.csv`]: `${SCRIPT},<script>\n</code>${SCRIPT},</script>\n`,
  }, async () => {
    await tamis(["check", `">${SCRIPT}.csv`, `">${SCRIPT}.csv`, "--schema", "s.mjs", "--html", "r.html"]);
    const page = read("r.html");
    assert.doesNotMatch(page, /<\/?script/);
    assert.doesNotMatch(page, CONTROL);
    const text = "&#60;script&#62;alert(&#39;&#38;amp;&#39;)&#60;\\u001b";
    for (const part of [`<h1>&#34;&#62;${text}.csv`, `<th scope="row">${text}`, `<mark>&#60;/code&#62;${text}`]) {
      assert.ok(page.includes(part), part);
    }
  }),
);

test("the spread puts each line in its own bar, in a file of any length", () => {
  const lines = fc.integer({ min: 0, max: 9 }).chain((power) => fc.array(fc.integer({ min: 1, max: 10 ** power })));
  const property = fc.property(lines, fc.nat(5000), (lines, rest) => {
    const counter = new SpreadCounter();
    for (const line of lines.sort((a, b) => a - b)) counter.add(line);
    const { bars, linesPerBar, lastLine } = counter.spread((lines.at(-1) ?? 1) + rest);
    const expected = Array(Math.ceil(lastLine / linesPerBar)).fill(0);
    for (const line of lines) expected[Math.floor((line - 1) / linesPerBar)]++;
    assert.deepEqual(bars, expected);
    assert.ok(bars.length <= 100);
  });
  fc.assert(property, { seed: 1, numRuns: 60 });
});
