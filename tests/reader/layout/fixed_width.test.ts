import assert from "node:assert/strict";
import { test } from "node:test";
import { DecimalParser, FloatParser, IntegerParser, RowParser, StringParser } from "@tamis/tamis";
import { firstMessage, notesOf, outline } from "../../rows/support/results.ts";

const name = StringParser({ start: 1, end: 5 });
const counts = RowParser({ name, n: IntegerParser({ start: 6, end: 11 }) });

test("a line that ends inside a number is rejected", async () => {
  const cents = RowParser({ name, amount: DecimalParser({ start: 6, end: 11, impliedScale: 2 }) });
  const text = "Al   004250\nAl   0042\nAl   42\nAl\nAl   4.5\n";
  assert.deepEqual(outline(cents, text), [["Al", "42.5"], "2:COLUMN_COUNT", "3:COLUMN_COUNT", ["Al", null], [
    "Al",
    "4.5",
  ]]);
  assert.match(firstMessage(cents, text), /reaches position 11, got "0042": the line ends inside it/);
  assert.equal((await cents.check(text)).rejected, 2);
  assert.deepEqual(outline(counts, "Al   0042"), ["1:COLUMN_COUNT"]);
  assert.deepEqual(outline(counts, "Al     4250\nBo     42"), [["Al", 4250], "2:COLUMN_COUNT"]);
  assert.deepEqual(outline(counts, "😀l     4250\n😀o     42"), [["😀l", 4250], "2:COLUMN_COUNT"]);
});

test("numbers on the left of their slots may end their lines", () => {
  assert.deepEqual(outline(counts, "Al   425000\nBo   42\nCy   0"), [["Al", 425000], ["Bo", 42], ["Cy", 0]]);
  assert.deepEqual(outline(counts, "Al    4250\nBo    42"), [["Al", 4250], ["Bo", 42]]);
});

test("decomposed accents never shift a cell in silence", async () => {
  const parser = RowParser({ name: StringParser({ start: 1, end: 10 }), sum: FloatParser({ start: 11, end: 17 }) });
  const shifted = "Héléné    1234.50".normalize("NFD");
  for (const text of [shifted, `${shifted} x`, `${shifted}\nAda       1234.50`]) {
    assert.equal(outline(parser, text)[0], "1:AMBIGUOUS");
    assert.equal((await parser.check(text)).rejected, 1);
  }
  const padded = "Héléné".normalize("NFD");
  assert.deepEqual(outline(parser, `${padded} 1234.50\n${padded} 12.5`), [[padded, 1234.5], [padded, 12.5]]);
  assert.deepEqual(outline(parser, shifted, { widthUnit: "characters" }), [[padded, 1234]]);
});

test("text between columns gets a note", async () => {
  const parser = RowParser({ name, n: IntegerParser({ start: 8, end: 9 }) });
  assert.deepEqual(notesOf(parser, "Ada    12\nBo     13"), {});
  const text = `${"Ada    12\n".repeat(3000)}Roberta13\nRoberto14\n`;
  const message = 'Ignored text that no column covers, first "ta" in positions 6 to 7 of line 3001';
  assert.deepEqual((await parser.check(text)).notes, [{ code: "EXTRA_COLUMNS", message }]);
});
