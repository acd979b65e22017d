import assert from "node:assert/strict";
import { test } from "node:test";
import { fromTableSchema } from "@tamis/tamis";

const parserOf = (field, schema = {}) => fromTableSchema({ fields: [{ name: "x", ...field }], ...schema });
const BUILDER_NAMES = /\b(?:decimal|thousands|unit|negative|grouping|epoch|optional|column):|formats|nullValues|Parser/;

/** A field, a cell that it rejects, the hint, and the change that the hint asks for. */
const HINTS = [
  [{ type: "number" }, "1,5", 'set decimalChar: ","', { decimalChar: "," }],
  [{ type: "number" }, "1.234,5", 'decimalChar: "," and groupChar: "."', { decimalChar: ",", groupChar: "." }],
  [{ type: "integer" }, "1,234,567", 'set groupChar: ","', { groupChar: "," }],
  [{ type: "number" }, "$5", "set bareNumber: false", { bareNumber: false }],
  [{ type: "integer" }, "n/a", '"n/a" in missingValues', { missingValues: ["n/a"] }],
  [{ type: "number" }, "#DIV/0!", "in missingValues", { missingValues: ["#DIV/0!"] }],
  [{ type: "date", format: "%Y-%m-%d" }, "31/01/2024", 'set format: "%d/%m/%Y"', { format: "%d/%m/%Y" }],
  [{ type: "date", format: "any" }, "2024-01-31T10:00:00", 'set type: "datetime"', { type: "datetime" }],
  [{ type: "number" }, "(5)", 'write a negative number with a leading "-"'],
  [{ type: "number" }, "5 CR", 'write a negative number with a leading "-"'],
  [{ type: "string", format: "uri" }, "https://a.example/b c", 'a URI has %20 in place of " "'],
  [{ type: "integer" }, "12,34,567", "groupChar"],
  [{ type: "date", format: "%d/%m/%Y" }, "45322", "serial number, which a Table Schema cannot read"],
];

test("hints use a Table Schema's own names, and what they ask for helps", async () => {
  for (const [field, cell, hint, change] of HINTS) {
    const [{ message }] = (await parserOf(field).check(`x\n"${cell}"\n`)).issues;
    assert.ok(message.includes(hint), message);
    assert.doesNotMatch(message, BUILDER_NAMES);
    assert.equal(parserOf(field).parseRow([cell]).issues[0].message, message);
    if (change) assert.equal((await parserOf({ ...field, ...change }).check(`x\n"${cell}"\n`)).ok, true, message);
  }
});

test("so do the hints on a header", async () => {
  const fields = [{ name: "id" }, { name: "colour" }];
  const hintOf = async (header, fieldsMatch) =>
    (await fromTableSchema({ fields, fieldsMatch }).check(`${header}\n`)).issues[0].message;
  assert.match(await hintOf("id,colour,size"), /set fieldsMatch: "subset" to allow that$/);
  assert.match(await hintOf("id"), /set fieldsMatch: "superset" if/);
  assert.match(await hintOf("id", "subset"), /set fieldsMatch: "partial" if/);
  assert.match(await hintOf("id,size", "superset"), /set fieldsMatch: "partial" to/);
  assert.match(await hintOf("id,color"), /Set name: "color"/);
});

test("a cell's own text is never reworded", () => {
  const { issues } = parserOf({ type: "boolean" }).parseRow(["set formats in nullValues"]);
  assert.match(issues[0].message, /got "set formats in nullValues"$/);
});

test("the note on blank rows says that frictionless-py rejects them", async () => {
  const { ok, notes } = await fromTableSchema({ fields: [{ name: "a" }, { name: "b" }] }).check("a,b\n1,2\n,\n3,4\n");
  assert.equal(ok, true);
  assert.match(notes[0].message, /^Skipped 1 blank line\. frictionless-py rejects .* bare delimiters/);
});

test("hints: false leaves these hints out too", () => {
  for (const [field, cell] of [...HINTS, [{ constraints: { pattern: "\\w+" } }, "a_b"]]) {
    const [{ message }] = parserOf(field).parseRow([cell], { hints: false }).issues;
    assert.doesNotMatch(message, /\bset |Char\b|missingValues|frictionless/);
  }
});
