import assert from "node:assert/strict";
import { test } from "node:test";
import { assertRefused, CONTROL, inFolder, jsonLines, read, ROOT, schemaModule, tamis } from "../command/support.ts";

const FILES = {
  "s.mjs": schemaModule(`t.RowParser({
    name: t.StringParser().notNull(),
    age: t.IntegerParser().warn(t.validators.maximum(99)),
  })`),
  "bad.csv": `name,age\nAda,101\n${"Bo,old\n".repeat(4)}Cy,?\n`,
  "odd.csv": "name,age\nAda,101\nBo,1\n",
};
const check = (...args) => tamis(["check", "--schema", "s.mjs", ...args]);

test(
  "the terminal shows warnings and the commonest values, and gives a file with warnings no tick",
  inFolder(FILES, async () => {
    const odd = await check("odd.csv");
    assert.equal(odd.status, 0);
    assert.match(
      odd.stdout,
      /^! odd\.csv: all 2 rows valid, with 1 warning\n\nodd\.csv:2: warning: ABOVE_MAXIMUM in age\n/,
    );
    const { stdout } = await check("bad.csv", "odd.csv");
    assert.match(stdout, /\n {2}Commonest values: "old" 4 times, "\?" once\n/);
    assert.match(stdout, /\n1 of 2 files valid, with 2 warnings\n$/);
    assert.doesNotMatch(stdout, /✓/);
  }),
);

test(
  "--reporter github annotates each bad line, and the first of a kind that the report no longer lists",
  inFolder({ ...FILES, "a,b:c%.csv": "name,age\nAda,5%\nBo,x\n,1\n" }, async () => {
    assert.deepEqual(await check("odd.csv", "--reporter", "github"), {
      status: 0,
      stderr: "",
      stdout: `::warning file=odd.csv,line=2,title=ABOVE_MAXIMUM in age::Expected at most 99, got 101
! odd.csv: all 2 rows valid, with 1 warning
- 1 ABOVE_MAXIMUM (warning) in age
`,
    });
    const bad = await check("bad.csv", "--reporter", "github");
    assert.deepEqual([bad.status, bad.stdout.match(/(?<=^::error file=bad\.csv,line=)\d/gm).join("")], [1, "34567"]);
    assert.match(bad.stdout, /^- 5 INVALID_FORMAT in age: "old" 4 times, "\?" once$/m);

    const { stdout } = await check("a,b:c%.csv", "--reporter", "github", "--max-issues", "1");
    assert.match(stdout, /^::error file=a%2Cb%3Ac%25\.csv,line=2,title=INVALID_FORMAT in age::.*"5%25"/);
    assert.match(stdout, /^::error .*line=4,title=REQUIRED in name::/m);
    const piped = await tamis(["check", "-", "--reporter", "github"], { stdin: "a,b\n1,2\n1\n" });
    assert.match(piped.stdout, /^::error line=3,title=COLUMN_COUNT::/);
  }),
);

test(
  "--reporter junit prints one document, with a case for each column of each file",
  inFolder(FILES, async () => {
    const { status, stdout } = await check("bad.csv", "odd.csv", "--reporter", "junit", "--html", "r.html");
    assert.equal(status, 1);
    assert.match(
      stdout,
      /^<\?xml .*\n<testsuites name="tamis" tests="6" failures="1" errors="0">\n[^]*<\/testsuites>\n$/,
    );
    const parts = [
      '<testsuite name="bad.csv" tests="3" failures="1" errors="0" skipped="0">',
      '<testcase classname="bad.csv" name="name" file="bad.csv"></testcase>',
      '<failure type="INVALID_FORMAT" message="5 issues: Expected an integer, got &#34;old&#34;">bad.csv:3: ',
      "Commonest values: &#34;old&#34; 4 times",
      "<system-out>odd.csv:2: warning: ABOVE_MAXIMUM in age: Expected at most 99, got 101\n</system-out>",
    ];
    for (const part of parts) assert.ok(stdout.includes(part), part);
    const stopped = await check("bad.csv", "--reporter", "junit", "--stop-on-error", "0");
    assert.match(stopped.stdout, /name="name" file="bad.csv"><skipped /);
    await assertRefused(["check", "bad.csv", "--json", "--reporter", "junit"], /got both/);
    await assertRefused(["check", "bad.csv", "--reporter", "tap"], /"github"/);
  }),
);

test(
  "under a gate, the reporters fail exactly where the command does",
  inFolder(FILES, async () => {
    for (const [file, gate, status] of [["bad.csv", "--max-rejected=5", 0], ["odd.csv", "--max-warnings=0", 1]]) {
      const [github, junit] = [
        await check(file, gate, "--reporter=github"),
        await check(file, gate, "--reporter=junit"),
      ];
      assert.deepEqual([github.status, Number(/^::error/m.test(github.stdout))], [status, status]);
      assert.deepEqual([junit.status, Number(junit.stdout.includes("<failure"))], [status, status]);
      await check(file, gate, "--html", "r.html");
      assert.ok(read("r.html").includes(`The file ${status === 0 ? "passes" : "fails"} ${gate.replace("=", " ")}`));
    }
  }),
);

test("a missing file is an error that points at no line", async () => {
  const args = ["check", `${ROOT}examples/transit/feed`, "--schema", `${ROOT}examples/transit/dataset.ts`];
  assert.match((await tamis([...args, "--reporter=github"])).stdout, /^::error title=MISSING_FILE in calendar::/m);
  assert.match((await tamis([...args, "--reporter=junit"])).stdout, /feed: MISSING_FILE in calendar: /);
});

const NASTY = "\n::stop-commands::x\r##[error]]]><a b='&'>\x1b\x00\uffff";

test(
  "a cell, a header, a message and a file name stay text in annotations and in XML",
  inFolder({
    "s.mjs": schemaModule(`t.RowParser({ [${JSON.stringify(NASTY)}]: (cell) => t.failure(cell) })`),
    "::x ##[group]<a>.jsonl": `${JSON.stringify({ [NASTY]: NASTY, [`${NASTY} too`]: 1 })}\n`.repeat(5),
  }, async () => {
    const [github, junit] = await Promise.all(
      ["github", "junit"].map(async (name) => (await check("::x ##[group]<a>.jsonl", "--reporter", name)).stdout),
    );
    assert.deepEqual(github.match(/^\s*::\S*/gm), Array(5).fill("::error"));
    assert.doesNotMatch(github, /##\[/);
    assert.doesNotMatch(junit, /<a|]]>|&(?!#\d+;)|\uffff/);
    for (const output of [github, junit]) {
      assert.doesNotMatch(output, CONTROL);
      assert.match(output, /stop-commands/);
    }
  }),
);

test(
  "every report shows the way into a nested cell",
  inFolder({
    "s.mjs": schemaModule("t.RowParser({ items: t.types.array(t.Schema({ qty: t.IntegerParser().minValue(1) })) })"),
    "a.jsonl": '{"items":[{"qty":1},{"qty":0}]}\n',
  }, async () => {
    const { stdout } = await check("a.jsonl", "--html", "r.html", "--rejects", "r.jsonl");
    assert.match(stdout, /a\.jsonl:1: BELOW_MINIMUM in items\[1\]\.qty\n/);
    assert.match(read("r.html"), /<code>items\[1\]\.qty<\/code>/);
    const [{ column, path }] = jsonLines(read("r.jsonl"));
    assert.deepEqual([column, path], ["items", "items[1].qty"]);
    for (const name of ["github", "junit"]) {
      assert.match((await check("a.jsonl", "--reporter", name)).stdout, / in items\[1\]\.qty:/);
    }
  }),
);
