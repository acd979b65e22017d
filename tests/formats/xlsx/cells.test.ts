import assert from "node:assert/strict";
import { test } from "node:test";
import * as t from "../../../mod.ts";
import { workbook } from "../../../src/formats/xlsx/mod.ts";
import { outcomes } from "../support.ts";
import { book, error, partsOf, shown, stored, zip } from "./support.ts";

/** Each case is a cell and its outcome. They are read twice, since the first row and the later ones take other paths. */
async function assertCells(column, cases, options?) {
  const rows = [...cases, ...cases].map(([cell]) => [cell]);
  const found = await outcomes(workbook(book({ Data: [["value"], ...rows] }, options)), column);
  assert.deepEqual(found, [...cases, ...cases].map(([, outcome]) => outcome));
}

test("numbers have the spreadsheet's 15 digits", async () => {
  const cases = [[0.1 + 0.2, 0.3], [shown("1.1000000000000001", 2), 1.1], [shown("1E-3"), 0.001], [-1.234, -1.234]];
  await assertCells(t.FloatParser(), cases);
  await assertCells(t.DecimalParser().maxValue("0.3"), [[0.1 + 0.2, "0.3"], [0.31, ["ABOVE_MAXIMUM"]]]);
  await assertCells(t.IntegerParser(), [[shown("2.9999999999999996"), 3], [shown(7, 2), 7], [1.5, ["INVALID_FORMAT"]]]);
});

test("a long whole number keeps the digits that the file has", async () => {
  const id = shown("9007199254740993");
  await assertCells(t.BigIntParser(), [[id, 9007199254740993n], [shown("1.5E+18"), 1500000000000000000n]]);
  await assertCells(t.StringParser(), [[id, "9007199254740993"]]);
  await assertCells(t.IntegerParser(), [[id, ["OUT_OF_RANGE"]]]);
});

test("a number in a text column is what its format shows, but is never rounded", () =>
  assertCells(t.StringParser(), [
    [2134, "2134"],
    [shown(2134, "00000"), "02134"],
    [shown(1234567, "00000"), "1234567"],
    [shown(-12, "0000"), "-0012"],
    [shown(12345678, "000\\-00\\-0000"), "012-34-5678"],
    [shown(7, '"INV-"0000'), "INV-0007"],
    [shown(12.5, "#,##0.00;[Red]-#,##0.00"), "12.50"],
    [shown(3.14159, 2), "3.14159"],
    [shown(0.125, 9), "12.5%"],
    [shown(12, '0.0 "days"'), "12.0"],
    [shown(12, "0 days"), "12"],
    [shown(12, "[$-409]General"), "12"],
    [true, "TRUE"],
    [shown(45322, 14), "2024-01-31"],
  ]));

test("a percentage is a fraction, unless the column's unit is %", async () => {
  await assertCells(t.FloatParser(), [[shown(0.07, 9), 0.07]]);
  await assertCells(t.FloatParser({ unit: "%" }), [[shown(0.07, 9), 7], [shown(0.575, "0.0%"), 57.5], ["8%", 8]]);
  await assertCells(t.IntegerParser({ unit: "%" }), [[shown(0.29, 10), 29], [shown(29, '0"%"'), 29]]);
});

test("a column's marks, formats and words apply to text, and not to cells of its own type", async () => {
  const german = t.DecimalParser({ decimal: ",", thousands: "." });
  await assertCells(german, [[1.234, "1.234"], [2.5, "2.5"], ["1.234", "1234"]]);
  await assertCells(german, [["1.234", "1234"], ["2,5", "2.5"], [1.234, "1.234"]]);
  await assertCells(t.DateParser({ formats: "%Y-%d-%m" }), [[shown(45323, 14), "2024-02-01"], [
    "2024-02-01",
    "2024-01-02",
  ]]);
  const words = t.BooleanParser({ trueValues: ["ja"], falseValues: ["nein"] });
  await assertCells(words, [[true, true], [false, false], ["ja", true], ["TRUE", ["INVALID_FORMAT"]]]);
});

test("a number is read as text by a column that declares what its digits mean", async () => {
  await assertCells(t.DateParser({ formats: "%Y%m%d" }), [[20240131, "2024-01-31"]]);
  await assertCells(t.DateParser(), [[45322, ["INVALID_FORMAT"]]]);
  await assertCells(t.BooleanParser(), [[1, true], [0, false]]);
  await assertCells(t.DecimalParser({ impliedScale: 2 }), [[1234, "12.34"], [shown(12, 2), "12"]]);
});

test("dates count from 1900, with its false leap day, or from 1904", async () => {
  const day = (serial) => shown(serial, "dd/mm/yyyy");
  await assertCells(t.DateParser(), [
    [day(45322), "2024-01-31"],
    [day(45322.75), "2024-01-31"],
    [day(1), "1900-01-01"],
    [day(59), "1900-02-28"],
    [day(60), ["INVALID_CELL"]],
    [day(61), "1900-03-01"],
    [day(0), ["INVALID_CELL"]],
    [day(-1), "1899-12-29"],
    [day(2958466), ["INVALID_CELL"]],
    [day("1E+300"), ["INVALID_CELL"]],
    [shown(45322, 22), "2024-01-31"],
    [shown(45322.5, 22), ["INVALID_FORMAT"]],
  ]);
  await assertCells(t.DateParser({ formats: "%d/%m/%Y %H:%M" }), [[shown(45322.5, 22), "2024-01-31"]]);
  const in1904 = { properties: '<workbookPr date1904="1"/>' };
  await assertCells(t.DateParser(), [[day(0), "1904-01-01"], [day(43860), "2024-01-31"]], in1904);
  await assertCells(t.DateParser(), [[day(2), "1900-01-01"]], { properties: '<fileVersion appName="Calc"/>' });
});

