import assert from "node:assert/strict";
import { test } from "node:test";
import { brotliCompressSync, gzipSync } from "node:zlib";
import { parquetMetadata } from "hyparquet";
import * as t from "../../../mod.ts";
import { parquet } from "../../../src/formats/parquet/mod.ts";
import { fileFault, outcomes, reading } from "../support.ts";
import { DATE, DOUBLE, INT64, parquetFile, TEXT, timestamp } from "./support.ts";

/** Each case is a stored value and its outcome. They are read twice, since the first row takes another path. */
async function assertCells(element, column, cases) {
  const twice = [...cases, ...cases];
  const source = parquet(parquetFile({ value: [element, twice.map(([value]) => value)] }));
  assert.deepEqual(await outcomes(source, column), twice.map(([, outcome]) => outcome));
}

const ORDERS = t.RowParser({
  id: t.IntegerParser().notNull().unique(),
  placed: t.DateParser({ formats: "%d.%m.%Y" }),
  total: t.DecimalParser({ decimal: ",", thousands: "." }).minValue(0),
}, { delimiter: ";" });

const ORDER_COLUMNS = {
  ID: [INT64, [1n, 2n, 1n, null]],
  Note: [TEXT, ["a", "b", "c", "d"]],
  Placed: [DATE, [19753, 19753, null, null]],
  Total: [DOUBLE, [1.234, -5, 1234.5, null]],
};

test("one schema gives the same rows and issues for a CSV and its Parquet file", async () => {
  const csv = "ID;Note;Placed;Total\n1;a;31.01.2024;1,234\n2;b;31.01.2024;-5\n1;c;;1.234,5\n;d;;\n";
  const source = parquet(parquetFile(ORDER_COLUMNS, { rowGroupSize: 3 }));
  const expected = await reading(ORDERS, csv);
  assert.deepEqual([expected.rows.length, expected.issues.length], [1, 3]);
  assert.deepEqual(await reading(ORDERS, source), expected);
  const { issues, dialect } = await ORDERS.check(source);
  assert.deepEqual([issues.map(({ place }) => place), dialect.format], [["row 2", "row 3", "row 4"], "parquet"]);
  assert.deepEqual(
    await reading(ORDERS, source, { skipLines: 2, comment: "2", unitsRow: true, footerLines: 1 }),
    expected,
  );
  assert.equal((await ORDERS.check(source, { extraColumns: "reject" })).issues[0].code, "EXTRA_COLUMN");
});

test("a schema for a file without a header takes the columns by position", async () => {
  const source = parquet(parquetFile({ a: [INT64, [1n, 2n]], b: [TEXT, ["x", "y"]] }));
  assert.deepEqual(await outcomes(source, t.IntegerParser(), { header: false }), [1, 2]);
});

test("keepEmptyText tells empty text from null, and a row of nulls is a row", async () => {
  const source = parquet(parquetFile({ value: [TEXT, ["", null, "a", ""]] }));
  assert.deepEqual(await outcomes(source, t.StringParser()), [null, null, "a", null]);
  assert.deepEqual(await outcomes(source, t.StringParser(), { keepEmptyText: true }), ["", null, "a", ""]);
});

test("a file with no rows is valid, if it has the columns", async () => {
  const empty = (name) => parquet(parquetFile({ [name]: [INT64, []] }));
  assert.deepEqual(await outcomes(empty("value"), t.IntegerParser()), []);
  assert.deepEqual(await outcomes(empty("other"), t.IntegerParser()), [["MISSING_COLUMN"]]);
});

test("64-bit integers and decimals are exact", async () => {
  const big = 2n ** 63n - 1n;
  await assertCells(INT64, t.BigIntParser(), [[big, big], [-5n, -5n], [null, null]]);
  await assertCells(INT64, t.IntegerParser(), [[2n ** 53n + 1n, ["OUT_OF_RANGE"]], [7n, 7]]);
  await assertCells(INT64, t.StringParser(), [[big, String(big)]]);
  await assertCells({ ...INT64, converted_type: "UINT_64" }, t.BigIntParser(), [[2n ** 64n - 1n, 2n ** 64n - 1n]]);
  const decimal = { converted_type: "DECIMAL", scale: 4, precision: 38 };
  await assertCells({ ...decimal, type: "FIXED_LEN_BYTE_ARRAY", type_length: 16 }, t.DecimalParser(), [
    [12345678901234567890123456789012345678n, "1234567890123456789012345678901234.5678"],
    [-5n, "-0.0005"],
  ]);
  await assertCells({ ...decimal, type: "INT64", precision: 18 }, t.StringParser(), [[125000n, "12.5000"]]);
  const money = [[1250n, "12.50"], [5n, "0.05"], [-5n, "-0.05"], [2n ** 40n, "10995116277.76"]];
  await assertCells({ ...decimal, type: "INT64", precision: 18, scale: 2 }, t.StringParser(), money);
});

test("a 32-bit float is its shortest decimal, and NaN is no number", async () => {
  await assertCells({ type: "FLOAT" }, t.FloatParser(), [[0.1, 0.1], [16777216, 16777216], [1.2345678, 1.2345678]]);
  await assertCells(DOUBLE, t.FloatParser(), [[0.1 + 0.2, 0.1 + 0.2], [NaN, ["INVALID_FORMAT"]]]);
});

