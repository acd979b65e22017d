import assert from "node:assert/strict";
import { test } from "node:test";
import { profile, toTypeScript } from "@tamis/tamis";
import { assertRefused, jsonLines, tamis } from "../command/support.ts";
import { checked, rowParserOf } from "./support.ts";

async function rowsOf(text: string, options?) {
  const found = await checked(text, options);
  assert.equal(found.dialect.format, "fixed-width");
  return JSON.parse(JSON.stringify((await rowParserOf(found).read(text)).rows));
}

const STAFF = `\
Full Name      City       Unit Price  Hired
Ada Byron      New York     1,234.50  2024-01-31
Bob Roe, Jr.   San Jose         7.25
`;
const STAFF_ROWS = [
  { "Full Name": "Ada Byron", City: "New York", "Unit Price": 1234.5, Hired: "2024-01-31" },
  { "Full Name": "Bob Roe, Jr.", City: "San Jose", "Unit Price": 7.25, Hired: null },
];

test("columns aligned by spaces get positions, and names from their header", async () => {
  assert.deepEqual(await rowsOf(STAFF), STAFF_ROWS);
  assert.deepEqual(await rowsOf(`Staff list, as of 3 March, for all of our offices\nBy hand\n\n${STAFF}`), STAFF_ROWS);
  assert.deepEqual(await rowsOf(STAFF.replace("\n", "\n------------   --------   ----------  -----\n")), STAFF_ROWS);
  assert.match(toTypeScript(await profile(STAFF)), /City: StringParser\(\{ start: 16, end: \d+ \}\)[^]*header: true/);
});

test("a later file that lacks the header is told so", async () => {
  const { notes } = await rowParserOf(await profile(STAFF)).check(STAFF.replace(/.*\n/, ""));
  assert.match(notes.find(({ code }) => code === "DOUBTFUL_HEADER").message, /Skipped line 1 as the header/);
});

test("a list of stations without a header loses no row", async () => {
  const rows = await rowsOf(`\
XAA00010001  17.1167  -61.7833   10.1    NORTH POINT FIELD
XAB00010002 -25.3330   55.5170  134.0    EAST BAY, PIER 2               GSN     41196
XAC00010003  44.0500 -123.2100 1019.2 OR HILL                               HCN
`);
  assert.deepEqual(rows.map((row) => Object.values(row)), [
    ["XAA00010001", 17.1167, -61.7833, 10.1, null, "NORTH POINT FIELD", null, null, null],
    ["XAB00010002", -25.333, 55.517, 134, null, "EAST BAY, PIER 2", "GSN", null, 41196],
    ["XAC00010003", 44.05, -123.21, 1019.2, "OR", "HILL", null, "HCN", null],
  ]);
});

test("a value past the sample has room to grow, and one that is cut in two is named", async () => {
  const rows = "a      1  x\nbb    22  y\n".repeat(600);
  assert.deepEqual(Object.values((await rowsOf(`${rows}ccc  333  zz\n`)).at(-1)), ["ccc", 333, "zz"]);
  const { notes } = await checked(`${rows}cccccc 3  z\n`);
  assert.match(notes[1].message, /position 5 begins inside a value on line 1201/);
});

const NACHA = ["101 031300012 2313801042401311200A094101FIRST BANK", "5220ACME", "622031300012", "8220", "9000001"]
  .map((line) => `${line.padEnd(94)}\n`).join("");

test("lines of one length that show no columns are said to look fixed-width", async () => {
  for (const text of [NACHA, "00001Ada Lovelace00004250\n00002Bo          00001000\n"]) {
    const { columns, notes, rows } = await checked(text);
    assert.deepEqual([columns.map(({ name }) => name), rows], [["column1"], text.split("\n").length - 1]);
    assert.match(notes[0].message, /looks fixed-width.*--widths 5,12,8/);
  }
});

test("widths cut the lines, with or without a header", async () => {
  const lines = "00001Ada Lovelace    4250\n00002Bo              1000\n";
  const widths = [5, 12, 8];
  assert.deepEqual((await rowsOf(lines, { widths }))[0], { column1: "00001", column2: "Ada Lovelace", column3: 4250 });
  assert.deepEqual((await rowsOf(`id   name             sum\n${lines}`, { widths }))[1], {
    id: "00002",
    name: "Bo",
    sum: 1000,
  });
  assert.equal((await rowsOf(lines, { widths, detect: false })).length, 2);
  assert.match((await checked(lines, { widths: [5, 12] })).notes[0].message, /past position 17 in 2 rows/);
  for (const options of [{ widths: [] }, { widths: [0] }, { widths: "5" }, { widths, format: "json" }]) {
    await assert.rejects(profile(lines, options), TypeError);
  }

  const { stdout } = await tamis(["infer", "-", "--widths", "5,12,8"], { stdin: lines });
  assert.match(stdout, /column3: IntegerParser\(\{ start: 18, end: 25 \}\)/);
  const valid = await tamis(["check", "-", "--widths", "5,12,8", "--valid", "-"], { stdin: lines });
  assert.deepEqual(jsonLines(valid.stdout)[1], { column1: "00002", column2: "Bo", column3: "1000" });
  await assertRefused(["infer", "-", "--widths", "5,x"], /--widths/);
  await assertRefused(["check", "-", "--widths", "5", "--schema", "s.ts"], /--widths/);
  const tableSchema = await tamis(["infer", "-", "--table-schema"], { stdin: STAFF });
  assert.deepEqual([tableSchema.status, tableSchema.stdout], [2, ""]);
  assert.match(tableSchema.stderr, /^tamis: [^\n]*no positions[^\n]*\n$/);
});

for (
  const text of [
    "name\nAda Byron\nBob Smith\n",
    "2024-01-31 10:00\n2024-02-01 11:30\n",
    "id  , town \n1   , Leeds\n22  , York\n",
    "Ada,     30\nBo,       4\n",
    "a   |  b\n1   |  2\n",
    "name,note\nAda,so  far\nBob,ok  now\n",
    "note\nfine.  Thanks\nlate again\n",
  ]
) {
  test(`not fixed-width: ${JSON.stringify(text)}`, async () => {
    assert.equal((await checked(text)).dialect.format, "delimited");
  });
}
