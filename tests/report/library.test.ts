import assert from "node:assert/strict";
import { test } from "node:test";
import { stripVTControlCharacters } from "node:util";
import * as t from "../../mod.ts";
import { htmlReport, inspect, textReport } from "../../src/report/mod.ts";

const orders = t.RowParser({
  id: t.IntegerParser().notNull().unique(),
  country: t.StringParser().valueSet(["DE", "FR"]),
  quantity: t.IntegerParser().range(1, 100).warn(t.validators.maximum(50)),
  note: t.StringParser(),
});
const CSV = "note,id,quantity,country\nfirst,1,60,DE\nsecond,1,0,UK\nthird,3,1,UK\n";

/** The text of each element that the pattern's group finds. */
const textsOf = (page, pattern) =>
  [...page.matchAll(pattern)].map(([, inner]) =>
    inner.replace(/<[^>]*>/g, " ").replace(/&#(\d+);/g, (_, code) => String.fromCharCode(code)).replace(/\s+/g, " ")
      .trim()
  );
const rowsOf = (page) => textsOf(page, /<tr>([^]*?)<\/tr>/g);
const toneOf = (page) => /<article id="file-0" class="(\w+)/.exec(page)[1];

test("inspect gives the report that check gives, and the source lines too", async () => {
  const checked = await inspect(orders, CSV, { name: "a.csv", maxIssues: 2 });
  assert.deepEqual(checked.report, await orders.check(CSV, { maxIssues: 2 }));
  assert.match(textReport(checked), /a\.csv:4: NOT_IN_SET in country\n {2}4 │ third,3,1,UK\n {4}│ {11}\^\^\n/);
  assert.match(textReport(checked), /a\.csv:2: warning: ABOVE_MAXIMUM in quantity\n {2}2 │ first,1,60,DE\n/);
  assert.equal(stripVTControlCharacters(textReport(checked, { color: true })), textReport(checked));
  assert.ok(textReport(checked, { width: 40 }).split("\n").every((line) => line.length <= 40));
});

test("inspect names a File, and the file of a form", async () => {
  const file = new File([CSV], "März.csv");
  const body = new FormData();
  body.append("file", file);
  for (const source of [file, new Request("http://localhost/", { method: "POST", body })]) {
    assert.equal((await inspect(orders, source)).name, "März.csv");
  }
});

test("a plain report is enough, even one that was stored before there were warnings", async () => {
  const report = JSON.parse(JSON.stringify(await orders.check(CSV)));
  assert.match(textReport(report), /File:3: DUPLICATE_KEY in id\n +\= Expected a unique value/);
  assert.ok(rowsOf(htmlReport(report)).includes("3 UK"));
  assert.match(htmlReport(report), /title="Line 4: 1 rejected row"/);
  const { warnings: _, warningCounts: __, badValues: ___, ...stored } = report;
  for (const render of [textReport, htmlReport]) assert.match(render(stored), /2 of 3 rows rejected, 1 valid(?!,)/);
});

test("a report that lists no issues still gives its counts and values, and no chart of a part", async () => {
  const report = await orders.check(CSV, { maxIssues: 0 });
  assert.match(textReport(report), /Commonest values of NOT_IN_SET in country: "UK" 2 times/);
  assert.match(htmlReport(report), /<code>UK<\/code> <b>× 2<\/b>/);
  assert.doesNotMatch(htmlReport(report), /Where in the file/);
});

test("several files make one report", async () => {
  const files = [await inspect(orders, CSV, { name: "a.csv" }), await orders.check("id,country,quantity,note\n1,,,\n")];
  assert.match(textReport(files), /^✗ a\.csv[^]*\n\n✓ File 2: 1 row valid\n1 of 2 files valid, with 1 warning\n$/);
  assert.equal(htmlReport(files).match(/<article/g).length, 2);
});

test("the page shows bad rows under their columns, in the file's order", async () => {
  const rows = rowsOf(htmlReport(await inspect(orders, CSV)));
  for (const row of ["Line note id quantity country", "2 first 1 60 DE", "3 second 1 0 UK", "4 third 3 1 UK"]) {
    assert.ok(rows.includes(row), row);
  }
});

test("of a wide row, the grid has the first cell and those around the bad one", async () => {
  const names = Array.from({ length: 40 }, (_, at) => `c${at}`);
  const wide = t.RowParser(names.map((name) => [name, t.IntegerParser()]));
  const page = htmlReport(await inspect(wide, `${names}\n${names.map((_, at) => at === 20 ? "x" : at)}\n`));
  assert.deepEqual(rowsOf(page).slice(0, 2), ["Line c0 c17 c18 c19 c20 c21 c22", "2 0 17 18 19 x 21 22"]);
});

test("the page lists each column's rules with their counts, the schema's name and the time", async () => {
  const checkedAt = new Date("2025-03-04T05:06:07Z");
  const page = htmlReport(await inspect(orders, CSV), { schemaName: "Orders <v2>", checkedAt });
  assert.deepEqual(rowsOf(page).slice(-5), [
    "id ✓ required ✓ whole number ✗ unique 1 issue",
    'country ✗ one of "DE" or "FR" 2 issues',
    "quantity ✓ whole number ✗ from 1 to 100 1 issue ! at most 50 1 warning",
    "note any text",
    "Each row ✓ well-formed",
  ]);
  assert.deepEqual(textsOf(page, /(Checked against.*?)<\/p>/g), [
    "Checked against Orders <v2> on 2025-03-04 at 05:06 UTC",
  ]);
  assert.doesNotMatch(htmlReport(await inspect(orders, "id\n1\n")), /✓/);
});

test("only a file that passed real checks without a warning is green", async () => {
  const text = t.RowParser({ a: t.StringParser().notNull(), b: t.StringParser() });
  const strict = t.RowParser({ a: t.IntegerParser(), b: t.IntegerParser().warn(t.validators.maximum(5)) });
  const pageOf = async (schema, csv) => htmlReport(await inspect(schema, csv));
  assert.equal(toneOf(await pageOf(strict, "a,b\n1,2\n")), "good");
  assert.equal(toneOf(await pageOf(strict, "a,b\n1,9\n")), "warning");
  assert.equal(toneOf(await pageOf(text, "a,b\n1,2\n")), "plain");
  assert.match(await pageOf(text, "a,b\n1,2\n"), /The schema takes any text in every column/);
  assert.equal(toneOf(htmlReport(await t.profile("a,b\n1,2\n"))), "plain");
});

test("a schema without an outline, and one with several layouts, still get a page", async () => {
  const tagged = t.MultiRowParser({ cell: 1 }, { D: t.RowParser({ tag: t.StringParser(), n: t.IntegerParser() }) });
  const older = { stream: orders.stream, check: orders.check };
  for (const checked of [await inspect(tagged, "D,1\nD,UK\n"), await inspect(older, CSV)]) {
    assert.match(htmlReport(checked), /<mark>UK<\/mark>/);
    assert.doesNotMatch(htmlReport(checked), /What was checked/);
  }
});

test("what is no report, and a misspelt option, throw", async () => {
  assert.throws(() => textReport({}), /Expected a report/);
  assert.throws(() => htmlReport(orders.check(CSV)), /Expected a report/);
  assert.throws(() => textReport([], { colour: true }), /did you mean "color"/);
  await assert.rejects(inspect(orders, CSV, { delimeter: ";" }), /did you mean "delimiter"/);
});
