import assert from "node:assert/strict";
import { test } from "node:test";
import { FloatParser, IntegerParser, profile, RowParser, StringParser } from "@tamis/tamis";
import { workbook } from "../../../src/formats/xlsx/mod.ts";
import { book } from "../../formats/xlsx/support.ts";
import { chunked, encode } from "../../rows/support/bytes.ts";
import { firstMessage, notesOf, outline, parsed, streamed } from "../../rows/support/results.ts";

const amounts = RowParser({ id: IntegerParser(), amount: FloatParser() });
const TABLE = "id,amount\n1,5.50\n2,6.25\n";
const REPORT = `${TABLE}Grand Total,11.75\nPage 1 of 1,`;
const ROWS = [[1, 5.5], [2, 6.25]];

test("footerLines skips the last lines that are not blank, wherever the chunks are cut", async () => {
  const spaced = `${TABLE}\n"Grand Total,11.75\n,\nPage 1 of 1\n\n\x1a`;
  for (const text of [REPORT, spaced, spaced.replaceAll("\n", "\r\n"), spaced.replaceAll("\n", "\r")]) {
    for (const options of [{ footerLines: 2 }, { footerLines: 2, detect: false }]) {
      assert.deepEqual(outline(amounts, text, options), ROWS);
      assert.deepEqual(await streamed(amounts, chunked(text), options), parsed(amounts, text, options));
    }
  }
  assert.deepEqual(outline(amounts, encode(REPORT, "utf-16le"), { footerLines: 2 }), ROWS);
  assert.match(notesOf(amounts, REPORT, { footerLines: 2 }).SKIPPED_LINES, /"Grand Total,11.75" and "Page 1 of 1,"/);
  assert.deepEqual(outline(amounts, TABLE, { footerLines: 9 }), ["1:EMPTY_INPUT"]);
});

test("footerLines holds back no more than the footer", async () => {
  let sent = 0;
  async function* feed() {
    yield "id,amount\n";
    while (true) yield `${++sent},1\n`;
  }
  for await (const { row } of amounts.stream(feed(), { footerLines: 2, detect: false })) {
    assert.equal(sent, row + 2);
    if (row === 5) break;
  }
  const { ok, rows } = await amounts.check(`${TABLE}${"3,1\n".repeat(100_000)}Total\n`, { footerLines: 1 });
  assert.deepEqual([ok, rows], [true, 100_002]);
});

test("footerLines serves lines and arrays too", () => {
  const lines = [...REPORT.split("\n"), ""];
  for (const input of [lines, lines.map((line) => line.split(","))]) {
    assert.deepEqual(outline(amounts, input, { footerLines: 2 }), ROWS);
  }
});

test("with footerStart, a file that lacks its footer loses no row", () => {
  const options = { footerLines: 2, footerStart: "Page 7 of" };
  for (const text of [TABLE, `${TABLE}Page 12 of 12`, `${TABLE}Page 1 of 1\nBye`]) {
    assert.deepEqual(outline(amounts, text, options), ROWS);
  }
  assert.throws(() => RowParser({ id: IntegerParser() }, { footerStart: "Total" }), TypeError);
});

test("without the option, a footer is named as the cause, or noted if it passes", () => {
  for (const last of ["***END OF FILE***", "Grand Total,11.75", "Page 1 of 1,", "(2 rows)"]) {
    assert.match(firstMessage(amounts, TABLE + last), /set footerLines/);
  }
  const texts = RowParser({ id: StringParser(), amount: FloatParser() });
  assert.match(notesOf(texts, REPORT).FOOTER, /"Grand Total,11.75" on: set footerLines: 2/);
  assert.match(notesOf(texts, `${TABLE}Total,11.75`).TOTALS_ROW, /footerLines/);
  assert.deepEqual(notesOf(texts, `${TABLE}Total Energies,1\nEofor,2`), {});
});

test("a profile leaves out a footer that is beyond doubt, and gives its options", async () => {
  for (const text of [REPORT, REPORT.replace("2,6.25\n", "2,6.25\n".repeat(50_000))]) {
    const { options, columns } = await profile(text);
    assert.deepEqual([options, columns[0].type], [{ footerLines: 2, footerStart: "Grand Total" }, "integer"]);
  }
  assert.deepEqual((await profile("sex,n\nMale,1\nTotal,1\nMale,2\nMale,2\nTotal,4\n")).options, {});
});

test("a statement's closing balance is a footer, and a booking that begins with those words is not", async () => {
  const statement = "day;amount\n13.03.2025;-84,20\n14.03.2025;6,35\n";
  for (
    const [last, footerStart] of [["Closing balance;4,45", "Closing balance"], ["Endsaldo: 4,45 EUR;", "Endsaldo"]]
  ) {
    const { options, columns } = await profile(statement + last);
    assert.deepEqual([options.footerStart, columns[0].type], [footerStart, "date"]);
  }
  assert.equal((await profile("text;amount\nRent;1\nFee;2\nClosing balance fee;3\n")).options.footerLines, undefined);
});

const readings = RowParser({ time: StringParser(), temp: FloatParser() });
const READINGS = "time;temp\n;[°C]\n2020-08-14 22:00:00;25.5\n";
const READING = [["2020-08-14 22:00:00", 25.5]];

test("unitsRow skips the row under the header", async () => {
  for (const unitsRow of [true, ["[°C]"]]) {
    assert.deepEqual(outline(readings, READINGS, { unitsRow }), READING);
    assert.deepEqual(outline(readings, READINGS, { unitsRow, detect: false, delimiter: ";" }), READING);
    assert.deepEqual(outline(readings, READINGS.replace("[°C]", ""), { unitsRow }), READING);
    assert.deepEqual(
      await streamed(readings, chunked(READINGS), { unitsRow }),
      parsed(readings, READINGS, { unitsRow }),
    );
  }
  assert.match(firstMessage(readings, READINGS), /set unitsRow: true/);
});

test("a list of units skips no row of values, nor other units", () => {
  const options = { unitsRow: ["[°C]"] };
  assert.deepEqual(outline(readings, READINGS.replace(";[°C]\n", ""), options), READING);
  assert.deepEqual(outline(readings, READINGS.replace("°C", "°F"), options), ["2:INVALID_FORMAT", ...READING]);
});

test("a profile sees a row of units, and takes no bad row for one", async () => {
  const { options, rows } = await profile(READINGS);
  assert.deepEqual([options.unitsRow, rows], [["[°C]"], 1]);
  assert.deepEqual((await profile("t,wind,p\nUTC,m/s,hPa\n1,2,3\n4,5,6\n")).options.unitsRow, ["UTC", "m/s", "hPa"]);
  for (const row of ["x,Ada", "m,", "(5),", "n/a,m"]) {
    assert.equal((await profile(`id,name\n${row}\n1,Bo\n2,Cy\n`)).options.unitsRow, undefined);
  }
});

test("a workbook has its footer and its units as a CSV has", async () => {
  for (const count of [2, 5000]) {
    const rows = Array.from({ length: count }, (_, id) => [id, 1.5]);
    const bytes = book({ Sales: [["id", "amount"], [null, "[€]"], ...rows, [], ["Grand Total", 3], ["Page 1 of 1"]] });
    const { options } = await profile(workbook(bytes));
    assert.deepEqual(options, { unitsRow: ["[€]"], footerLines: 2, footerStart: "Grand Total" });
    const report = await amounts.check(workbook(bytes), options);
    assert.deepEqual([report.ok, report.rows], [true, count]);
  }
});
