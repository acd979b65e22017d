import assert from "node:assert/strict";
import { Buffer } from "node:buffer";
import { appendFileSync, renameSync, truncateSync, writeFileSync } from "node:fs";
import { test } from "node:test";
import { RowParser, StringParser } from "@tamis/tamis";
import { file } from "../../src/host/fs.ts";
import { inFolder, jsonLines, listing, PEOPLE, read, schemaModule, tamis } from "./support.ts";

test("without a schema, --valid holds the rows that the report calls well-formed, and no others", async () => {
  const outputs = {
    '{"a":1,"a":2}\n{"a":1,"a":2}\n': [1, ""],
    '{"a":1}\n{"b":1,"b":2}\n{"a":3}\n': [1, '{"a":1}\n{"a":3}\n'],
    "{}\n{}\n": [0, "{}\n{}\n"],
  };
  for (const [stdin, expected] of Object.entries(outputs)) {
    const { status, stdout } = await tamis(["check", "-", "--valid", "-"], { stdin });
    assert.deepEqual([status, stdout], expected, stdin);
  }
});

const LONG = `name,age\n${"Ada,x\n".repeat(2000)}${"Bo,119\n".repeat(300_000)}`;
const CHANGES = {
  truncated: () => truncateSync("a.csv", LONG.length - 2),
  extended: () => appendFileSync("a.csv", "Cy,1"),
  replaced() {
    writeFileSync("new", LONG);
    renameSync("new", "a.csv");
  },
};

for (const [name, change] of Object.entries(CHANGES)) {
  test(
    `a file that is ${name} during a run is named, and no output is kept`,
    inFolder({ "s.mjs": PEOPLE }, async () => {
      // Standard output is first written in the only reading, or else in the second.
      for (const flags of [["--schema", "s.mjs", "--rejects", "-"], ["--valid", "-"]]) {
        writeFileSync("a.csv", LONG);
        const changes = [change];
        const onStdout = () => changes.pop()?.();
        const { status, stderr } = await tamis(["check", "a.csv", "--passed", "p", ...flags], { onStdout });
        assert.deepEqual([status, listing()], [2, ["a.csv", "s.mjs"]]);
        assert.match(stderr, /^tamis: Cannot read a.csv: it changed during the run/);
      }
    }),
  );
}

test(
  "file() rejects a file that is cut short under it, and reads on in one that grows",
  inFolder({}, async () => {
    function checkWhile(change) {
      writeFileSync("a.csv", LONG);
      const changes = [change];
      return RowParser({ name: StringParser() }).check(file("a.csv"), { onProgress: () => changes.pop()?.() });
    }
    await assert.rejects(checkWhile(CHANGES.truncated), /a.csv changed while it was being read/);
    assert.equal((await checkWhile(CHANGES.extended)).rows, 302_001);
  }),
);

test(
  "--no-escape-formulas leaves cells and headers as they are",
  inFolder({ "a.csv": "@id,it's\n+442071234567,1\n=1\n" }, async () => {
    const args = ["check", "a.csv", "--valid", "v.csv", "--rejects", "r.csv", "--json"];
    await tamis(args);
    assert.equal(read("v.csv"), "'@id,it's\n'+442071234567,1\n");
    const { stdout } = await tamis([...args, "--no-escape-formulas"]);
    assert.equal(read("v.csv"), "@id,it's\n+442071234567,1\n");
    assert.match(read("r.csv"), /,=1,=1,\n$/);
    assert.doesNotMatch(stdout, /ESCAPED_FORMULAS/);
  }),
);

test(
  "a note says when the schema will not read --valid back, and only then",
  inFolder({}, async () => {
    const rows = async (path, schema) => (await tamis(["check", path, "--schema", schema, "--valid", "-"])).stdout;
    const cases = [
      ["{}", 'a,b\nx,"5"" ü"\n', []],
      ['{ encoding: "utf8", delimiter: ",", header: true }', 'a,b\nx,"5"" ü"\n', ["v.tsv", "v.jsonl"]],
      ['{ encoding: "windows-1252" }', Buffer.from("a,b\nx,Müller\n", "latin1"), ["v.csv", "v.tsv", "v.jsonl"]],
      ["{ header: false }", "x,y\n", ["v.csv", "v.tsv"]],
      ["{ quote: false }", 'a,b\nx,5" pipe\n', ["v.csv", "v.tsv"]],
      ["{ skipLines: 1 }", "title\na,b\nx,y\n", ["v.csv", "v.tsv", "v.jsonl"]],
      ["{ detect: false }", "a,b\nx,y\n", ["v.tsv", "v.jsonl"]],
      ['{ format: "json" }', '{"a":"x","b":"y"}\n', ["v.csv", "v.tsv"]],
      [undefined, "xhello\n", ["v.csv", "v.tsv", "v.jsonl"]],
    ];
    for (const [index, [options, content, expected]] of cases.entries()) {
      const [a, b] = options ? ["", ""] : ["{ start: 1, end: 1 }", "{ start: 2, end: 6 }"];
      const schema = `s${index}.mjs`;
      writeFileSync(
        schema,
        schemaModule(`t.RowParser({ a: t.StringParser(${a}), b: t.StringParser(${b}) }, ${options})`),
      );
      writeFileSync("in", content);
      for (const output of ["v.csv", "v.tsv", "v.jsonl"]) {
        const { stdout } = await tamis(["check", "in", "--schema", schema, "--valid", output, "--json"]);
        const note = jsonLines(stdout)[0].notes.find(({ code }) => code === "NO_READ_BACK");
        assert.equal(/--passed/.test(note?.message), expected.includes(output), `${options} ${output}`);
        if (note === undefined) {
          assert.equal(await rows(output, schema), await rows("in", schema), `${options} ${output}`);
        }
      }
    }
  }),
);

test(
  "--rejects repeats a record for its first 100 issues only",
  inFolder({
    "s.mjs": schemaModule("t.RowParser(Array.from({ length: 300 }, (_, at) => [`c${at}`, t.IntegerParser()]))"),
  }, async () => {
    const stdin = Array(300).fill("x").join(",");
    const { stdout } = await tamis(["check", "-", "--schema", "s.mjs", "--no-header", "--rejects", "-"], { stdin });
    assert.deepEqual(jsonLines(stdout).map(({ raw }) => raw), [...Array(100).fill(stdin), ...Array(200).fill(null)]);
  }),
);
