import assert from "node:assert/strict";
import { join } from "node:path";
import { test } from "node:test";
import { gzipSync } from "node:zlib";
import { INT64, parquetFile, TEXT } from "../formats/parquet/support.ts";
import { CASES } from "../profile/suspects/cases.ts";
import { book } from "../formats/xlsx/support.ts";
import { CONTROL, inFolder, jsonLines, read, ROOT, tamis } from "./support.ts";

const ORDERS = join(ROOT, "examples/orders/orders.csv");

const ROWS = Array.from({ length: 60 }, (_, at) => [at + 1, ["Germany", "France", "Spain"][at % 3]]);
const DIRTY = ROWS.with(40, [41, "Germny"]).with(50, [7, "Spain"]);
const csvOf = (rows) => `id,country\n${rows.join("\n")}\n`;
const FILES = {
  "clean.csv": csvOf(ROWS),
  "a.csv": csvOf(DIRTY),
  "a.csv.gz": gzipSync(csvOf(DIRTY)),
  "a.jsonl": DIRTY.map(([id, country], at) => JSON.stringify(at % 2 ? { id, country } : { country, id })).join("\n"),
  "a.json": JSON.stringify(DIRTY.map(([id, country]) => ({ id, country })), null, 1),
  "a.xlsx": book({ Orders: [["id", "country"], ...DIRTY] }),
  "a.parquet": parquetFile({
    id: [INT64, DIRTY.map(([id]) => BigInt(id))],
    country: [TEXT, DIRTY.map((row) => row[1])],
  }),
};

async function reportOf(args, options?) {
  return jsonLines((await tamis(["check", "--json", ...args], options)).stdout)[0];
}

test("the example's date, country, repeated id and n/a are found without a schema, and it gets no tick", async () => {
  const { status, stdout } = await tamis(["check", ORDERS]);
  assert.equal(status, 0);
  assert.match(stdout, /^! [^]*all\s+12\s+rows\s+well-formed,\s+with\s+4\s+warnings\n/);
  assert.doesNotMatch(stdout, /✓/);
  assert.match(stdout, /4 │ 1003,2025-02-30,.*\n +│ {6}\^{10}\n += "2025-02-30" is not a real date: 11 of 12 values/);
  assert.deepEqual((await reportOf([ORDERS])).warnings.map(({ line, path, input }) => [line, ...path, input]), [
    [4, "placed", "2025-02-30"],
    [6, "country", "de"],
    [10, "id", "1004"],
    [11, "price", "n/a"],
  ]);
});

test(
  "every kind of input gives the same suspect cells",
  inFolder(FILES, async () => {
    const inputs = [
      ...Object.keys(FILES).filter((name) => name !== "clean.csv").map((name) => [name]),
      ["-", FILES["a.csv"].match(/[^]{1,7}/g)],
      ["-", [FILES["a.csv.gz"]]],
      ["-", FILES["a.jsonl"]],
    ];
    for (const [name, stdin] of inputs) {
      const { ok, warnings } = await reportOf([name], { stdin });
      assert.deepEqual(
        [ok, ...warnings.map(({ row, path, code, input }) => [row, ...path, code, input])],
        [true, [41, "country", "LIKELY_TYPO", "Germny"], [51, "id", "REPEATED_VALUE", "7"]],
        name,
      );
    }
    assert.match((await tamis(["check", "a.xlsx"])).stdout, /a.xlsx:Orders!B42: warning: LIKELY_TYPO/);
  }),
);

/** Every kind of fault, each in a row of its own, after more rows than detection looks at. */
const LATE = 3000;
const WIDE_HEADER = ["id", "depot", "depot_city", ...CASES.map(([header]) => header)];
const wideRow = (
  at,
) => [
  `K${10001 + at}`,
  `D-${10 + at % 23}`,
  `${"abcdefghijklmnopqrstuvw"[at % 23].repeat(3)}ton`,
  ...CASES.map(([, usual]) => usual(at)),
];
const WIDE = [
  ...Array.from({ length: LATE }, (_, at) => wideRow(at)),
  ...CASES.map(([, , odd], at) => wideRow(LATE + at).with(3 + at, odd)),
  wideRow(LATE + 100).with(0, "K10001"),
  wideRow(23 * 200).with(2, "bbbton"),
  wideRow(5),
  WIDE_HEADER,
];
const WIDE_TSV = [WIDE_HEADER, ...WIDE].map((row) => `${row.join("\t")}\n`).join("");
const WIDE_FILES = {
  "a.tsv": WIDE_TSV,
  "a.tsv.gz": gzipSync(WIDE_TSV),
  "a.txt": [WIDE_HEADER, ...WIDE].map((row) => `${row.map((cell) => cell.padEnd(20)).join("")}\n`).join(""),
  "a.jsonl": WIDE.map((row) => JSON.stringify(Object.fromEntries(row.map((cell, at) => [WIDE_HEADER[at], cell])))).join(
    "\n",
  ),
  "a.xlsx": book({ Sheet: [WIDE_HEADER, ...WIDE] }),
};

