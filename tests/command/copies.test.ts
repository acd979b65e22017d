import assert from "node:assert/strict";
import { readFileSync, writeFileSync } from "node:fs";
import { test } from "node:test";
import { gunzipSync, gzipSync } from "node:zlib";
import { countFormulas } from "../../src/command/copies/formulas.ts";
import { chunked, encode, latin1, utf8 } from "../rows/support/bytes.ts";
import { assertRefused, inFolder, jsonLines, listing, PEOPLE, read, schemaModule, tamis } from "./support.ts";

const FILES = { "s.mjs": PEOPLE };
const COPY = ["--passed", "p", "--failed", "f"];
const CHECK = ["check", "--schema", "s.mjs", ...COPY];
const bytesAt = (path) => new Uint8Array(readFileSync(path));
const notesOf = ({ stdout }) => jsonLines(stdout).flatMap(({ notes }) => notes);

/** An input, and its two copies. */
const SPLITS = {
  "a title, mixed line ends and a record of two lines": [
    'Staff of May\r\n\r\nname;age\r\n Ada ;036\r\n"B\r\no";x\r\n\r\nCy;3\rDi\nEd;5',
    "Staff of May\r\n\r\nname;age\r\n Ada ;036\r\n\r\nCy;3\rEd;5",
    'Staff of May\r\n\r\nname;age\r\n"B\r\no";x\r\nDi\n',
  ],
  "a mark, sep= and padding": [
    "\ufeffsep=;\nname;age\nAda;x\nBo;1\n\x1a",
    "\ufeffsep=;\nname;age\nBo;1\n\x1a",
    "\ufeffsep=;\nname;age\nAda;x\n\x1a",
  ],
  "a header of two lines": ['name,age,"x\ny"\nA,x,\nB,1,\n', 'name,age,"x\ny"\nB,1,\n', 'name,age,"x\ny"\nA,x,\n'],
  "a Markdown table": ["name|age\n---|---\nA|1\nB|x\n", "name|age\n---|---\nA|1\n", "name|age\n---|---\nB|x\n"],
  "a header alone": ["name,age", "name,age", "name,age"],
  "JSON Lines": ['{"name":"A"}\n{"age":1}\n{"name":"B"}', '{"name":"A"}\n{"name":"B"}', '{"age":1}\n'],
  "JSON Lines under a log line": ['[INFO]\n{"name":"A"}\n{"name":"B"}\n', '{"name":"A"}\n{"name":"B"}\n', "[INFO]\n"],
  "an indented array": [
    '// people\n[\n  {"age": 1},\n  {"name": "],\\""},\n  {"name": "B"},\n  7\n]\n',
    '// people\n[\n  {"name": "],\\""},\n  {"name": "B"}\n]\n',
    '// people\n[\n  {"age": 1},\n  7\n]\n',
  ],
  "an array on one line": ['[{"name":"A"},[1],{"name":"B"}]', '[{"name":"A"},{"name":"B"}]', "[[1]]"],
  "an array of valid items": ['[ {"name":"A"} , {"name":"B"} ]', '[ {"name":"A"} , {"name":"B"} ]', "[ ]"],
  "an empty array": ["[ ]\n", "[ ]\n", "[ ]\n"],
};

for (const [name, [input, ...copies]] of Object.entries(SPLITS)) {
  test(
    `--passed and --failed copy ${name}`,
    inFolder(FILES, async () => {
      for (const encoding of ["utf-8", "utf-16le", "utf-16be"]) {
        const bytes = encode(input, encoding);
        for (const stdin of [[bytes], chunked(bytes), chunked(gzipSync(bytes), [5])]) {
          await tamis([...CHECK, "-"], { stdin });
          assert.deepEqual([bytesAt("p"), bytesAt("f")], copies.map((text) => encode(text, encoding)), encoding);
        }
      }
    }),
  );
}

test(
  "the lines under a bracket that is skipped are copied as lines",
  inFolder(FILES, async () => {
    await tamis([...CHECK, "-", "--skip-lines", "1"], { stdin: '[\n{"name":"A"},\n{"name":"B"}\n]\n' });
    assert.deepEqual([read("p"), read("f")], ['[\n{"name":"B"}\n', '[\n{"name":"A"},\n]\n']);
  }),
);

test(
  "a byte of a wide character is no mark of a JSON array",
  inFolder(FILES, async () => {
    const names = { "shift_jis": "\x95\x5c", "big5": "\xb3\x5c", "gbk": "\x81\x5c", "iso-2022-jp": '\x1b$B$"\x1b(B' };
    for (const [encoding, name] of Object.entries(names)) {
      const item = `{"name":"${name}"}`;
      await tamis([...CHECK, "-", "--encoding", encoding], { stdin: [latin1(`[${item},{},${item}]`)] });
      assert.deepEqual([bytesAt("p"), read("f")], [latin1(`[${item},${item}]`), "[{}]"], encoding);
    }
  }),
);

