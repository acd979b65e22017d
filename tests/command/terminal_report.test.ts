import assert from "node:assert/strict";
import { test } from "node:test";
import { stripVTControlCharacters } from "node:util";
import { widthOf } from "../../src/report/text/width.ts";
import { CONTROL, inFolder, jsonLines, PEOPLE, schemaModule, tamis } from "./support.ts";

const FILES = { "s.mjs": PEOPLE };
const reportOf = async (stdin, terminal = {}) =>
  (await tamis(["check", "-", "--schema", "s.mjs"], { stdin, ...terminal })).stdout;
/** The source lines and their marks, without the margin. */
const snippetOf = (report) => report.split("\n").flatMap((line) => line.split(" │ ").slice(1));

test(
  "the report has a verdict, a table, examples and notes",
  inFolder(FILES, async () => {
    assert.equal(
      await reportOf("name,age\nAda,136\n\n,7\nBo,200\nCy,3\n"),
      `✗ <stdin>: 3 of 4 rows rejected, 1 valid

  Count  Column  Issue
      2  age     OUT_OF_RANGE
      1  name    REQUIRED

<stdin>:2: OUT_OF_RANGE in age
  2 │ Ada,136
    │     ^^^
    = Expected a value from 0 to 120, got 136

<stdin>:5: OUT_OF_RANGE in age
  5 │ Bo,200
    │    ^^^
    = Expected a value from 0 to 120, got 200

<stdin>:4: REQUIRED in name
  4 │ ,7
    │ ^
    = Expected a value, got nothing

note: Skipped 1 blank line
`,
    );
  }),
);

test(
  "the marks stand under the cell, whatever comes before it",
  inFolder(FILES, async () => {
    const widths = { "山田": 4, "ｱｲ": 2, "Zoe\u0308": 3, "🙂": 2, "👩‍💻": 2, "🇫🇷": 2, "한": 2, "\u1112\u1161\u11ab": 2 };
    for (const [name, width] of Object.entries({ ...widths, "a\tb": 3, "a\x07b": 8 })) {
      const [, marks] = snippetOf(await reportOf(`name,age\n${name},七x\n`));
      assert.equal(marks, `${" ".repeat(width + 1)}^^^`, name);
    }
    assert.deepEqual(snippetOf(await reportOf("name\tage\nAda\tx\n")), ["Ada→x", "    ^"]);
  }),
);

test(
  "a cell in a record of several lines is shown on its own physical line",
  inFolder(FILES, async () => {
    for (const end of ["\n", "\r\n", "\r"]) {
      const report = await reportOf(["name,age", '"A', "d", 'a",x', "Bo,y", ""].join(end));
      assert.match(report, /<stdin>:4: .*\n {2}4 │ a",x\n {4}│ {4}\^\n.*\n.*starts on line 2\n\n<stdin>:5: /);
    }
    const lines = snippetOf(await reportOf('name,age\nAda,"1\n2\n3\n4"\n'));
    assert.deepEqual([lines[0].slice(0, 6), ...lines.slice(2)], ['Ada,"1', "2", "^", "3 …", "^"]);
  }),
);

test(
  "a long line is cut around the cell, and the report fits a narrow terminal",
  inFolder(FILES, async () => {
    const stdin = `name,age,more\n${"山a".repeat(5000)},oops,${"z".repeat(5000)}\n`;
    for (const columns of [30, 31, 44, 80]) {
      const report = await reportOf(stdin, { columns });
      const [source, marks] = snippetOf(report);
      assert.match(source, /^….*,oops,z+…$/);
      assert.equal(marks, `${" ".repeat(widthOf(source.split("oops")[0]))}^^^^`);
      assert.deepEqual(report.split("\n").filter((line) => widthOf(line) > columns), []);
    }
  }),
);

test(
  "a kind that first shows after thousands of other issues has its example, and so has a new message",
  inFolder(FILES, async () => {
    const report = await reportOf(`name,age\n${"Ada,x\n".repeat(3000)},1\nBo,y\n`);
    assert.match(report, /<stdin>:3002: REQUIRED in name\n/);
    assert.match(report, /<stdin>:3003: INVALID_FORMAT in age\n/);
    assert.match(report, /… and 2,998 more of this kind/);
  }),
);

test(
  "a rule's issue has its example even if its path names no column",
  inFolder({
    "s.mjs": schemaModule(
      't.RowParser({ n: t.IntegerParser() }).rule(() => t.failure({ message: "No", path: ["x"] }))',
    ),
  }, async () => {
    assert.match(await reportOf("n\n1\n"), /<stdin>:2: CUSTOM_ERROR.*\n {2}2 │ 1\n {4}= No\n/);
  }),
);

test(
  "a fault of the whole file says that reading stopped",
  inFolder(FILES, async () => {
    assert.match(
      await reportOf("name,agee\nAda,1\n"),
      /^✗ <stdin>: no rows could be read\n\n<stdin>:1: MISSING_COLUMN/,
    );
  }),
);

const NASTY = "\x1b[2J\x07\x9b1m\x7f\u202e";

test(
  "no control character of a cell, a header, a message or a file name is printed",
  inFolder({
    "s.mjs": schemaModule(
      `t.RowParser({ [${JSON.stringify(`a${NASTY}`)}]: (cell) => t.failure("Bad " + cell), b: t.StringParser() })`,
    ),
    [`${NASTY}\r.csv`]: `a${NASTY},b,c${NASTY}\nx${NASTY},${NASTY},1\ny,2\n`,
  }, async () => {
    const args = ["check", `${NASTY}\r.csv`, "--schema", "s.mjs"];
    const [report, json] = [await tamis(args, { columns: 200 }), await tamis([...args, "--json"])];
    const refusals = [
      await tamis([...args, `gone${NASTY}`]),
      await tamis([...args, `--${NASTY}`]),
      await tamis([NASTY]),
    ];
    for (const { stdout, stderr } of [report, json, ...refusals]) {
      assert.doesNotMatch(stdout + stderr, CONTROL);
      assert.match(stdout + stderr, /\\u009b/);
    }
    assert.equal(jsonLines(json.stdout)[0].file, `${NASTY}\r.csv`);
  }),
);

test(
  "colour changes nothing else",
  inFolder(FILES, async () => {
    const stdin = "name,age\nAda,x\n\n,1\n";
    const coloured = await reportOf(stdin, { columns: 60, hasColour: true });
    assert.ok(coloured.includes("\x1b[1;31m^"));
    assert.equal(stripVTControlCharacters(coloured), await reportOf(stdin, { columns: 60 }));
  }),
);
