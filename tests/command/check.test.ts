import assert from "node:assert/strict";
import { mkdirSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { CHECK_FLAGS, INFER_FLAGS } from "../../src/command/command_line.ts";
import { assertRefused, inFolder, jsonLines, PEOPLE, read, ROOT, schemaModule, tamis } from "./support.ts";

const FILES = { "s.mjs": PEOPLE, "good.csv": "name,age\nAda,36\nBo,7\n", "bad.csv": "name,age\nAda,36\nBo,x\n" };
const SCHEMA = ["--schema", "s.mjs"];

test(
  "the status is 0 only when every file is valid",
  inFolder(FILES, async () => {
    assert.deepEqual(await tamis(["check", "good.csv", ...SCHEMA]), {
      status: 0,
      stdout: "✓ good.csv: all 2 rows valid\n",
      stderr: "",
    });
    const { status, stdout } = await tamis(["check", "bad.csv", "good.csv", ...SCHEMA]);
    assert.equal(status, 1);
    assert.match(stdout, /^✗ bad.csv: 1 of 2 rows rejected, 1 valid\n[^]*✓ good.csv/);
  }),
);

test(
  "--json prints each file's Report on a line, with its path",
  inFolder(FILES, async (folder) => {
    const { status, stdout } = await tamis(["check", "bad.csv", "-", "--json", ...SCHEMA], {
      stdin: FILES["good.csv"],
    });
    const { default: schema } = await import(join(folder, "s.mjs"));
    assert.equal(status, 1);
    assert.deepEqual(jsonLines(stdout), [
      { file: "bad.csv", ...await schema.check(FILES["bad.csv"]) },
      { file: "-", ...await schema.check(FILES["good.csv"]) },
    ]);
  }),
);

test(
  "each reading option is a flag",
  inFolder(FILES, async () => {
    const cases = [
      ...["\\t", "tab", "\t"].map((tab) => [["--delimiter", tab, "--no-detect"], "name\tage\nAda\t36\n"]),
      [["--delimiter", " "], "name age\nAda 36\n"],
      [["--no-header"], "Ada,36\n"],
      [["--quote", "'"], "name,age\n'A,da',36\n"],
      [["--quote", "none"], 'name,age\n"Ada,36\n'],
      [["--escape", "\\"], 'name,age\n"A\\"da",36\n'],
      [["--comment", "#"], "name,age\n# no row\nAda,36\n"],
      [["--skip-lines", "2"], "name,age\nx,y\nname,age\nAda,36\n"],
      [["--short-rows", "pad"], "name,age\nAda\n"],
      [["--null-values", "?,n/a", "--null-values=-", "--no-compile"], "name,age\nAda,n/a\n"],
    ];
    for (const [flags, stdin] of cases) {
      const [report] = jsonLines((await tamis(["check", "-", "--json", ...SCHEMA, ...flags], { stdin })).stdout);
      assert.deepEqual([report.ok, report.rows], [true, 1], flags.join(" "));
    }
    const limits = ["--stop-on-error", "1", "--max-issues", "1", "--encoding", "latin1"];
    const stdin = "name,age\na,x\nb,x\nc,x\n";
    const [report] = jsonLines((await tamis(["check", "-", "--json", ...SCHEMA, ...limits], { stdin })).stdout);
    assert.deepEqual([report.rows, report.issues.length, report.dialect.encoding], [2, 1, "windows-1252"]);
  }),
);

test(
  "a flag overrules the schema's option, which otherwise holds",
  inFolder({ "s.mjs": schemaModule("t.RowParser({ n: t.IntegerParser() }, { header: false })") }, async () => {
    assert.equal((await tamis(["check", "-", ...SCHEMA], { stdin: "n\n1\n" })).status, 1);
    assert.equal((await tamis(["check", "-", ...SCHEMA, "--header"], { stdin: "n\n1\n" })).status, 0);
  }),
);

test(
  "bad usage and unreadable files give one line and status 2, before any file is read",
  inFolder(FILES, async () => {
    mkdirSync("folder");
    await assertRefused([], /command/);
    await assertRefused(["good.csv"], /got "good.csv"/);
    await assertRefused(["check", ...SCHEMA], /Expected a file/);
    await assertRefused(["check", "good.csv", "--shema", "s.mjs"], /did you mean "--schema"/);
    await assertRefused(["check", "good.csv", ...SCHEMA, "--skip-lines", "many"], /--skip-lines: /);
    await assertRefused(["check", "good.csv", ...SCHEMA, "--encoding", "klingon"], /encoding.*"klingon"/);
    await assertRefused(["check", "good.csv", ...SCHEMA, "--format", "fixed-width"], /start/);
    await assertRefused(["check", "good.csv", "gone.csv", ...SCHEMA], /Cannot read gone.csv: no such file/);
    await assertRefused(["check", "folder", ...SCHEMA], /Cannot read folder: it is a directory/);
    await assertRefused(["check", "-", "-", ...SCHEMA], /standard input twice/);
  }),
);

const BROKEN = {
  "syntax.mjs": ["export default (;\n", /syntax.mjs:1: \w/],
  "throws.mjs": ['throw new Error("No luck\\nat all");', /throws.mjs:1: No luck\n/],
  "throws_null.mjs": ["throw null;", /throws_null.mjs: /],
  "imports.mjs": ['import "./absent.mjs";', /absent.mjs/],
  "named.mjs": [PEOPLE.replace("export default", "export const people ="), /add "export default people"/],
  "columns.mjs": [schemaModule("{ id: t.IntegerParser() }"), /bare columns/],
  "number.mjs": ["export default 1;", /not a RowParser/],
  "definition.mjs": [schemaModule("t.RowParser({ id: t.IntegerParser().range(5, 1) })"), /definition.mjs:2: Expected/],
  "step.mjs": [schemaModule("t.RowParser({ name: () => 1 })"), /return a Maybe/],
};

test(
  "a broken schema gives one line and status 2",
  inFolder(
    { ...FILES, ...Object.fromEntries(Object.entries(BROKEN).map(([name, [code]]) => [name, code])) },
    async () => {
      for (const [name, [, pattern]] of Object.entries(BROKEN)) {
        await assertRefused(["check", "good.csv", "--schema", name], pattern);
      }
      await assertRefused(["check", "good.csv", "--schema", "gone.ts"], /schema gone.ts: no such file/);
    },
  ),
);

test("--help names every flag within 80 columns, and --version gives the package's", async () => {
  const { status, stdout } = await tamis(["check", "--help"]);
  assert.equal(status, 0);
  for (const [, flag] of (CHECK_FLAGS.help() + INFER_FLAGS.help()).matchAll(/--(?:\[no-\])?([a-z-]+)/g)) {
    assert.match(stdout, new RegExp(`--(\\[no-\\]|no-)?${flag} `));
  }
  assert.deepEqual(stdout.split("\n").filter((line) => line.length > 80), []);
  assert.equal((await tamis(["--version"])).stdout, `tamis ${JSON.parse(read(join(ROOT, "package.json"))).version}\n`);
});