test(
  "every kind of fault is found at the end of every kind of input",
  inFolder(WIDE_FILES, async () => {
    const expected = [
      ...CASES.map(([header, , , code]) => [header, code]),
      ["id", "REPEATED_VALUE"],
      ["depot_city", "CONFLICTING_VALUE"],
      ["REPEATED_ROW"],
      ["REPEATED_HEADER"],
    ].map((warning, at) => [LATE + 1 + at, ...warning]);
    for (const name of [...Object.keys(WIDE_FILES), "-"]) {
      const { warnings } = await reportOf([name], { stdin: WIDE_TSV });
      assert.deepEqual(warnings.map(({ row, path, code }) => [row, ...path, code]), expected, name);
    }
  }),
);

test(
  "--max-issues lifts the limit on the warnings that are listed, and all are counted",
  inFolder(
    { "a.csv": `id,size\n${Array.from({ length: 6000 }, (_, at) => [at, at % 4 ? at % 90 : "?"]).join("\n")}` },
    async () => {
      const { warnings, warningCounts } = await reportOf(["a.csv"]);
      assert.deepEqual([warnings.length, warningCounts[0].count], [1000, 1500]);
      assert.equal((await reportOf(["a.csv", "--max-issues", "1000000"])).warnings.length, 1500);
      assert.match((await tamis(["check", "a.csv"])).stdout, /"\?" 1,500 times[^]*"tamis infer --strict FILE"/);
    },
  ),
);

test(
  "suspect cells change the status only through --max-warnings",
  inFolder(FILES, async () => {
    const outcomes = {
      "clean.csv": [0, /^✓ /],
      "clean.csv --max-warnings 0": [0, /passes --max-warnings 0/],
      "a.csv": [0, /^! /],
      "a.csv --max-warnings 2": [0, /^! [^]*passes --max-warnings 2 \(2 warnings\)/],
      "a.csv --max-warnings 1": [1, /fails --max-warnings 1 \(2 warnings\)/],
      "a.csv --max-warnings 1 --max-issues 0 --json": [1, /"passed":false/],
      "a.csv --max-rejected 0": [0, /passes --max-rejected 0/],
      "a.csv clean.csv": [0, /2 of 2 files valid, with 2 warnings\n$/],
    };
    for (const [line, [expected, verdict]] of Object.entries(outcomes)) {
      const { status, stdout } = await tamis(["check", ...line.split(" ")]);
      assert.equal(status, expected, line);
      assert.match(stdout, verdict);
    }
  }),
);

test(
  "a suspect row stays among the valid ones, and a malformed row is no suspect",
  inFolder({ "a.csv": `${FILES["a.csv"]}8,Germny,x\n` }, async () => {
    const { rejected, warnings } = await reportOf(["a.csv", "--valid", "v.csv"]);
    assert.deepEqual([rejected, warnings.map(({ line }) => line)], [1, [42, 52]]);
    assert.equal(read("v.csv").replaceAll("\r", ""), FILES["a.csv"]);
  }),
);

test(
  "every reporter shows suspect cells",
  inFolder(FILES, async () => {
    const github = await tamis(["check", "a.csv", "--reporter", "github"]);
    assert.match(github.stdout, /^::warning file=a.csv,line=42,.*::.*"Germny" may be a misspelling of "Germany"/m);
    const junit = await tamis(["check", "a.csv", "--reporter", "junit"]);
    assert.match(junit.stdout, /failures="0"[^]*Germny/);

    await tamis(["check", "a.csv", "--html", "r.html"]);
    assert.match(read("r.html"), /<table[^]*>41<\/[^]*>Germny<\/[^]*may be a misspelling/);
    assert.doesNotMatch(read("r.html"), /✓/);

    const { warnings: [typo], warningCounts, badValues } = await reportOf(["a.csv"]);
    assert.deepEqual(typo.context, { matching: 20, total: 21, suggestion: "Germany" });
    assert.deepEqual(warningCounts[0], { column: "country", code: "LIKELY_TYPO", count: 1 });
    assert.deepEqual(badValues[0].values, [{ value: "Germny", count: 1 }]);
  }),
);

test(
  "a suspect cell and its evidence stay text",
  inFolder({ "a.csv": FILES["a.csv"].replaceAll("Germ", "<script>\u202eGerm") + "61,\x1b[2J\n" }, async () => {
    const { stdout } = await tamis(["check", "a.csv", "--html", "r.html"]);
    assert.match(stdout, /LIKELY_TYPO[^]*holds a control character/);
    assert.doesNotMatch(stdout, CONTROL);
    assert.doesNotMatch(read("r.html"), /<script|\u202e/);
  }),
);
