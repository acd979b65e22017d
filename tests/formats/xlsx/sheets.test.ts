import assert from "node:assert/strict";
import { test } from "node:test";
import fc from "fast-check";
import * as t from "../../../mod.ts";
import { workbook } from "../../../src/formats/xlsx/mod.ts";
import { fileFault, outcomes, reading } from "../support.ts";
import { book, error, shown, stored } from "./support.ts";

const ORDERS = t.RowParser({
  id: t.IntegerParser().notNull().unique(),
  placed: t.DateParser({ formats: "%d.%m.%Y" }),
  total: t.DecimalParser({ decimal: ",", thousands: "." }).minValue(0),
}, { delimiter: ";" });

const HEADER = ["ID", "Placed", "Total"];
const order = (id, total = 1.234) => [id, shown(45322, 14), total];
const codesOf = ({ notes }) => notes.map(({ code }) => code);
const noteOf = ({ notes }, code) => notes.find((note) => note.code === code)?.message;

test("one schema gives the same rows and issues for a CSV and its workbook", async () => {
  const csv = "Orders of May;;\n\nID;Placed;Total\n1;31.01.2024;1,234\n\n2;31.01.2024;-5\n1;soon;1.234,5\n;;3\n";
  const rows = [["Orders of May"], [], HEADER, order(1), [], order(2, -5), [1, "soon", 1234.5], [null, " ", 3]];
  const expected = await reading(ORDERS, csv);
  assert.deepEqual([expected.rows.length, expected.issues.length], [1, 4]);
  assert.deepEqual(await reading(ORDERS, workbook(book({ May: rows }))), expected);

  const report = await ORDERS.check(workbook(book({ May: rows })));
  assert.deepEqual(report.issues.map(({ place }) => place), ["May!C6", "May!B7", "May!A7", "May!A8"]);
  assert.deepEqual(report.dialect, { format: "xlsx", encoding: "utf-8", sheet: "May", headerLine: 3 });
  assert.deepEqual(codesOf(report), ["SKIPPED_LINES", "BLANK_LINES", "MATCHED_HEADERS"]);
  assert.equal(noteOf(report, "BLANK_LINES"), "Skipped 1 blank line");
});

test("a rejected row is given as a line of CSV, and a place is written as a spreadsheet takes it", async () => {
  const results = ORDERS.stream(workbook(book({ "Ann's Q1": [HEADER, [1, 'a, "b"', 2]] })));
  const { raw, issues: [{ place, span, input }] } = (await results.next()).value;
  await results.return();
  assert.deepEqual([raw, raw.slice(...span), input], ['1,"a, ""b""",2', '"a, ""b"""', 'a, "b"']);
  assert.equal(place, "'Ann''s Q1'!B2");
  assert.equal((await fileFault(workbook(book({ Q1: [[], HEADER] })))).place, "'Q1'!2:2");
});

test("skipLines, header, comment and the note on totals work as for text", async () => {
  const source = workbook(book({ May: [["x", "y", "z"], order(1), ["# later"], order(2)] }));
  const { rows, report } = await ORDERS.read(source, { skipLines: 1, header: false, comment: "#" });
  assert.deepEqual([rows.map(({ id }) => id), report.ok], [[1, 2], true]);
  const totals = workbook(book({ May: [["value", "sum"], ["a", 1], ["b", 1], ["Total", 2]] }));
  assert.ok(codesOf(await t.RowParser({ value: t.StringParser() }).check(totals)).includes("TOTALS_ROW"));
});

test("a row of units and a footer can be skipped", async () => {
  const source = workbook(
    book({ May: [["name", "value"], [null, "[kg]"], ["a", 1], ["b", 2], [], ["Grand Total", 3]] }),
  );
  assert.deepEqual(await outcomes(source, t.IntegerParser(), { unitsRow: true, footerLines: 1 }), [1, 2]);
});

test("a fixed-width schema reads a sheet by its header", async () => {
  const column = t.IntegerParser({ start: 3, end: 4 });
  assert.deepEqual(await outcomes(workbook(book({ Data: [["value"], [12345], [6]] })), column), [12345, 6]);
});

test("the first visible sheet with data is read, and a note names the others", async () => {
  const bytes = book({
    Secret: { rows: [["value"], [1]], state: "hidden" },
    Empty: [[]],
    May: [["value"], [2]],
    June: [["value"], [3]],
  });
  const read = (sheet?) => outcomes(workbook(bytes, { sheet }), t.IntegerParser());
  assert.deepEqual([await read(), await read("june"), await read("Secret")], [[2], [3], [1]]);
  assert.deepEqual([await read("Empty"), await read("July")], [[["EMPTY_INPUT"]], [["MISSING_SHEET"]]]);
  assert.equal(
    noteOf(await t.RowParser({ value: t.IntegerParser() }).check(workbook(bytes)), "OTHER_SHEETS"),
    'Read the sheet "May", and not "Empty" and "June", nor the hidden "Secret": set sheet to read another',
  );
  assert.match((await fileFault(workbook(bytes, { sheet: "July" }))).message, /"Secret", "Empty", "May" and "June"/);
  assert.throws(() => workbook(bytes, { sheet: 1 }), /sheet/);
  assert.throws(() => workbook("book.xlsx"), /file\(path\)/);
});