test(
  "several inputs share the first one's head, and are refused where one head cannot serve all",
  inFolder({
    ...FILES,
    "a.csv": "May\r\n\r\nname,age\r\nAda,x\r\nBo,1\x1a",
    "b.csv": latin1("June\n\nname,age\nZo\xeb,2\nDi"),
    "c.csv": "\ufeffname,age\nEd,y\n",
    "d.csv": "name,age\nZoë,2\n",
    "swapped.csv": "age,name\n1,Ada\n",
    "a.json": '[{"name":"A"},1]',
    "b.json": '[\n{"name":"B"}\n]\n',
    "a.jsonl": '{"name":"A"}\n',
  }, async () => {
    await assertRefused(["check", "a.csv", "--passed", "a.csv"], /also an input/);
    const before = listing();
    const unlike = { header: ["a.csv", "swapped.csv"], encoding: ["b.csv", "d.csv"], format: ["a.json", "a.jsonl"] };
    for (const [trait, files] of Object.entries(unlike)) {
      const { status, stderr } = await tamis([...CHECK, ...files]);
      assert.deepEqual([status, listing()], [2, before]);
      assert.match(stderr, new RegExp(`${files.join(" and ")} .* differ in their ${trait}`));
    }
    const { stdout } = await tamis([...CHECK, "a.csv", "b.csv"]);
    assert.deepEqual(bytesAt("p"), latin1("May\r\n\r\nname,age\r\nBo,1\r\nZo\xeb,2\n"));
    assert.equal(read("f"), "May\r\n\r\nname,age\r\nAda,x\r\nDi");
    assert.match(stdout, /Copied 2 valid records to p\nCopied 2 rejected records to f\n$/);
    await tamis([...CHECK, "c.csv", "c.csv"]);
    assert.equal(read("f"), "\ufeffname,age\nEd,y\nEd,y\n");
    await tamis([...CHECK, "a.json", "b.json"]);
    assert.deepEqual([read("p"), read("f")], ['[{"name":"A"},\n{"name":"B"}\n]\n', "[1\n]\n"]);
  }),
);

test(
  "inputs whose dates were detected in different orders are not mixed, and a lone one gets a note",
  inFolder({
    "s.mjs": schemaModule("t.RowParser({ day: t.DateParser() })"),
    "eu.csv": "day\n31/01/2024\n",
    "us.csv": "day\n01/31/2024\n",
  }, async () => {
    assert.match((await tamis([...CHECK, "eu.csv", "us.csv"])).stderr, /differ in their date formats/);
    assert.equal(notesOf(await tamis([...CHECK, "eu.csv", "--json"])).at(-1).code, "DETECTED_SPELLING");
  }),
);

test(
  "copies need no schema, go to a pipe but not a terminal, and are packed if their name says so",
  inFolder({ "a.csv": "a,b\n1,2\n3\n" }, async () => {
    const { stdout } = await tamis(["check", "a.csv", "--passed", "-", "--failed", "f.csv.gz"]);
    assert.deepEqual([stdout, String(gunzipSync(readFileSync("f.csv.gz")))], ["a,b\n1,2\n", "a,b\n3\n"]);
    const onTerminal = await tamis(["check", "a.csv", "--passed", "-"], { columns: 80 });
    assert.deepEqual([onTerminal.status, onTerminal.stdout], [2, ""]);
  }),
);

test(
  "a reading that stops early keeps no copy, and names the same fault as without",
  inFolder(FILES, async () => {
    const packed = gzipSync("name,age\nAda,1\n");
    const inputs = [packed.subarray(0, -3), gzipSync(packed), utf8("nom\nAda\n"), utf8('[{"name":"A"},'), utf8("")];
    for (const bytes of inputs) {
      const plain = await tamis(["check", "--schema", "s.mjs", "-", "--json"], { stdin: [bytes] });
      const { status, stdout, stderr } = await tamis([...CHECK, "-", "--json"], { stdin: [bytes] });
      assert.deepEqual([status, stdout, listing()], [1, plain.stdout, ["s.mjs"]]);
      assert.match(stderr, /Did not write p or f/);
    }
  }),
);

test(
  "files of many chunks are cut at the right records",
  inFolder(FILES, async () => {
    const ages = Array.from({ length: 60_000 }, (_, index) => index % 977 < 3 ? 999 : index % 100);
    const formats = [
      (ages) => `name,age\r\n${ages.map((age) => `"Zoë\r\nof ${age}",${age}\r\n`).join("")}`,
      (ages) => JSON.stringify(ages.map((age) => ({ name: `Zoë, ${age}`, age }))),
    ];
    for (const fileOf of formats) {
      writeFileSync("in", fileOf(ages));
      await tamis([...CHECK, "in"]);
      assert.ok(read("p") === fileOf(ages.filter((age) => age < 999)), "passed");
      assert.ok(read("f") === fileOf(ages.filter((age) => age === 999)), "failed");
    }
  }),
);

test(
  "formulas are copied as they are, and a note counts them",
  inFolder({ ...FILES, "a.csv": "name,age\n=1+1,1\n@x,=2\nA-B,-5\n" }, async () => {
    const [note] = notesOf(await tamis([...CHECK, "a.csv", "--json"]));
    assert.deepEqual([note.code, /\d+ cells/.exec(note.message)[0]], ["COPIED_FORMULAS", "3 cells"]);
    assert.equal(read("p"), "name,age\n=1+1,1\n");
  }),
);

test("only a sign that opens a cell counts as a formula", () => {
  const counts = {
    '=a,"=b", +c," @d",＝e\n-f': 6,
    '-1,-1.5e3,"-1,5",-,+,a=b,a -b,a@b.c,2024-01-02\n': 0,
    '"a,=b","c\n=d","e"",=f","""=g"\n': 0,
    '5" pipe,=a\n-1+1,"x",-2x': 3,
  };
  for (const [text, count] of Object.entries(counts)) assert.equal(countFormulas(utf8(text), ",", '"'), count, text);
  assert.equal(countFormulas(utf8('"a::=b:=c'), "::", undefined), 1);
});
