// Records on the very edge of what a batch or a loop may take, which random files seldom hit.
import assert from "node:assert/strict";
import { test } from "node:test";
import * as tamis from "@tamis/tamis";
import { Vector } from "../../src/reader/batch/vector.ts";
import { utf8 } from "../rows/support/bytes.ts";
import { outline } from "../rows/support/results.ts";

const { DateParser, DecimalParser, FloatParser, fromTableSchema, IntegerParser, RowParser, StringParser } = tamis;

const pair = { a: StringParser(), b: StringParser() };
const place = (start, end) => ({ start, end });
const fixed = RowParser({ a: StringParser(place(1, 3)), b: FloatParser({ ...place(4, 6), impliedScale: 2 }) });
const json = RowParser({ a: IntegerParser(), b: StringParser() });
const object = '{"a":1,"b":"x"}';
const bounded = fromTableSchema({
  fields: [{ name: "a", type: "integer", constraints: { exclusiveMinimum: 0, exclusiveMaximum: 9 } }],
});

/** The parser, the lines that come first, the line on the edge, and its values or its code. No outcome: it is skipped. */
const EDGES = {
  "an integer's negative zero": [RowParser({ a: IntegerParser() }), "a\n1", "-0", [0]],
  "a point that may group digits, between semicolons": [
    RowParser({ a: FloatParser(), b: FloatParser() }),
    "a;b\n1;1\n1;1",
    "1.200;1",
    "AMBIGUOUS",
  ],
  "an exclusive minimum": [bounded, "a\n1", "0", "BELOW_MINIMUM"],
  "an exclusive maximum": [bounded, "a\n1", "9", "ABOVE_MAXIMUM"],
  "a line of spaces and delimiters": [RowParser(pair), "a,b\n1,2", " , "],
  "a comment with the right number of cells": [RowParser(pair, { comment: "#" }), "a,b\n1,2", "#1,2"],
  "a cell too many": [RowParser(pair), "a,b\n1,2", "1,2,3", "COLUMN_COUNT"],
  "text after a closing quote": [RowParser(pair), "a,b\n1,2", '"1"x,2', "INVALID_QUOTE"],
  "a cell after the trailing delimiter": [RowParser(pair), "a,b\n1,2,\n1,2,", "1,2,3", "COLUMN_COUNT"],
  "the last plane of Unicode": [RowParser(pair), "a,b\né,2", "\u{10ffff},x", ["\u{10ffff}", "x"]],
  "the first combining accent": [fixed, "abc123", "e\u0300b112 ", "AMBIGUOUS"],
  "a line that ends after a number's first digit": [fixed, "abc123", "abc1", "COLUMN_COUNT"],
  "the last control character in JSON": [json, object, '{"a":1,"b":"\x1f"}', "INVALID_JSON"],
  "a leading zero in JSON": [json, object, '{"a":01,"b":"x"}', "INVALID_JSON"],
  "a letter past f in a JSON escape that no column reads": [
    RowParser({ a: IntegerParser() }),
    object,
    '{"a":1,"b":"\\u00g0"}',
    "INVALID_JSON",
  ],
  "a null in a primary key": [RowParser(pair, { primaryKey: "a" }), "a,b\n1,2", ",2", "REQUIRED"],
  "a repeated key that begins with NUL": [
    RowParser(pair, { primaryKey: "a", detect: false }),
    'a,b\n1,2\n\0x, "2"',
    "\0x,2",
    "DUPLICATE_KEY",
  ],
};

for (const [name, [parser, opening, line, outcome]] of Object.entries(EDGES)) {
  test(`a batch minds ${name}`, () => {
    // Within the sample that detection sees, and past it.
    for (const repeats of [3, 1200]) {
      const [usual] = opening.split("\n").slice(opening.includes("\n") ? 1 : 0);
      const before = `${opening}\n${`${usual}\n`.repeat(repeats)}`;
      const last = outline(parser, `${before}${line}\n`).slice(outline(parser, before).length);
      const wanted = typeof outcome === "string" ? `${before.split("\n").length}:${outcome}` : outcome;
      assert.deepEqual(last, wanted === undefined ? [] : [wanted]);
    }
  });
}

test("a batch keeps every digit of a decimal that is one digit too long for a double", async () => {
  const cells = Array.from({ length: 2000 }, (_, index) => `99999999.9999${String(index).padStart(3, "0").slice(-3)}1`);
  const { rows } = await RowParser({ a: DecimalParser() }).read(`a\n${cells.join("\n")}\n`);
  assert.deepEqual(rows.map(({ a }) => a.toFixed()), cells);
});

test("a batch gives each day of three years its own date", async () => {
  const cells = Array.from(
    { length: 1096 },
    (_, day) => new Date(Date.UTC(2023, 0, 1 + day)).toISOString().slice(0, 10),
  );
  const { rows } = await RowParser({ a: DateParser() }).read(`a\n${cells.join("\n")}\n`);
  assert.deepEqual(rows.map(({ a }) => String(a)), cells);
});

test("a generous maxLength costs check no string and no second reading", async () => {
  const parser = RowParser({ id: IntegerParser(), note: StringParser().maxLength(65_535) });
  const { leave, text } = Vector.prototype;
  const calls = { leave: 0, text: 0 };
  Object.assign(Vector.prototype, {
    leave(row) {
      calls.leave++;
      leave.call(this, row);
    },
    text(row) {
      calls.text++;
      return text.call(this, row);
    },
  });
  try {
    const report = await parser.check(utf8(`id,note\n${"1,Zoë's note\n".repeat(20_000)}2,${"a".repeat(65_536)}\n`));
    assert.deepEqual([report.valid, report.issues[0].code], [20_000, "TOO_LONG"]);
    assert.ok(calls.leave <= 1 && calls.text <= 1, JSON.stringify(calls));
    await parser.read("id,note\n1,a\n2,b\n3,c\n");
    assert.ok(calls.text > 1, "read makes its strings where they are counted");
  } finally {
    Object.assign(Vector.prototype, { leave, text });
  }
});