test("hidden rows and columns, merged cells and doubtful formulas are read, with a note", async () => {
  const sheet = {
    rows: [HEADER, order(1), order(2), order(3, stored("n", "<f>SUM(A1:A2)</f><v>0</v>"))],
    hiddenRows: [3, 4],
    before: '<cols><col min="2" max="2" hidden="1"/><col min="9" max="16384" hidden="1"/></cols>',
    after: '<mergeCells><mergeCell ref="C2:C3"/></mergeCells>',
  };
  const report = await ORDERS.check(workbook(book({ May: sheet }, { properties: '<calcPr fullCalcOnLoad="1"/>' })));
  assert.equal(report.valid, 3);
  assert.equal(noteOf(report, "HIDDEN_ROWS"), "Read 2 hidden rows too, starting with row 3");
  assert.equal(noteOf(report, "HIDDEN_COLUMNS"), "Read 1 hidden column too, starting with B");
  assert.match(noteOf(report, "MERGED_CELLS"), /1 merged range, starting with C2:C3/);
  assert.match(noteOf(report, "UNCALCULATED_FORMULAS"), /1 formula/);
  assert.equal(noteOf(await ORDERS.check(workbook(book({ May: sheet }))), "UNCALCULATED_FORMULAS"), undefined);
});

test("a cell beside the table, far down, is ignored with a note, or rejected on request", async () => {
  const rows = Array.from({ length: 1500 }, (_, id) => order(id));
  rows[1400].push(null, "check this");
  const source = workbook(book({ May: [HEADER, ...rows] }));
  const report = await ORDERS.check(source);
  assert.deepEqual([report.valid, noteOf(report, "EXTRA_COLUMNS")], [1500, "Ignored the cells past column C in 1 row"]);
  const { issues } = await ORDERS.check(source, { extraColumns: "reject" });
  assert.deepEqual(issues.map(({ code, place }) => [code, place]), [["EXTRA_COLUMN", "May!E1402"]]);
});

test("a row past maxRecordLength ends the reading", async () => {
  const source = workbook(book({ Data: [["value"], ["a"], ["b"], ["c".repeat(60)]] }));
  assert.deepEqual(await outcomes(source, t.StringParser(), { maxRecordLength: 50 }), ["a", "b", ["RECORD_TOO_LONG"]]);
});

test("batches give what reading row by row gives", async () => {
  const cell = fc.constantFrom(
    ...[
      null,
      " ",
      "",
      "x",
      " 7 ",
      "1,5",
      "1.234",
      "01.02.2024",
      "true",
      "-",
      "a\u0000b",
      "é😀",
      "_xD800_",
      2 ** 31 - 1,
      2 ** 31,
      true,
      false,
      error("#N/A"),
    ],
    ...[0, -7, 1.234, 1e21, 1e-7, 20240131, shown("9007199254740993"), shown(7, "000"), shown(7, 2), shown(0.5, 9)],
    ...[45322, 45322.5].flatMap((serial) => [14, 21, 22, 46].map((format) => shown(serial, format))),
  );
  const columns = fc.constantFrom(
    t.StringParser(),
    t.StringParser({ trim: false }).notNull().maxLength(3),
    t.IntegerParser({ nullValues: ["-", "-7", "#N/A"] }).unique(),
    t.BigIntParser(),
    t.FloatParser({ decimal: ",", thousands: "." }).maxValue(2),
    t.DecimalParser({ unit: "%" }).minValue(1),
    t.DecimalParser({ impliedScale: 1 }),
    t.BooleanParser({ trueValues: ["x"] }),
    t.DateParser({ formats: ["%d.%m.%Y", "%Y%m%d"] }),
    t.DatetimeParser({ timeZone: "Asia/Tokyo" }),
    t.TimeParser(),
  );
  const tables = fc.array(fc.tuple(cell, cell), { minLength: 20, maxLength: 40 });
  await fc.assert(
    fc.asyncProperty(columns, columns, tables, async (a, b, rows) => {
      const schema = t.RowParser({ a, b });
      const source = workbook(book({ Data: [["a", "b"], ...rows] }));
      // Only the splitter looks for comments.
      const options = { comment: "no row begins so" };
      assert.deepEqual(await reading(schema, source), await reading(schema, source, options));
      assert.deepEqual(await schema.check(source), await schema.check(source, options));
    }),
    { seed: 15, numRuns: 50 },
  );
});
