import assert from "node:assert/strict";
import { chmodSync, linkSync, lstatSync, mkdirSync, statSync, symlinkSync } from "node:fs";
import { test } from "node:test";
import { FieldParser, RowParser } from "@tamis/tamis";
import { ClosedPipe } from "../../src/command/refusal.ts";
import { assertRefused, CONTROL, inFolder, jsonLines, listing, PEOPLE, read, schemaModule, tamis } from "./support.ts";

const FILES = { "s.mjs": PEOPLE, "a.csv": "age;name\n036;Ada\nx;\n;Bo, Jr\n", "b.csv": "name,age\nCy,3\nDi\n" };
const CHECK = ["check", "--schema", "s.mjs"];

test(
  "--valid writes the parsed rows of all files, in the format of its name",
  inFolder(FILES, async () => {
    const expected = {
      "v.csv": 'name,age\nAda,36\n"Bo, Jr",\nCy,3\n',
      "v.TSV": 'name\tage\nAda\t36\n"Bo, Jr"\t\nCy\t3\n',
      "v.jsonl": '{"name":"Ada","age":36}\n{"name":"Bo, Jr","age":null}\n{"name":"Cy","age":3}\n',
    };
    for (const [name, content] of Object.entries(expected)) {
      const { status, stdout } = await tamis([...CHECK, "a.csv", "b.csv", "--valid", name]);
      assert.deepEqual([status, read(name)], [1, content]);
      assert.ok(stdout.endsWith(`0 of 2 files valid\nWrote 3 valid rows to ${name}\n`));
    }
    assert.deepEqual(listing(), [...Object.keys(FILES), ...Object.keys(expected)].sort());
    await assertRefused([...CHECK, "a.csv", "--valid", "v.xlsx"], /--valid: .*\.csv, \.tsv or \.jsonl/);
  }),
);

test(
  "--valid - prints rows that are safe on a terminal, and moves the report to standard error",
  inFolder(FILES, async () => {
    const { stdout, stderr } = await tamis([...CHECK, "-", "--valid", "-", "--json"], { stdin: "name,age\na\x9b2J,1" });
    assert.deepEqual(jsonLines(stdout), [{ name: "a\x9b2J", age: 1 }]);
    assert.doesNotMatch(stdout, CONTROL);
    assert.equal(jsonLines(stderr)[0].valid, 1);
  }),
);

test(
  "--rejects keeps its format, and lists every issue however many there are",
  inFolder(FILES, async () => {
    await tamis([...CHECK, "a.csv", "--rejects", "r.csv"]);
    assert.equal(
      read("r.csv"),
      `file,line,row,column,code,message,input,raw,path
a.csv,3,2,name,REQUIRED,"Expected a value, got nothing",,"x;",name
a.csv,3,2,age,INVALID_FORMAT,"Expected an integer, got ""x""",x,"x;",age
`,
    );
    const stdin = `name,age\n${"Ada,x\n".repeat(2500)}`;
    const rejects = jsonLines((await tamis([...CHECK, "-", "--rejects", "-"], { stdin })).stdout);
    assert.equal(rejects.length, 2500);
    assert.deepEqual(rejects.at(-1), {
      file: "-",
      line: 2501,
      row: 2500,
      column: "age",
      code: "INVALID_FORMAT",
      message: 'Expected an integer, got "x"',
      input: "x",
      raw: "Ada,x",
      path: "age",
    });
  }),
);

test(
  "a formula stays text in --valid and --rejects, and a note counts the escaped cells",
  inFolder({ ...FILES, "=f.csv": "name,age\n=1+1,1\nO'Neil,2\n'=x,3\n@it's,4\n+cmd|x,=2+2\n" }, async () => {
    const { stdout } = await tamis([...CHECK, "=f.csv", "--valid", "v.csv", "--rejects", "r.csv", "--json"]);
    assert.equal(read("v.csv"), "name,age\n'=1+1,1\nO'Neil,2\n'=x,3\n'@it's,4\n");
    const [note] = jsonLines(stdout)[0].notes;
    assert.deepEqual([note.code, /\d+ cells/.exec(note.message)[0]], ["ESCAPED_FORMULAS", "2 cells"]);
    const { rows } = await RowParser({ file: FieldParser(), input: FieldParser(), raw: FieldParser() }).read(
      read("r.csv"),
    );
    assert.deepEqual(rows, [{ file: "'=f.csv", input: "'=2+2", raw: "'+cmd|x,=2+2" }]);
  }),
);

test(
  "a MultiRowParser's rows are written as tagged JSON Lines, and never as a table",
  inFolder({
    "s.mjs": schemaModule(`t.MultiRowParser({ start: 1, end: 1 }, {
      H: t.RowParser({ at: t.DatetimeParser({ start: 2, end: 9 }) }),
      D: t.RowParser({ id: t.BigIntParser({ start: 2, end: 3 }), sum: t.DecimalParser({ start: 4, impliedScale: 2 }) }),
    })`),
    "a.txt": "H20250301\nD07004250\nX\n",
  }, async () => {
    assert.deepEqual(jsonLines((await tamis([...CHECK, "a.txt", "--valid", "-"])).stdout), [
      { type: "H", row: { at: "2025-03-01T00:00:00+00:00" } },
      { type: "D", row: { id: "7", sum: "42.5" } },
    ]);
    await assertRefused([...CHECK, "a.txt", "--valid", "v.csv", "--html", "r.html"], /MultiRowParser.*\.jsonl/);
    assert.deepEqual(listing(), ["a.txt", "s.mjs"]);
  }),
);

