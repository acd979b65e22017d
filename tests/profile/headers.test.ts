import assert from "node:assert/strict";
import { test } from "node:test";
import { profile } from "@tamis/tamis";
import { checked, rowParserOf } from "./support.ts";

const rowsOf = async (parser, text: string) => JSON.parse(JSON.stringify((await parser.read(text)).rows));

test("repeated headers match by name and occurrence, with or without the title", async () => {
  const found = await checked("Konto;Giro\n\nSaldo;Cur;Betrag;Cur\n500;EUR;-100;USD\n");
  assert.deepEqual(found.options, { delimiter: ";" });
  assert.ok(found.notes.some(({ code }) => code === "REPEATED_HEADERS"));
  const parser = rowParserOf(found);
  const row = { Saldo: 500, Cur: "EUR", Betrag: -100, Cur_2: "USD" };
  assert.deepEqual(await rowsOf(parser, "Konto;Giro\n\nBetrag;Cur;Saldo;Cur\n-100;EUR;500;USD\n"), [row]);
  assert.deepEqual(await rowsOf(parser, `Saldo;Cur;Betrag;Cur\n${"500;EUR;-100;USD\n".repeat(3)}`), [row, row, row]);
  const codeOf = async (text: string) => (await parser.check(text)).issues[0]?.code;
  assert.equal(await codeOf("Saldo;Cur;Betrag\n500;EUR;-100\n"), "MISSING_COLUMN");
  assert.equal(await codeOf("Saldo;Cur;Betrag;Cur;Cur\n500;EUR;-100;USD;GBP\n"), "DUPLICATE_COLUMN");
});

for (
  const text of [
    "2024-01-05,-3.5,2024-01-05\n2024-01-06,2,2024-01-07\n",
    "1;Ada;2,5\n2;Bo;3\n",
    "Ada,30,170\nBo,41,182\n",
    "2019,a\n2020,b\n",
    "7\n9\n8\n",
  ]
) {
  test(`a first line like the rows below is a row: ${JSON.stringify(text)}`, async () => {
    const { rows, options, notes, columns } = await checked(text);
    const lines = text.split("\n").length - 1;
    assert.deepEqual([rows, options.header, options.skipLines, columns[0].name], [lines, false, undefined, "column1"]);
    assert.match(notes.find(({ code }) => code === "DOUBTFUL_HEADER").message, /set header: true/);
    assert.equal((await checked(text, { header: true })).rows, lines - 1);
  });
}

for (
  const text of [
    "land,2020\nMali,17\n",
    ",0,1,2\n0,5,3,8\n1,7,7,2\n",
    "sample,400,450,500\na,12,9,4\nb,3,8,1\n",
    "shop,31.01.24,01.02.24\nNorth,4,5\n",
    "shop,2024-01-31\nNorth,4\n",
    "id,5\n1,2\n",
    "1,2,3\n",
  ]
) {
  test(`numbers may head columns: ${JSON.stringify(text)}`, async () => {
    assert.equal((await checked(text)).dialect.headerLine, 1);
  });
}

test("facts about an account are no header", async () => {
  const table = "Datum;Text;Betrag\n31.01.24;Miete;-1.000\n30.01.24;Abo;-14,99\n";
  const titles = {
    "Girokonto;DE00\n\nKontostand;1.234,56 €\n\n": 5,
    "Girokonto;DE00;\n;;\nKontostand;1.234,56 €;\n;;\n": 5,
    "Girokonto;DE00\n": 2,
    "IBAN;DE00\nBank;Nord\nKunde;A. Berg\nZeitraum;Januar\nSaldo;12,50\n\n": 7,
  };
  for (const [title, headerLine] of Object.entries(titles)) {
    const { dialect, columns, rows } = await checked(title + table);
    assert.deepEqual([dialect.headerLine, rows, columns[2].name, columns[2].min], [headerLine, 2, "Betrag", -1000]);
  }
  const { dialect } = await profile(`name;age\nAda;30\nBo;41\nCy;52\n\n${table}`);
  assert.equal(dialect.headerLine, 1);
});

test("the names that a file without a header is written with are read as its header", async () => {
  const parser = rowParserOf(await checked("1,a\n2,b\n"));
  assert.deepEqual(await rowsOf(parser, "column1,column2\n3,c\n"), [{ column1: 3, column2: "c" }]);
  assert.equal((await checked("column1,column2\n3,c\n", { header: false })).rows, 1);
  assert.equal((await parser.check("column2,column1\n3,c\n")).rejected, 1);
});
