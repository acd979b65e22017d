import assert from "node:assert/strict";
import { writeFileSync } from "node:fs";
import { test } from "node:test";
import { assertRefused, CONTROL, inFolder, jsonLines, read, tamis } from "./support.ts";

const CLEAN = "id;zip;price\n1;02134;12,5\n2;90210;\n";
const RAGGED = `${CLEAN}3;10001\n4;"1"x;2\n5;60601;3\n`;
const LIBRARY = JSON.stringify(new URL("../../mod.ts", import.meta.url));

test("without a schema, check shows the profile and says what it left unchecked", async () => {
  const { status, stdout } = await tamis(["check", "-"], { stdin: CLEAN });
  assert.equal(status, 0);
  assert.match(stdout, /^✓ <stdin>: all 2 rows well-formed\n/);
  assert.match(
    stdout,
    /\n {2}id +integer +0 +2 +1 to 2\n {2}zip +string +0 +2 +"02134", "90210"\n {2}price +float +1 /,
  );
  assert.match(stdout, /cells are only compared with each other/);
});

test(
  "without a schema, standard input gives the same examples and outputs as a file",
  inFolder({ "a.csv": RAGGED }, async () => {
    const fromFile = await tamis(["check", "a.csv"]);
    const piped = await tamis(["check", "-"], { stdin: RAGGED.match(/[^]{1,7}/g) });
    assert.deepEqual([piped.status, piped.stdout.replaceAll("<stdin>", "a.csv")], [1, fromFile.stdout]);
    assert.match(fromFile.stdout, /a.csv:4: COLUMN_COUNT\n {2}4 │ 3;10001\n/);

    await tamis(["check", "-", "--valid", "v.tsv", "--rejects", "r.jsonl"], { stdin: RAGGED });
    assert.equal(read("v.tsv"), 'id\tzip\tprice\n1\t02134\t"12,5"\n2\t90210\t\n5\t60601\t3\n');
    assert.deepEqual(jsonLines(read("r.jsonl")).map(({ raw }) => raw), ["3;10001", '4;"1"x;2']);
    await assertRefused(["check", "a.csv", "-", "--valid", "v.csv"], /different columns/);
  }),
);

test("without a schema, the report does not depend on whether a second reading was needed", async () => {
  const files = [
    RAGGED,
    "",
    "a\n",
    "a,a,b\n1,2,3\n4,5\n",
    "a,A, a b,a_b\n1,2,3,4\n5\n",
    ",a\n1,2\n3,4,5\n",
    "a,,\n1,,\n2\n",
    "Report of May\n\nid,n\n1,2\n3,4\n5\n6,7\n",
    "```csv\nid,n\n1,2\n3\n4,5\n```\n",
    "one\nx;y\nz\n",
    '"a,b\n1,2\n',
    '{"a":1}\n{"b":{"c":2}}\n{"a":\n[1]\n{"a":1,"a":2}\n',
    '[{"a":1},\n2]',
    '{"a\n',
    "%PDF-1.7\n",
  ];
  for (const stdin of files) {
    const outcome = (
      { ok, complete, rows, rejected, issues },
    ) => [ok, complete, rows, rejected, issues.map((i) => i.line)];
    const [once] = jsonLines((await tamis(["check", "-", "--json"], { stdin })).stdout);
    const [twice] = jsonLines((await tamis(["check", "-", "--json", "--valid", "-"], { stdin })).stderr);
    assert.deepEqual([outcome(twice), twice.columns], [outcome(once), once.columns], stdin);
  }
});

test(
  "what infer prints is a schema that check accepts, as a module or as a Table Schema",
  inFolder({ "a.csv": CLEAN, "b.csv": `${CLEAN}x;1;1\n` }, async () => {
    for (const [name, flags] of [["s.mjs", []], ["s.json", ["--table-schema"]]]) {
      const { status, stdout } = await tamis(["infer", "a.csv", ...flags]);
      assert.equal(status, 0);
      writeFileSync(name, `\ufeff${stdout.replace('"@tamis/tamis"', LIBRARY)}`);
      const reports = jsonLines((await tamis(["check", "a.csv", "b.csv", "--schema", name, "--json"])).stdout);
      assert.deepEqual(reports.map(({ counts }) => counts), [[], [{ column: "id", code: "INVALID_FORMAT", count: 1 }]]);
    }
  }),
);

test("infer gives status 1 for malformed rows, and prints no schema for a file that it could not read", async () => {
  const ragged = await tamis(["infer", "-"], { stdin: RAGGED });
  assert.equal(ragged.status, 1);
  assert.match(ragged.stdout, /export default RowParser/);
  assert.match(ragged.stderr, /Left out 2 malformed rows/);
  const empty = await tamis(["infer", "-"]);
  assert.deepEqual([empty.status, empty.stdout], [1, ""]);
  assert.match(empty.stderr, /No schema for <stdin>:1: .*empty file/);
  await assertRefused(["infer"], /Expected a file/);
  await assertRefused(["infer", "a.csv", "b.csv"], /no more arguments/);
});

test(
  "a header or a value in a profile or an inferred schema stays text",
  inFolder({ "a.csv": "<script>\x1b[2J\x9b,b\n1,<script>\x07\u202e\n" }, async () => {
    const commands = [["check", "--html", "r.html"], ["check", "--json"], ["infer"], ["infer", "--table-schema"]];
    for (const command of commands) {
      const { status, stdout, stderr } = await tamis([...command, "a.csv"]);
      assert.equal(status, 0);
      assert.match(stdout, /\\u009b/);
      assert.doesNotMatch(stdout + stderr, CONTROL);
    }
    assert.match(read("r.html"), /<h3><bdi>&#60;script/);
    assert.doesNotMatch(read("r.html"), /<script/);
  }),
);

test(
  "a broken Table Schema gives one line and status 2",
  inFolder(
    { "a.csv": CLEAN, "cut.json": '{"fields": [', "odd.json": '{"fields":[{"name":"a","type":"wat"}]}' },
    async () => {
      await assertRefused(["check", "a.csv", "--schema", "cut.json"], /schema cut.json: .*JSON/);
      await assertRefused(["check", "a.csv", "--schema", "odd.json"], /schema odd.json: .*wat/);
    },
  ),
);
