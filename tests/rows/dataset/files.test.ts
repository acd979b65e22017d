import assert from "node:assert/strict";
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { test } from "node:test";
import { Dataset, IntegerParser, MultiRowParser, RowParser } from "@tamis/tamis";
import { folder } from "@tamis/tamis/fs";
import { htmlReport, textReport } from "@tamis/tamis/report";

const table = RowParser({ id: IntegerParser() });
const ONE = "id\n1\n";
const filesOf = (...names) => names.map((name) => [name, ONE]);

async function matched(files, ...names) {
  const report = await Dataset({ t: table }, { files }).check(filesOf(...names));
  return report.files.map(({ file }) => file);
}

test("a table's files go by its name, or by its patterns", async () => {
  assert.deepEqual(await matched({}, "t.csv", "t.JSONL.gz", "t", "t.md", "tt.csv", "x/t.csv"), [
    "t",
    "t.JSONL.gz",
    "t.csv",
  ]);
  assert.deepEqual(await matched({ t: "a*b?.csv" }, "ab1.csv", "abab😀.csv", "ab.csv", "a/b1.csv"), [
    "ab1.csv",
    "abab😀.csv",
  ]);
  assert.deepEqual(await matched({ t: "**/in/*" }, "in/a", "x/y/in/b", "in/x/c", "out/d"), ["in/a", "x/y/in/b"]);
  assert.deepEqual(await matched({ t: ["b", "*"] }, "a", "b"), ["b", "a"]);
});

test("a wildcard leaves alone a file that another table names in full", async () => {
  const dataset = Dataset({ order: table, order_items: table }, { files: { order: "order*" } });
  const { files } = await dataset.check(filesOf("order_1.csv", "order_items.csv"));
  assert.deepEqual(files.map(({ table, file }) => [table, file]), [["order", "order_1.csv"], [
    "order_items",
    "order_items.csv",
  ]]);
});

test("missing and unexpected files are named", async () => {
  const options = { files: { days: ["mon.csv", "tue.csv"] }, optional: ["shapes"] };
  const tables = { stops: table, days: table, shapes: table };
  const files = filesOf("stop.csv", "mon.csv");
  const { ok, issues, notes } = await Dataset(tables, options).check(files);
  assert.equal(ok, false);
  assert.deepEqual(issues.map(({ code, path, file, message }) => [code, path, file, message]), [
    [
      "MISSING_FILE",
      ["stops"],
      "stops.csv",
      'Expected a file such as "stops.csv" for "stops", got none: is it "stop.csv"?',
    ],
    ["MISSING_FILE", ["days"], "tue.csv", 'Expected a file "tue.csv" for "days", got none'],
  ]);
  assert.deepEqual(notes.map(({ message }) => message), [
    'There is no file for "shapes", which the dataset allows',
    'Ignored 1 file that the dataset does not name: "stop.csv"',
  ]);
  const strict = await Dataset({ t: table }, { extraFiles: "reject" }).check(filesOf("t.csv", "u.csv"));
  assert.deepEqual([strict.ok, strict.issues.map(({ code, file }) => [code, file])], [false, [[
    "EXTRA_FILE",
    "u.csv",
  ]]]);
});

test("a missing file can be reworded, and the reports show it", async () => {
  const messages = ({ code, context }) => code === "MISSING_FILE" ? `Il manque ${context.file}` : undefined;
  const report = await Dataset({ a: table, b: table }).check({ "a.csv": "id\nx\n" }, { messages });
  for (const shown of [textReport(report), htmlReport(report)]) {
    for (const part of ["Il manque b.csv", "a.csv", "Expected an integer", "1 issue with the delivery"]) {
      assert.ok(shown.includes(part), part);
    }
  }
});

test("an optional parent that is absent has no keys", async () => {
  const foreignKeys = [{ table: "a", columns: "id", references: { table: "b", columns: "id" } }];
  const { files } = await Dataset({ a: table, b: table }, { optional: ["b"], foreignKeys }).check({ a: ONE });
  assert.equal(files[0].issues[0].code, "UNKNOWN_KEY");
});

test("read and stream give the rows, from Files too, and an early end is not ok", async () => {
  const dataset = Dataset({ a: table, b: table });
  const files = [new File(["id\n1\nx\n"], "a.csv"), new File(["id\n2\n"], "b.csv")];
  const { rows, report } = await dataset.read(files);
  assert.deepEqual(rows, { a: [{ id: 1 }], b: [{ id: 2 }] });
  const stream = dataset.stream(files);
  const seen = [];
  for await (const { table, file, result } of stream) seen.push([table, file, result.ok]);
  assert.deepEqual(seen, [["a", "a.csv", true], ["a", "a.csv", false], ["b", "b.csv", true]]);
  assert.deepEqual(stream.report, report);

  const left = dataset.stream({ a: ONE, b: ONE });
  for await (const _ of left) break;
  assert.deepEqual([left.report.ok, left.report.files.length], [false, 1]);
  const cancelled = await dataset.check(files, { signal: AbortSignal.abort() });
  assert.deepEqual(cancelled.files.map(({ issues }) => issues[0].code), ["CANCELLED"]);
});

test("folder lists sub-folders, and leaves out hidden files", async () => {
  const root = mkdtempSync(join(tmpdir(), "tamis-folder-"));
  try {
    for (const name of ["t.csv", "2024/t.csv", ".git/t.csv", ".hidden"]) {
      mkdirSync(dirname(join(root, name)), { recursive: true });
      writeFileSync(join(root, name), ONE);
    }
    assert.deepEqual([...folder(root).keys()].sort(), ["2024/t.csv", "t.csv"]);
    assert.equal((await Dataset({ t: table }, { files: { t: "**/t.csv" } }).check(folder(root))).valid, 2);
  } finally {
    rmSync(root, { recursive: true });
  }
});

test("a definition or a call that makes no sense throws", async () => {
  const key = { table: "t", columns: "id", references: { table: "t", columns: "id" } };
  const faults = [
    [{ files: { u: "*" } }, /the name of a table, got "u"/],
    [{ files: { t: [] } }, /at least one of the files of "t"/],
    [{ foreignKey: [] }, /did you mean "foreignKeys"/],
    [{ foreignKeys: [{ ...key, table: "u" }] }, /name tables of the dataset, got "u"/],
    [{ foreignKeys: [{ ...key, columns: "no" }] }, /name columns of "t", got "no"/],
    [{ foreignKeys: [{ ...key, columns: ["id", "id"] }] }, /as many columns/],
    [{ foreignKeys: [{ ...key, references: [1] }] }, /an object with a table and columns/],
  ];
  for (const [options, message] of faults) {
    assert.throws(() => Dataset({ t: table }, options), { name: "TypeError", message });
  }
  assert.throws(() => Dataset({ t: MultiRowParser({ cell: 1 }, { A: table }) }), /table "t" to be a RowParser/);
  await assert.rejects(Dataset({ t: table }).check("some/folder"), /folder\(path\)/);
  await assert.rejects(Dataset({ t: table }).check(filesOf("t", "t")), /each file name once/);
});
