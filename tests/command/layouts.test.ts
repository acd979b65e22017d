import assert from "node:assert/strict";
import { writeFileSync } from "node:fs";
import { test } from "node:test";
import { chunked, utf8 } from "../rows/support/bytes.ts";
import { inFolder, jsonLines, PEOPLE, read, schemaModule, tamis } from "./support.ts";

const FIXED = schemaModule(
  "t.RowParser({ name: t.StringParser({ start: 1, end: 3 }), age: t.IntegerParser({ start: 4, end: 5 }) })",
);

/** The flags, an input, and its two copies. */
const SPLITS = {
  "a footer": [
    ["--footer-lines", "2"],
    "name,age\nA,1\nB,x\nTotal,1\n\nPage 1 of 1",
    "name,age\nA,1\nTotal,1\n\nPage 1 of 1",
    "name,age\nB,x\nTotal,1\n\nPage 1 of 1",
  ],
  "units": [["--units-row"], "name,age\n,[y]\nA,1\nB,x\n", "name,age\n,[y]\nA,1\n", "name,age\n,[y]\nB,x\n"],
  "long rows": [["--long-rows", "truncate"], "name,age\nA,1,2\nB,x,3\n", "name,age\nA,1,2\n", "name,age\nB,x,3\n"],
  "empty text": [["--keep-empty-text"], 'name,age\n"",1\n,2\n', 'name,age\n"",1\n', "name,age\n,2\n"],
  "a dump": [["--dump"], "A\\\nB\tx\nC\t\\N\n\\N\t1\n", "C\t\\N\n", "A\\\nB\tx\n\\N\t1\n"],
  "jq's objects": [[], '{\n "age": 1\n}\n{\n "name": "A"\n}\n', '{\n "name": "A"\n}\n', '{\n "age": 1\n}\n'],
  "a wrapped array": [
    ["--record-path", "é.data"],
    '{"x":[0],"é":{"data":[{"name":"A"},{"age":1},{"name":"B"}]},"n":[3]}\n',
    '{"x":[0],"é":{"data":[{"name":"A"},{"name":"B"}]},"n":[3]}\n',
    '{"x":[0],"é":{"data":[{"age":1}]},"n":[3]}\n',
  ],
  "records of one length": [
    ["--record-length", "5", "--footer-lines", "1"],
    "Zoë12Bo xxAda13END  ",
    "Zoë12Ada13END  ",
    "Bo xxEND  ",
    FIXED,
  ],
};

for (const [name, [flags, input, passed, failed, schema = PEOPLE]] of Object.entries(SPLITS)) {
  test(
    `the copies of a file with ${name} read as it does`,
    inFolder({ "s.mjs": schema }, async () => {
      const check = ["check", "--schema", "s.mjs", "--json", ...flags];
      for (const sizes of [[1], [1000]]) {
        await tamis([...check, "-", "--passed", "p", "--failed", "f"], { stdin: chunked(utf8(input), sizes) });
        assert.deepEqual([read("p"), read("f")], [passed, failed]);
      }
      const [valid, rejected] = jsonLines((await tamis([...check, "p", "f"])).stdout);
      assert.deepEqual([valid.ok, rejected.complete, rejected.valid], [true, true, 0]);
    }),
  );
}

const INFERRED = {
  "footerLines: 2": "id,amount\n1,5.50\n2,6.25\nGrand Total,11.75\nPage 1 of 1,\n",
  'unitsRow: ["[°C]"]': "time;temp\n;[°C]\n2020-08-14 22:00:00;25.5\n2020-08-14 23:00:00;24.5\n",
  "keepEmptyText: true": 'id,note\n1,\n2,""\n',
  "excelText: true": 'id,zip\n1,="0012"\n2,="0013"\n',
  "dump: true": "1\ta\\tb\n2\t\\N\n",
  'recordPath: "data"': '{"data":[{"id":1},{"id":2}]}',
};

for (const [option, input] of Object.entries(INFERRED)) {
  test(
    `infer writes ${option}, and its schema reads --valid back or says that it will not`,
    inFolder({ "in.txt": input }, async () => {
      const { stdout } = await tamis(["infer", "in.txt"]);
      assert.ok(stdout.includes(option), stdout);
      writeFileSync("s.mjs", stdout.replace("@tamis/tamis", new URL("../../mod.ts", import.meta.url).href));
      const check = async (...args) =>
        jsonLines((await tamis(["check", "--schema", "s.mjs", "--json", ...args])).stdout)[0];
      const { ok, rows, notes } = await check("in.txt", "--valid", "out.csv");
      assert.deepEqual([ok, rows], [true, 2]);
      if (!notes.some(({ code }) => code === "NO_READ_BACK")) assert.equal((await check("out.csv")).valid, 2);
      assert.equal((await tamis(["check", "in.txt", "--valid", "plain.jsonl"])).status, 0);
      assert.equal(jsonLines(read("plain.jsonl")).length, 2);
    }),
  );
}

test("infer names the flags that a Table Schema cannot hold", async () => {
  const { stderr } = await tamis(["infer", "-", "--table-schema"], { stdin: INFERRED["footerLines: 2"] });
  assert.match(stderr, /pass --footer-lines 2 to check/);
});
