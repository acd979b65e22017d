import assert from "node:assert/strict";
import { test } from "node:test";
import { DATE, DOUBLE, INT64, parquetFile, TEXT } from "../formats/parquet/support.ts";
import { book, error, shown } from "../formats/xlsx/support.ts";
import { assertRefused, inFolder, jsonLines, listing, read, schemaModule, tamis } from "./support.ts";

const TOTALS = [1.234, 0.037, -5, 1234.5];
const ROWS = TOTALS.map((total, index) => [index + 1, `a, ${index}`, shown(45322, 14), total]);

const FILES = {
  "schema.ts": schemaModule(`t.RowParser({
    id: t.IntegerParser(),
    placed: t.DateParser({ formats: "%d.%m.%Y" }),
    total: t.DecimalParser({ decimal: ",", thousands: "." }).minValue(0),
  })`),
  "orders.csv": `id;note;placed;total\n${
    TOTALS.map((total, index) => `${index + 1};a, ${index};31.01.2024;${String(total).replace(".", ",")}\n`).join("")
  }`,
  "orders.xlsx": book({
    Orders: [["id", "note", "placed", "total"], ...ROWS],
    Stock: [["Stock in May"], [], ["zip", "weight"], [shown(2134, "00000"), 1.234], [shown(90210, "00000"), 2.345]],
    Errors: [["a", "b"], ["x", 1], ["y", error("#REF!")]],
  }),
  "orders.parquet": parquetFile({
    id: [INT64, [1n, 2n, 3n, 4n]],
    note: [TEXT, ROWS.map(([, note]) => note)],
    placed: [DATE, ROWS.map(() => 19753)],
    total: [DOUBLE, TOTALS],
  }),
};

const TABLES = { "orders.xlsx": "Orders!D4", "orders.parquet": "row 3" };
const check = (name, ...flags) => tamis(["check", name, "--schema", "schema.ts", ...flags]);

test(
  "the reports name the cell of a workbook and the row of a Parquet file",
  inFolder(FILES, async () => {
    for (const [name, place] of Object.entries(TABLES)) {
      const { status, stdout } = await check(name, "--html", "page.html", "--rejects", "rejects.jsonl");
      assert.equal(status, 1);
      assert.ok(stdout.includes(`${name}:${place}: BELOW_MINIMUM in total`), stdout);
      assert.ok(read("page.html").includes(place));
      assert.deepEqual(jsonLines(read("rejects.jsonl")).map(({ line, input }) => [line, input]), [[4, "-5"]]);
      assert.equal(JSON.parse((await check(name, "--json")).stdout).issues[0].place, place);
    }
  }),
);

test(
  "--valid is what the CSV gives, whatever marks and formats the schema declares",
  inFolder(FILES, async () => {
    for (const output of ["valid.csv", "valid.jsonl"]) {
      await check("orders.csv", "--valid", output);
      const expected = read(output);
      assert.match(expected, /0[.,]037/);
      for (const name of Object.keys(TABLES)) {
        await check(name, "--valid", output);
        assert.equal(read(output), expected);
      }
    }
  }),
);

test(
  "--passed and --failed are CSV with every column, and a note says so",
  inFolder(FILES, async () => {
    for (const name of Object.keys(TABLES)) {
      const { stdout } = await check(name, "--passed", "passed.csv", "--failed", "failed.csv");
      assert.match(stdout, /written as CSV/);
      assert.equal(read("failed.csv"), 'id,note,placed,total\n3,"a, 2",2024-01-31,-5\n');
      assert.deepEqual(read("passed.csv").split("\n").map((line) => line.split(",")[0]), ["id", "1", "2", "4", ""]);
      await assertRefused(["check", name, "--passed", "copy.xlsx"], /copied as CSV, so name a \.csv file/);
    }
    assert.ok(!listing().includes("copy.xlsx"));
    await tamis(["check", "orders.xlsx", "--sheet", "Stock", "--passed", "passed.csv"]);
    assert.equal(read("passed.csv"), "Stock in May,\n\nzip,weight\n02134,1.234\n90210,2.345\n");
  }),
);

test(
  "a file is known by its first bytes, in a pipe too",
  inFolder({ ...FILES, "misnamed.csv": FILES["orders.xlsx"], "people.parquet": "PARENT,child\na,b\n" }, async () => {
    const formatOf = async (...args) => JSON.parse((await tamis(...args)).stdout).dialect.format;
    assert.equal(await formatOf(["check", "misnamed.csv", "--json"]), "xlsx");
    assert.equal(await formatOf(["check", "people.parquet", "--json"]), "delimited");
    assert.equal(await formatOf(["check", "-", "--json"], { stdin: ["P", "ARENT,ch", "ild\na,b\n"] }), "delimited");
    for (const name of Object.keys(TABLES)) {
      const bytes = FILES[name];
      const stdin = [bytes.subarray(0, 1), bytes.subarray(1, 100), bytes.subarray(100)];
      const { stdout } = await tamis(["check", "-", "--valid", "-"], { stdin });
      assert.deepEqual(jsonLines(stdout)[0], { id: "1", note: "a, 0", placed: "2024-01-31", total: "1.234" });
    }
  }),
);

test(
  "infer reads the named sheet, and does not doubt the point of a number that is stored as one",
  inFolder(FILES, async () => {
    const { status, stdout } = await tamis(["infer", "orders.xlsx", "--sheet", "stock"]);
    assert.equal(status, 0);
    assert.match(stdout, /zip: StringParser\(/);
    assert.match(stdout, /weight: FloatParser\(/);
    assert.match((await tamis(["infer", "orders.parquet"])).stdout, /placed: DateParser\(\)/);
    await assertRefused(["infer", "orders.csv", "--sheet", "Stock"], /--sheet: Expected a workbook/);
  }),
);

test(
  "without a schema, an error cell is an issue",
  inFolder(FILES, async () => {
    const { issues } = JSON.parse((await tamis(["check", "orders.xlsx", "--sheet", "Errors", "--json"])).stdout);
    assert.deepEqual(issues.map(({ code, place }) => [code, place]), [["INVALID_CELL", "Errors!B3"]]);
  }),
);
