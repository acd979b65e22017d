import assert from "node:assert/strict";
import { test } from "node:test";
import { IntegerParser, RowParser, StringParser } from "@tamis/tamis";
import { chunked } from "../../rows/support/bytes.ts";
import { firstMessage, notesOf, outline, parsed, streamed } from "../../rows/support/results.ts";

const texts = RowParser({ id: IntegerParser(), text: StringParser() });

test("a quoted cell that holds whole rows gets a note", async () => {
  const text = 'id\ttext\n1\t"Hi\n2\tplain\n3\tpipe 5"\n4\tlast';
  for (const options of [{}, { detect: false, delimiter: "\t" }]) {
    const { notes } = await texts.check(text, options);
    assert.match(notes.find(({ code }) => code === "QUOTED_ROWS").message, /lines 2 to 4 .* quote: false/);
  }
  assert.equal(outline(texts, text, { quote: false }).length, 4);
  assert.match(notesOf(texts, `id,text\n${'1,"a\n2,b"\n'.repeat(7)}`).QUOTED_ROWS, /10 to 11, and 2 more places/);
});

test("prose of several lines gets none", () => {
  assert.deepEqual(notesOf(texts, 'id,text\n1,"Dear Ada\nwell, thanks\nand, bye"\n2,"a\nb"\n'), {});
});

test("quotes that are text, and quotes that are not doubled, each get their own hint", () => {
  assert.match(firstMessage(texts, 'id\ttext\n1\t"Hello" world'), /quote: false/);
  assert.match(firstMessage(texts, 'id,text\n1,"a "b" c"'), /double a quote/);
});

test("an escape works outside quotes too", async () => {
  const text = 'id,text\n1,x\\, y\n2,a\\\\\n3,C:\\dir\n4,\\"b\n5,c\\\r\nd\\\n\n6,e\\\n';
  const rows = [[1, "x, y"], [2, "a\\"], [3, "C:\\dir"], [4, '"b'], [5, "c\r\nd"], [6, "e\\"]];
  for (const options of [{ escape: "\\" }, { escape: "\\", detect: false }]) {
    assert.deepEqual(outline(texts, text, options), rows);
    assert.deepEqual(await streamed(texts, chunked(text), options), parsed(texts, text, options));
  }
  assert.equal(parsed(texts, text, { escape: "\\" }).results.at(-1).line, 9);
  const limited = { escape: "\\", maxRecordLength: 10 };
  assert.deepEqual(outline(texts, "id,text\n1,abc\\\n2,defgh\n3,x", limited), ["2:RECORD_TOO_LONG", [2, "defgh"], [
    3,
    "x",
  ]]);
});

test("what is written with an escape reads back", async () => {
  const rows = ["a\\", "x, y", "a\r\nb", "\\,", '"'].map((text, id) => ({ id, text }));
  for (const quote of ['"', false]) {
    const parser = RowParser({ id: IntegerParser(), text: StringParser() }, { escape: "\\", quote });
    assert.deepEqual((await parser.read([...parser.write(rows)].join(""))).rows, rows);
  }
});
