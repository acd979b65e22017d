// Lines that would pass under slightly other options, deep in a file, well past the sample.
import assert from "node:assert/strict";
import { test } from "node:test";
import { BooleanParser, DateParser, IntegerParser, RowParser, StringParser, validators } from "@tamis/tamis";
import { utf8 } from "../rows/support/bytes.ts";

const place = (start, end) => StringParser({ start, end });
const ids = { id: IntegerParser().notNull(), name: StringParser() };
const plain = { header: false };

/** The columns, the options, the usual line, the trap, and its code. */
const TRAPS = {
  "a width in bytes": [
    { a: place(1, 2).maxLength(2), b: place(3, 4) },
    { widthUnit: "bytes", encoding: "utf-8", extraColumns: "reject" },
    "abcd",
    "éécd",
    "EXTRA_COLUMN",
  ],
  "a short line": [{ a: place(1, 2), b: place(3, 4) }, { shortRows: "reject" }, "abcd", "abc", "COLUMN_COUNT"],
  "a check on a JSON boolean": [{ a: BooleanParser().valueSet([true]) }, {}, '{"a":true}', '{"a":false}', "NOT_IN_SET"],
  "another JSON key beyond ASCII": [{ "\x80": IntegerParser().notNull() }, {}, '{"\x80":1}', '{"è":1}', "REQUIRED"],
  "an escape": [ids, { ...plain, escape: "\\" }, "1,a", '1,"a""b"', "INVALID_QUOTE"],
  "a long record": [ids, { ...plain, maxRecordLength: 5000 }, "1,a", `1,${"a".repeat(5000)}`, "RECORD_TOO_LONG"],
  "ISO text among ambiguous dates": [{ day: DateParser() }, plain, "03/03/2024", "2024-03-03", "INVALID_FORMAT"],
  "a blank for a plain step": [{ ...ids, name: validators.minLength(1) }, plain, "1,a", "1,", "TOO_SHORT"],
};

for (const [name, [columns, options, usual, trap, code]] of Object.entries(TRAPS)) {
  test(`a long run of valid rows does not hide ${name}`, async () => {
    const lines = (length) => `${usual}\n`.repeat(length / (usual.length + 1));
    const before = lines(150_000);
    const { issues } = await RowParser(columns, options).check(utf8(`${before}${trap}\n${lines(1_000_000)}`));
    assert.deepEqual(issues.map(({ line, code }) => [line, code]), [[before.split("\n").length, code]]);
  });
}

test("a long run of valid rows does not hide JSON objects that lack a required key", async () => {
  const report = await RowParser(ids).check(utf8('{"name":"Ada Lovelace"}\n'.repeat(50_000)));
  assert.equal(report.rejected, 50_000);
});