test(
  "a reading that stops early leaves --valid as it was, and ends --rejects with the cause",
  inFolder({ ...FILES, "v.csv": "earlier", "empty.csv": "" }, async () => {
    const outputs = ["--valid", "v.csv", "--rejects", "r.jsonl"];
    const causes = { TOO_MANY_ERRORS: ["a.csv", "--stop-on-error", "0"], EMPTY_INPUT: ["b.csv", "empty.csv"] };
    for (const [cause, args] of Object.entries(causes)) {
      const { status, stderr } = await tamis([...CHECK, ...args, ...outputs]);
      assert.deepEqual([status, read("v.csv")], [1, "earlier"]);
      assert.match(stderr, /Did not write v.csv/);
      const { code, row, raw } = jsonLines(read("r.jsonl")).at(-1);
      assert.deepEqual([code, row, raw], [cause, null, null]);
      assert.deepEqual(listing(), ["a.csv", "b.csv", "empty.csv", "r.jsonl", "s.mjs", "v.csv"]);
    }
  }),
);

test(
  "an I/O error halfway leaves no output",
  inFolder(FILES, async () => {
    function* stdin() {
      yield `name,age\n${"Ada,1\n".repeat(20_000)}`;
      throw new Error("The cable came out");
    }
    const args = [...CHECK, "-", "--valid", "v.csv", "--rejects", "r.csv", "--html", "r.html"];
    const { status, stderr } = await tamis(args, { stdin: stdin() });
    assert.deepEqual([status, stderr], [2, "tamis: Cannot read <stdin>: The cable came out\n"]);
    assert.deepEqual(listing(), Object.keys(FILES).sort());
  }),
);

test(
  "an output never replaces an input, the schema or another output, under any name",
  inFolder(FILES, async (folder) => {
    mkdirSync("sub");
    symlinkSync("a.csv", "soft.csv");
    linkSync("a.csv", "hard.csv");
    symlinkSync(".", "here");
    symlinkSync("gone.csv", "broken.csv");
    const before = listing();
    for (const name of ["a.csv", "./sub/../a.csv", `${folder}a.csv`, "soft.csv", "hard.csv", "here/a.csv"]) {
      await assertRefused([...CHECK, "b.csv", "a.csv", "--valid", name], /also an input/);
    }
    await assertRefused([...CHECK, "soft.csv", "--rejects", "a.csv"], /also an input/);
    await assertRefused([...CHECK, "a.csv", "--html", "s.mjs"], /also the schema/);
    await assertRefused([...CHECK, "a.csv", "--valid", "n.csv", "--rejects", "here/n.csv"], /output of --valid/);
    await assertRefused([...CHECK, "a.csv", "--valid", "-", "--rejects", "-"], /output of --valid/);
    await assertRefused([...CHECK, "a.csv", "--html", "sub"], /it is a directory/);
    await assertRefused([...CHECK, "a.csv", "--valid", "broken.csv"], /not a regular file/);
    await assertRefused([...CHECK, "a.csv", "--valid", "v.csv", "--html", "gone/r.html"], /gone\/r.html: no such/);
    assert.deepEqual([listing(), read("a.csv")], [before, FILES["a.csv"]]);
  }),
);

test(
  "a replaced output keeps its permissions, and a link to it stays a link",
  inFolder({ ...FILES, "private.csv": "earlier" }, async () => {
    chmodSync("private.csv", 0o600);
    symlinkSync("private.csv", "v.csv");
    await tamis([...CHECK, "b.csv", "--valid", "v.csv"]);
    assert.equal(read("private.csv"), "name,age\nCy,3\n");
    assert.equal(statSync("private.csv").mode & 0o777, 0o600);
    assert.ok(lstatSync("v.csv").isSymbolicLink());
    chmodSync("private.csv", 0o400);
    await assertRefused([...CHECK, "b.csv", "--valid", "v.csv"], /read-only/);
  }),
);

test(
  "a pipe that closes on the report spares the outputs, and one that closes on the rows leaves none",
  inFolder(FILES, async () => {
    const closed = { onStdout: () => Promise.reject(new ClosedPipe()) };
    assert.equal((await tamis([...CHECK, "a.csv", "--valid", "-", "--rejects", "r.csv"], closed)).status, 141);
    assert.deepEqual(listing(), Object.keys(FILES).sort());
    assert.equal((await tamis([...CHECK, "b.csv", "--valid", "v.csv"], closed)).status, 1);
    assert.equal(read("v.csv"), "name,age\nCy,3\n");
  }),
);

test(
  "a valid row that would not read back is named, and not dropped",
  inFolder({
    "s.mjs": schemaModule('t.RowParser({ land: t.StringParser({ nullValues: ["NA"] }).changeCase("upper") })'),
    "a.csv": "land\nde\nna\n",
  }, async () => {
    await assertRefused([...CHECK, "a.csv", "--valid", "v.csv"], /line 3 .*nullValues/);
    assert.deepEqual(listing(), ["a.csv", "s.mjs"]);
  }),
);
