import assert from "node:assert/strict";
import { test } from "node:test";
import { fromTableSchema, toTableSchema } from "@tamis/tamis";
import { checked, columnOf, rowParserOf } from "./support.ts";

/** The cells, then the type, least and greatest value, and options that they give. */
const TYPED: [string[], string, unknown, unknown, object][] = [
  [["$12.50", "$3", "0"], "decimal", "0", "12.5", { unit: "$" }],
  [["$1,234", "$12"], "decimal", "12", "1234", { decimal: ".", thousands: ",", unit: "$" }],
  [["4,50 €", "1.200,00\u00a0€"], "decimal", "4.5", "1200", { decimal: ",", thousands: ".", unit: "€" }],
  [["R$ 5,00"], "decimal", "5", "5", { decimal: ",", unit: "R$" }],
  [["EUR 5.10", "-2.00 EUR"], "decimal", "-2", "5.1", { unit: "EUR" }],
  [["12%", "0", "7 %"], "integer", 0, 12, { unit: "%" }],
  [["12.5%", "-0.25%"], "float", -0.25, 12.5, { unit: "%" }],
  [["($1,234.00)", "- $20.00"], "decimal", "-1234", "-20", { thousands: ",", unit: "$", negative: "parentheses" }],
  [["(2)", "12.00", "(30.00)"], "float", -30, 12, { negative: "parentheses" }],
  [["1.200,50-", "80,00"], "float", -1200.5, 80, { decimal: ",", thousands: ".", negative: "trailing-minus" }],
  [["−12", "3"], "integer", -12, 3, { negative: "unicode-minus" }],
  [["1,234.5", "1,23,456.78"], "float", 1234.5, 123456.78, { thousands: ",", grouping: "indian" }],
  [["₹12,34,567"], "decimal", "1234567", "1234567", { thousands: ",", grouping: "indian", unit: "₹" }],
  [["2024-01-01 10:00:00.000 -0700"], "datetime", "2024-01-01T10:00:00-07:00", "2024-01-01T10:00:00-07:00", {
    formats: ["%Y-%m-%d %H:%M:%S.%f %z"],
  }],
  [["7:10 a.m.", "12:05 p.m."], "time", "07:10:00", "12:05:00", { formats: ["%I:%M %p"] }],
];

for (const [cells, ...wanted] of TYPED) {
  test(`${cells.join(" | ")} is ${wanted[0]}`, async () => {
    const { type, min, max, options } = await columnOf(cells);
    assert.deepEqual([type, min, max, options], wanted);
    const text = `x\ty\n${cells.join("\ty\n")}\ty`;
    assert.equal((await fromTableSchema(toTableSchema(await checked(text))).check(text)).ok, true);
  });
}

const TEXT: [string[], RegExp?][] = [
  [["$5", "5 €"]],
  [["(5.00)", "6.00-"]],
  [["$", "%"]],
  [["12%", "0.5"], /"0.5" has no "%"/],
  [["(1)", "2"], /"\(1\)" may be no negative number: set negative: "parentheses"/],
  [["-0.50", "(0.12)"], /may be no negative/],
  [["18", "65-"], /set negative: "trailing-minus"/],
  [["12.00 CR", "3.00 DR"], /whether "12.00 CR" is negative: set negative: "CR" or "DR"/],
  [["1,234 €"], /may be a decimal mark or group digits/],
];

for (const [cells, note = /^$/] of TEXT) {
  test(`${cells.join(" | ")} stays text`, async () => {
    const column = await columnOf(cells);
    assert.equal(column.type, "string");
    assert.match(column.note ?? "", note);
  });
}

test("a declared sign and century settle what the file cannot", async () => {
  const text = "day,sum,n\n31/01/55,12.00 CR,1\n13/02/49,3.00 DR,2\n";
  const found = await checked(text, { negative: "DR", twoDigitYearStart: 1950 });
  assert.deepEqual(found.columns.map(({ min, max }) => [min, max]), [["1955-01-31", "2049-02-13"], [-3, 12], [1, 2]]);
  const { rows } = await rowParserOf(found).read(text);
  assert.deepEqual(rows.map(({ day, sum }) => `${day} ${sum}`), ["1955-01-31 12", "2049-02-13 -3"]);
  assert.equal((await checked("a\n(1.50)\n", { negative: "minus" })).columns[0].type, "string");
});