test("timestamps keep their nanoseconds, and only a local one takes the column's time zone", async () => {
  const inParis = t.DatetimeParser({ timeZone: "Europe/Paris" });
  await assertCells(timestamp("NANOS", true), inParis, [
    [1706711405123456789n, "2024-01-31T14:30:05.123456789+00:00"],
    [-1n, "1969-12-31T23:59:59.999999999+00:00"],
  ]);
  await assertCells(timestamp("MICROS", false), inParis, [
    [1706711405000100n, "2024-01-31T14:30:05.0001+01:00"],
    [2n ** 63n - 1n, ["INVALID_CELL"]],
  ]);
  await assertCells(timestamp("MILLIS", false), t.DateParser(), [[86_400_000n, "1970-01-02"], [1n, [
    "INVALID_FORMAT",
  ]]]);
  await assertCells({ type: "INT64", converted_type: "TIME_MICROS" }, t.TimeParser(), [[
    52205000001n,
    "14:30:05.000001",
  ]]);
});

test("text must be UTF-8, and plain bytes serve as text or as bytes", async () => {
  const [text, other] = [Uint8Array.of(0x61, 0x62), Uint8Array.of(0xff, 0xfe)];
  await assertCells(TEXT, t.StringParser(), [["é😀", "é😀"], [other, ["INVALID_CELL"]]]);
  await assertCells(TEXT, t.IntegerParser({ thousands: "." }), [["1.234", 1234]]);
  await assertCells({ type: "BYTE_ARRAY" }, t.StringParser(), [[text, "ab"], [other, "//4="]]);
});

test("lists and structs are arrays and objects, with exact values", async () => {
  const required = { repetition_type: "REQUIRED" };
  const list = [
    { converted_type: "LIST", num_children: 1 },
    { name: "list", repetition_type: "REPEATED", num_children: 1 },
    { name: "element", ...required, num_children: 2 },
    { name: "id", ...required, ...INT64 },
    { name: "at", ...required, ...timestamp("NANOS", true) },
  ];
  const source = parquet(parquetFile({ value: [list, [[{ id: 2n ** 60n, at: 1n }, { id: 1n, at: 0n }], [], null]] }));
  const { rows } = await t.RowParser({ value: t.FieldParser() }).read(source);
  assert.deepEqual(rows.map(({ value }) => value), [
    [{ id: 2n ** 60n, at: "1970-01-01T00:00:00.000000001Z" }, { id: 1, at: "1970-01-01T00:00:00Z" }],
    [],
    null,
  ]);
});

/** One frame with one raw block, as RFC 8878 lays it out. */
function zstd(bytes) {
  const header = bytes.length << 3 | 1;
  return Uint8Array.of(0x28, 0xb5, 0x2f, 0xfd, 0x20, bytes.length, header, header >> 8, 0, ...bytes);
}

test("pages may be packed with Snappy, gzip, zstd or Brotli", async () => {
  const compressors = { GZIP: gzipSync, ZSTD: zstd, BROTLI: brotliCompressSync, LZO: (bytes) => bytes };
  const read = (codec) =>
    outcomes(parquet(parquetFile({ value: [INT64, [1n, 2n]] }, { codec, compressors })), t.IntegerParser());
  for (const codec of ["UNCOMPRESSED", "SNAPPY", "GZIP", "ZSTD", "BROTLI"]) assert.deepEqual(await read(codec), [1, 2]);
  assert.deepEqual(await read("LZO"), [["UNSUPPORTED_FORMAT"]]);
});

test("only the schema's columns are decoded, one row group at a time", async () => {
  const values = Array.from({ length: 6000 }, (_, index) => BigInt(index));
  const bytes = parquetFile({ value: [INT64, values], other: [INT64, values] }, { rowGroupSize: 2000 });
  const groups = parquetMetadata(bytes.buffer).row_groups;
  function ruin({ meta_data: { data_page_offset: start, total_compressed_size: length } }) {
    bytes.fill(0xff, Number(start), Number(start + length));
  }
  for (const { columns } of groups) ruin(columns[1]);
  const schema = t.RowParser({ value: t.IntegerParser() });
  assert.equal((await schema.check(parquet(bytes))).valid, 6000);
  ruin(groups[2].columns[0]);
  const { valid, complete, issues } = await schema.check(parquet(bytes));
  assert.deepEqual([valid, complete, issues[0].code], [4000, false, "DAMAGED_FILE"]);
});

test("a cut, encrypted or other file is refused by name", async () => {
  const bytes = parquetFile({ value: [INT64, [1n]] });
  const encode = (text) => new TextEncoder().encode(text);
  for (
    const [source, code, pattern] of [
      [bytes.subarray(0, -1), "DAMAGED_FILE", /lacks its footer/],
      [encode("PAR1\x15\0\0\0\xff\xff\xff\x7fPAR1"), "DAMAGED_FILE", /cut off or damaged/],
      [encode("PARE\0\0\0\0PARE"), "UNSUPPORTED_FORMAT", /encrypted/],
      [encode("PARENT,value\n"), "UNSUPPORTED_FORMAT", /without parquet\(\)/],
    ]
  ) {
    const fault = await fileFault(parquet(source));
    assert.equal(fault.code, code);
    assert.match(fault.message, pattern);
  }
});
