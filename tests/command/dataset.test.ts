import assert from "node:assert/strict";
import { mkdirSync, readdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { assertRefused, CONTROL, inFolder, jsonLines, listing, read, ROOT, schemaModule, tamis } from "./support.ts";

const SHOP = schemaModule(`t.Dataset({
  orders: t.RowParser({ id: t.IntegerParser().unique(), customer: t.IntegerParser() }),
  customers: t.RowParser({ id: t.IntegerParser().unique(), name: t.StringParser().notNull() }),
}, {
  files: { orders: "orders_*.csv" },
  foreignKeys: [{ table: "orders", columns: "customer", references: { table: "customers", columns: "id" } }],
})`);
const FILES = {
  "shop.mjs": SHOP,
  "customers.csv": "id,name\n1,Ada\n2,\n",
  "orders_1.csv": "id,customer\n1,01\n2,2\n",
  "orders_2.csv": "id,customer\n2,1\n3,9\n4,1\n",
};
const check = (...flags) => tamis(["check", ".", "--schema", "shop.mjs", ...flags]);

test("the transit example has its planted faults, and no others", async () => {
  const example = join(ROOT, "examples/transit");
  const { status, stdout } = await tamis([
    "check",
    join(example, "feed"),
    "--schema",
    join(example, "dataset.ts"),
    "--json",
  ]);
  const { issues, files } = JSON.parse(stdout);
  assert.equal(status, 1);
  assert.deepEqual(issues.map(({ message }) => message), [
    'Expected a file "calendar.txt" for "calendar", got none: is it "calender.txt"?',
  ]);
  assert.deepEqual(files.flatMap(({ table, issues }) => issues.map((i) => `${table}:${i.line} ${i.code} ${i.input}`)), [
    "stops:5 ABOVE_MAXIMUM 523.731",
    "stops:6 UNKNOWN_KEY PORT",
    "trips:5 UNKNOWN_KEY F3",
    "stop_times:4 UNKNOWN_KEY CEN3",
    "stop_times:8 DUPLICATE_KEY F2-0900",
    "notices:3 UNKNOWN_KEY T1-0800",
  ]);
});

test(
  "a folder gives one report and one status",
  inFolder(FILES, async () => {
    const text = await check();
    assert.equal(text.status, 1);
    assert.match(text.stdout, /orders_2\.csv:3: UNKNOWN_KEY in customer[^]*"id" of "customers", got 9/);
    assert.match(text.stdout, /\n1 of 3 files valid\n$/);
    assert.doesNotMatch(text.stdout, /shop\.mjs/);

    const [report, ...more] = jsonLines((await check("--json")).stdout);
    assert.deepEqual(more, []);
    assert.deepEqual([report.dataset, report.ok, report.rows, report.valid, report.rejected], [".", false, 7, 4, 3]);
    assert.deepEqual(report.files.map(({ table, file, rejected }) => [table, file, rejected]), [
      ["customers", "customers.csv", 1],
      ["orders", "orders_1.csv", 0],
      ["orders", "orders_2.csv", 2],
    ]);
    assert.equal((await check("--max-rejected", "2")).status, 0);
    assert.equal(JSON.parse((await check("--max-rejected", "1", "--json")).stdout).passed, false);
  }),
);

test(
  "files may be named in place of their folder",
  inFolder({ ...FILES, "customers.csv": "id,name\n1,A\n2,B\n" }, async () => {
    assert.equal((await tamis(["check", "orders_1.csv", "customers.csv", "--schema", "shop.mjs"])).status, 0);
    await assertRefused(["check", "-", "--schema", "shop.mjs"], /a dataset needs regular files/);
    await assertRefused(["check", "."], /it is a directory, so name its files/);
  }),
);

test(
  "a missing file fails every report and gate, and names stay text",
  inFolder({ "shop.mjs": SHOP, "orders_1.csv": FILES["orders_1.csv"], "<b>\x1b[2J.csv": "" }, async () => {
    const missing = /Expected a file such as (?:"|&quot;|&#34;)customers\.csv/;
    for (const flags of [[], ["--reporter", "github"], ["--reporter", "junit"], ["--max-rejected", "100%"]]) {
      const { status, stdout } = await check(...flags);
      assert.equal(status, 1);
      assert.match(stdout, missing);
      assert.match(stdout, /Ignored 1 file that the dataset does not name/);
      assert.doesNotMatch(stdout, CONTROL);
    }
    const { stdout, stderr } = await check("--html", "r.html", "--rejects", "r.jsonl", "--valid", "out/{table}.csv");
    assert.match(stdout, /1 of 1 file valid, and 1 issue with the delivery as a whole/);
    assert.match(stderr, /Did not write out\/\{table\}\.csv/);
    assert.ok(!listing().includes("out"));
    assert.match(read("r.html"), missing);
    assert.doesNotMatch(read("r.html"), /<b>\\u001b/);
    assert.deepEqual(jsonLines(read("r.jsonl")).map(({ file, code }) => [file, code]), [[
      "customers.csv",
      "MISSING_FILE",
    ]]);
  }),
);

test(
  "outputs of rows take a file for each table, or for each input",
  inFolder(FILES, async () => {
    const flags = ["--valid", "out/{table}.csv", "--passed", "out/ok/{file}", "--failed", "out/bad/{file}"];
    assert.equal((await check(...flags, "--rejects", "rejects.jsonl")).status, 1);
    assert.equal(read("out/orders.csv").replaceAll("\r", ""), "id,customer\n1,1\n2,2\n4,1\n");
    assert.deepEqual(readdirSync("out/ok").sort(), ["customers.csv", "orders_1.csv", "orders_2.csv"]);
    assert.equal(read("out/ok/orders_1.csv"), FILES["orders_1.csv"]);
    assert.equal(read("out/bad/orders_2.csv"), "id,customer\n2,1\n3,9\n");
    assert.deepEqual(jsonLines(read("rejects.jsonl")).map(({ file }) => file), [
      "customers.csv",
      "orders_2.csv",
      "orders_2.csv",
    ]);
    await check("--passed", "{table}.out");
    assert.equal(read("orders.out"), "id,customer\n1,01\n2,2\n4,1\n");
  }),
);

test(
  "an output that would mix tables, or replace an input, is refused",
  inFolder(FILES, async () => {
    const refused = (flags, message) => assertRefused(["check", ".", "--schema", "shop.mjs", ...flags], message);
    await refused(["--valid", "all.csv"], /--valid: Each table needs a file of its own.*'out\/\{table\}\.csv'/);
    await refused(["--valid", "-"], /Each table needs a file of its own/);
    await refused(["--valid", "{table}.csv"], /it is also an input/);
    await refused(["--passed", "a/{file}", "--failed", "b/{table}"], /\{file\} in both names/);
    await refused(["--passed", "a/{file}", "--failed", "a/{file}"], /it is also the output of --passed/);
    await refused(["--html", "{table}.html"], /--html: Expected one file/);
    assert.deepEqual(listing(), Object.keys(FILES).sort());
  }),
);

test(
  "a lone Table Schema's reference to itself is checked",
  inFolder({
    "staff.csv": "id,boss\n1,2\n2,3\n",
    "staff.json": JSON.stringify({
      fields: [{ name: "id" }, { name: "boss" }],
      foreignKeys: [{ fields: "boss", reference: { resource: "", fields: "id" } }],
    }),
  }, async () => {
    mkdirSync("out");
    writeFileSync("out/{table}.jsonl", "");
    const { stdout } = await tamis([
      "check",
      "staff.csv",
      "--schema",
      "staff.json",
      "--json",
      "--valid",
      "out/{table}.jsonl",
    ]);
    const { issues, notes } = JSON.parse(stdout);
    assert.deepEqual([issues.map(({ line, code }) => [line, code]), notes], [[[3, "UNKNOWN_KEY"]], []]);
    assert.deepEqual(jsonLines(read("out/{table}.jsonl")), [{ id: "1", boss: "2" }]);
  }),
);
