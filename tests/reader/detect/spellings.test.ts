import assert from "node:assert/strict";
import { test } from "node:test";
import { DateParser, DatetimeParser, FloatParser, IntegerParser, RowParser, StringParser } from "@tamis/tamis";
import { rowTest } from "../../rows/support/engines.ts";
import { firstMessage, notesOf, outline } from "../../rows/support/results.ts";

const fileOf = (cells: string[], delimiter = "\t") =>
  [`id${delimiter}cell`, ...cells.map((cell) => `1${delimiter}${cell}`)].join("\n");

/** What becomes of each cell of one column: its value or its code. */
function reader(makeParser, cell) {
  const parser = makeParser({ id: IntegerParser(), cell });
  const read = (cells: string[], delimiter?: string) =>
    outline(parser, fileOf(cells, delimiter)).map((row) => Array.isArray(row) ? row[1] : row.split(":")[1]);
  return { parser, read };
}

const sampleOf = (cell: string) => Array.from({ length: 1000 }, () => cell);

rowTest("a file has one way of writing numbers, found from evidence", (RowParser) => {
  const { parser, read } = reader(RowParser, FloatParser());
  assert.deepEqual(read(["12,5", "1,234"]), [12.5, 1.234]);
  assert.deepEqual(read(["1.234,5", "1.200"]), [1234.5, 1200]);
  assert.deepEqual(read(["1,234.5", "1,200"]), [1234.5, 1200]);
  assert.deepEqual(read(["1 234,5", "1\u202f200"]), [1234.5, 1200]);
  assert.deepEqual(read(["1,5", "2,5", "3.5"]), [1.5, 2.5, "INVALID_FORMAT"]);
  assert.deepEqual(read(["1,234.5", "12,34.5", "1234,567.5"]), [1234.5, "INVALID_FORMAT", "INVALID_FORMAT"]);
  assert.match(notesOf(parser, fileOf(["1.234,5"])).NUMBER_FORMAT, /decimal comma.*"\." between thousands/);
  assert.deepEqual(outline(RowParser({ a: FloatParser(), b: IntegerParser() }), "a;b\n0,5;1.200"), [[0.5, 1200]]);
});

rowTest("a number with two readings is refused until the options settle it", (RowParser) => {
  const { parser, read } = reader(RowParser, FloatParser());
  assert.deepEqual(read(["1,234", "5"]), ["AMBIGUOUS", 5]);
  assert.match(firstMessage(parser, fileOf(["1,234"])), /decimal.*thousands/);
  assert.deepEqual(reader(RowParser, FloatParser({ thousands: "," })).read(["1,234", "1,5"]), [1234, "INVALID_FORMAT"]);
  assert.deepEqual(reader(RowParser, FloatParser({ decimal: "." })).read(["1.200", "950"], ";"), [1.2, 950]);
});

rowTest("1.200 is refused where the file gives any reason to read it as 1200", (RowParser) => {
  const { parser, read } = reader(RowParser, FloatParser());
  assert.deepEqual(read(["1.200"], ";"), ["AMBIGUOUS"]);
  assert.deepEqual(read(["1.200", "950"]), ["AMBIGUOUS", 950]);
  assert.deepEqual(read(["1.200", "1,5", "2.5"]), ["AMBIGUOUS", "INVALID_FORMAT", 2.5]);
  assert.equal(read([...sampleOf("950"), "1.200"], ";").at(-1), "AMBIGUOUS");
  assert.deepEqual(read(["1.200", "0.950"], ";"), [1.2, 0.95]);
  assert.deepEqual(read(["1.200", "2.125"]), [1.2, 2.125]);
  assert.match(notesOf(parser, fileOf(["1.200"])).NUMBER_FORMAT, /set thousands/);
});

rowTest("a column has one spelling of dates, the one that fits most of the sample", (RowParser) => {
  const { parser, read } = reader(RowParser, DateParser());
  const spellings = ["31/01/2024", "1/31/2024", "31.01.2024", "2024/01/31", "31 Jan 2024", "January 31, 2024"];
  for (const text of [...spellings, "20240131", "1/31/2024 0:00"]) assert.deepEqual(read([text]), ["2024-01-31"]);
  const cells = ["03/04/2024", "31/01/2024", "30/01/2024", "01/31/2024"];
  assert.deepEqual(read(cells), ["2024-04-03", "2024-01-31", "2024-01-30", "INVALID_FORMAT"]);
  assert.match(notesOf(parser, fileOf(cells)).DATE_FORMAT, /"%d\/%m\/%Y", as in "31\/01\/2024"/);
  assert.deepEqual(reader(RowParser, DateParser({ formats: "%d/%m/%Y" })).read(["1/31/2024"]), ["INVALID_FORMAT"]);
  const moments = reader(RowParser, DatetimeParser().convert("%Y-%m-%d %H:%M"));
  assert.deepEqual(moments.read(["1/31/2024 2:30 PM", "2/1/2024"]), ["2024-01-31 14:30", "2024-02-01 00:00"]);
});

rowTest("day and month are never guessed, and never swap", (RowParser) => {
  const { parser, read } = reader(RowParser, DateParser());
  assert.deepEqual(read(["03/04/2024", "04/04/2024"]), ["AMBIGUOUS", "2024-04-04"]);
  assert.match(firstMessage(parser, fileOf(["03/04/2024"])), /formats: "%d\/%m\/%Y" or "%m\/%d\/%Y"/);
  assert.deepEqual(read(["31/01/2024", "01/31/2024"]), ["AMBIGUOUS", "AMBIGUOUS"]);
  assert.equal(read([...sampleOf("03/04/2024"), "31/01/2024"]).at(-1), "AMBIGUOUS");
  assert.equal(read([...sampleOf("31/01/2024"), "01/31/2024"]).at(-1), "INVALID_FORMAT");
});

test("the sample of a JSON array counts items, not lines", () => {
  const items = [...sampleOf("03/04/2024").slice(1), "31/01/2024"].map((day) => ({ day }));
  assert.deepEqual(outline(RowParser({ day: DateParser() }), JSON.stringify(items, null, 2))[0], ["2024-04-03"]);
});

rowTest("what people type in place of a value is rejected with its cause", (RowParser) => {
  const cases = [
    [FloatParser(), "n/a", /list "n\/a" in nullValues/],
    [FloatParser(), "#DIV/0!", /spreadsheet's error/],
    [FloatParser(), "$12", /unit: "\$"/],
    [FloatParser(), "１２", /digits as 0 to 9/],
    [FloatParser(), "\x1b[32m12", /colour codes/],
    [FloatParser(), "Cell", /looks like a header/],
    [DateParser(), "45322", /serial number/],
    [DateParser(), "31/01/24", /two digits/],
    [StringParser().valueSet(["US"]), "us", /case/i],
  ];
  for (const [column, cell, cause] of cases) {
    assert.match(firstMessage(reader(RowParser, column).parser, fileOf([cell])), cause);
  }
});

rowTest("a totals row is named as one, whether it fails or passes", (RowParser) => {
  const sales = RowParser({ name: StringParser(), day: DateParser(), sum: FloatParser() });
  const withRow = (row: string) => `name,day,sum\nAda,2024-01-31,1\n${row}\n`;
  for (const row of ["Total,all,1", ",Grand total:,1", "TOTAL,1"]) {
    assert.match(firstMessage(sales, withRow(row)), /totals row/);
  }
  assert.match(firstMessage(sales, withRow("Total Energies,,$1")), /unit/);
  assert.match(notesOf(sales, withRow("Total,,1")).TOTALS_ROW, /^Line 3/);
});
