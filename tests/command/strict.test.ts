import assert from "node:assert/strict";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { parquetFile, TEXT } from "../formats/parquet/support.ts";
import { book, shown } from "../formats/xlsx/support.ts";
import { csvOf, jsonOf, times } from "../profile/strict/support.ts";
import { inFolder, read, ROOT, tamis } from "./support.ts";

const ORDERS = join(ROOT, "examples/orders/orders.csv");
const LIBRARY = JSON.stringify(new URL("../../mod.ts", import.meta.url));

/** Infers a schema into a file, and gives what the command said beside it. */
async function infer(file, schema, ...flags) {
  const { status, stdout, stderr } = await tamis(["infer", file, ...flags]);
  assert.equal(status, 0, stderr);
  writeFileSync(schema, stdout.replace('"@tamis/tamis"', LIBRARY));
  return stderr;
}

const check = async (file, schema, ...flags) =>
  JSON.parse((await tamis(["check", file, "--schema", schema, "--json", ...flags])).stdout);

test(
  "on the orders, --strict rejects the date, the country, the repeated id and the n/a",
  inFolder({}, async () => {
    await infer(ORDERS, "strict.ts", "--strict");
    await infer(ORDERS, "strict.json", "--strict", "--table-schema");
    for (const schema of ["strict.ts", "strict.json"]) {
      const { issues } = await check(ORDERS, schema);
      const places = issues.map(({ line, path }) => `${line} ${path}`);
      assert.deepEqual(places, ["4 placed", "6 country", "10 id", "11 price"]);
    }
    assert.match(await infer(ORDERS, "plain.ts"), /--strict would type "placed" as dates/);
    assert.match(read("plain.ts"), /\/\/ Mostly dates, which --strict would ask for\.\n {2}placed: StringParser/);
    assert.equal((await check(ORDERS, "plain.ts")).valid, 12);
  }),
);

const rows = times(120, (n) => ({
  id: n + 1,
  day: n === 5 ? "31/02/2024" : `${10 + n % 19}/03/2024`,
  size: n === 9 ? "9 oz." : `${8 + n % 9},5 oz`,
  phone: `+44 20 7946 0${100 + n}`,
  trend: ["+up", "-down"][n % 2],
  state: n % 5 ? ["open", "shut"][n % 2] : "NULL",
}));
const FILES = {
  "flat.csv": csvOf([Object.keys(rows[0]), ...rows.map(Object.values)]),
  "nested.jsonl": jsonOf(rows.map((row) => ({ row, all: [row] }))),
};

test(
  "a strict schema reads its own --valid output",
  inFolder(FILES, async () => {
    for (const [file, out] of [["flat.csv", "a.csv"], ["flat.csv", "b.jsonl"], ["nested.jsonl", "c.jsonl"]]) {
      await infer(file, `${out}.ts`, "--strict");
      assert.equal((await check(file, `${out}.ts`, "--valid", out)).valid, 118);
      const again = await check(out, `${out}.ts`, "--valid", `again_${out}`);
      assert.deepEqual([again.valid, again.issues], [118, []]);
      assert.equal(read(`again_${out}`), read(out));
    }
  }),
);

test(
  "--table-schema says what it cannot state",
  inFolder(FILES, async () => {
    const flags = ["--strict", "--table-schema"];
    assert.match(await infer("flat.csv", "flat.json", ...flags), /"size", a Table Schema cannot state that the unit/);
    const { fields } = JSON.parse(read("flat.json"));
    assert.deepEqual(fields[5].constraints, { enum: ["open", "shut"] });
    assert.deepEqual((await check("flat.csv", "flat.json")).issues.map(({ row }) => row), [6]);

    assert.match(await infer("nested.jsonl", "nested.json", ...flags), /"row", .* cannot state what the objects hold/);
    assert.match(JSON.parse(read("nested.json")).fields[1].description, /cannot state what the arrays hold/);
  }),
);

const dayAt = (n) => n === 5 ? "2024-02-30" : `2024-03-${10 + n % 19}`;
const countryAt = (n) => n === 9 ? "Germny" : ["France", "Germany"][n % 2];
const storedDayAt = (n) => n === 5 ? dayAt(n) : shown(45_000 + n % 19, "yyyy-mm-dd");
const OTHER_FORMATS = {
  "a.xlsx": book({ Orders: [["day", "country"], ...times(99, (n) => [storedDayAt(n), countryAt(n)])] }),
  "a.parquet": parquetFile({ day: [TEXT, times(99, dayAt)], country: [TEXT, times(99, countryAt)] }),
  "a.txt": ["day         country", ...times(99, (n) => `${dayAt(n)}  ${countryAt(n)}`)].join("\n"),
};

test(
  "--strict describes a workbook, a Parquet file and a fixed-width one",
  inFolder(OTHER_FORMATS, async () => {
    for (const file of Object.keys(OTHER_FORMATS)) {
      await infer(file, `${file}.ts`, "--strict");
      const { issues } = await check(file, `${file}.ts`);
      assert.deepEqual(issues.map(({ row, path }) => `${row} ${path}`), ["6 day", "10 country"], file);
    }
  }),
);

test("--strict reads a pipe", async () => {
  assert.match((await tamis(["infer", "-", "--strict"], { stdin: read(ORDERS) })).stdout, /placed: DateParser/);
});