test("times are rounded to the second, or to the fraction that the cell shows", async () => {
  await assertCells(t.DatetimeParser({ timeZone: "Europe/Paris" }), [
    [shown("45322.604224537034", 22), "2024-01-31T14:30:05+01:00"],
    [shown("45322.99999999", 22), "2024-02-01T00:00:00+01:00"],
    [shown("45322.604227430556", "yyyy-mm-dd hh:mm:ss.000"), "2024-01-31T14:30:05.25+01:00"],
    [shown(45322.5, 14), "2024-01-31T12:00:00+01:00"],
    [stored("d", "<v>2024-07-01T09:00:00</v>"), "2024-07-01T09:00:00+02:00"],
  ]);
  await assertCells(t.TimeParser(), [
    [shown("0.60422453703703705", 21), "14:30:05"],
    [shown(45322.25, "h:mm AM/PM"), "06:00:00"],
    [stored("d", "<v>14:30:05</v>"), "14:30:05"],
    [shown(1.5, 46), ["INVALID_FORMAT"]],
  ]);
  const source = workbook(book({ Data: [["value"], [shown(1.5, "[h]:mm")], [shown(0.0625, "h:mm")]] }));
  const { rows } = await t.fromTableSchema({ fields: [{ name: "value", type: "duration" }] }).read(source);
  assert.deepEqual(rows.map(({ value }) => String(value)), ["PT36H", "PT1H30M"]);
});

test("text may be shared, inline, rich or a formula's", () =>
  assertCells(t.StringParser(), [
    ['a <b> & "c", é', 'a <b> & "c", é'],
    [stored("s", "<v>0</v>"), "bold and plain"],
    [stored("s", "<v>1</v>"), "東京"],
    [stored("inlineStr", "<is><r><t>in</t></r>\n <r><t>line &#x1F600;&amp;</t></r></is>"), "inline 😀&"],
    [stored("inlineStr", "<is><t>a\r\nb_x000D_c_x005F_x0041_</t></is>"), "a\nb\rc_x0041_"],
    [stored("inlineStr", "<is><t>a<![CDATA[<&amp;>]]><!-- no -->b</t></is>"), "a<&amp;>b"],
    [stored("str", '<f>TEXT(7,"000")</f><v>007</v>'), "007"],
    [stored("n", "<f>1+1</f><v>2</v>"), "2"],
  ], {
    strings: [
      '<r><rPr><b/></rPr><t>bold</t></r><r><t xml:space="preserve"> and plain</t></r>',
      '<t>東京</t><rPh sb="0" eb="2"><t>トウキョウ</t></rPh>',
    ],
  }));

test("an error, or a formula with no stored value, is an issue in any column", async () => {
  const bad = [error("#DIV/0!"), stored(undefined, "<f>A1</f>"), stored(undefined, "<f>A1</f><v/>")];
  for (const column of [t.StringParser(), t.IntegerParser(), t.FieldParser(), t.parsers.parseString]) {
    await assertCells(column, bad.map((cell) => [cell, ["INVALID_CELL"]]));
  }
  await assertCells(t.IntegerParser({ nullValues: ["#N/A"] }), [[error("#N/A"), null], [1, 1]]);
});

test("an error cell gets its advice once", async () => {
  const source = workbook(book({ Data: [["value"], [error("#REF!")], [error("#N/A")]] }));
  const { issues } = await t.RowParser({ value: t.FloatParser() }).check(source);
  assert.deepEqual(issues.map(({ message }) => message.match(/nullValues/g).length), [1, 1]);
});

test("a number among nullValues is null in any format, and text must match exactly", async () => {
  const cells = [shown(-999, "0.00"), shown(-999, "00000"), shown(9.5, "0.00"), shown(-9990, "0.00"), "-999.00"];
  const rows = Array.from({ length: 300 }, () => cells.map((cell) => [cell])).flat();
  const parser = t.RowParser({ value: t.FloatParser() }, { nullValues: ["-999", "9.5"] });
  const read = await parser.read(workbook(book({ Data: [["value"], ...rows] })));
  assert.deepEqual(read.rows.map(({ value }) => value), Array(300).fill([null, null, null, -9990, -999]).flat());
});

test("a plain step gets a cell's text", () =>
  assertCells((cell) => t.success(`<${cell}>`), [[1.5, "<1.5>"], [shown(45322, 14), "<2024-01-31>"]]));

test("cells and rows may lack their references, and the XML may have prefixes or be UTF-16", async () => {
  const xml =
    '<x:worksheet xmlns:x="a"><x:sheetData><x:row><x:c t="inlineStr"><x:is><x:t>value</x:t></x:is></x:c></x:row>' +
    "<x:row >\n<x:c t='n' >\n<x:v>7</x:v ></x:c><x:c/></x:row></x:sheetData></x:worksheet>";
  const utf16 = new Uint8Array(Uint16Array.from(`\ufeff${xml}`, (unit) => unit.charCodeAt(0)).buffer);
  for (const part of [xml, utf16]) {
    assert.deepEqual(await outcomes(workbook(zip(partsOf({ Data: { xml: part } }))), t.IntegerParser()), [7]);
  }
});

test("no value depends on where a chunk of XML or a block of shared strings ends", async () => {
  const texts = Array.from({ length: 6000 }, (_, index) => `é&😀${"x".repeat(index % 37)}${index}`);
  const inline = (text) => stored("inlineStr", `<is><t a=">">${text.replace("&", "&amp;")}</t></is>`);
  for (const cellOf of [(text) => text, inline]) {
    const source = workbook(book({ Data: [["value"], ...texts.map((text) => [cellOf(text)])] }));
    assert.deepEqual(await outcomes(source, t.StringParser()), texts);
  }
});
