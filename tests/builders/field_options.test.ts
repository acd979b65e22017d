import assert from "node:assert/strict";
import { test } from "node:test";
import { DateParser, FieldParser, FloatParser, IntegerParser, StringParser } from "@tamis/tamis";
import { fieldOf } from "../../src/builders/builder_state.ts";
import { JsonNumber } from "../../src/parsers/numbers/json_number.ts";
import { gives, refuses } from "../outcomes.ts";

test("start and end slice a lone value by code points, from 1 and inclusive", () => {
  gives(StringParser({ start: 2, end: 3 }), ["abcd", "bc"], ["😀é😀x", "é😀"], ["ab", "b"], ["a", null]);
  gives(IntegerParser({ start: 3 }), ["AB 12", 12]);
  gives(IntegerParser({ end: 2 }), ["12AB", 12]);
});

test("trim: false keeps white space, and blank is still null", () => {
  gives(StringParser(), ["\u00a0 a b\t", "a b"]);
  gives(StringParser({ trim: false }), [" a ", " a "], ["  ", null]);
  refuses(IntegerParser({ trim: false }), "INVALID_FORMAT", " 1");
});

test("quoted strips one balanced pair", () => {
  gives(StringParser({ quoted: '"' }), [' "a" ', "a"], ['""a""', '"a"'], ['"a', '"a'], ['"', '"'], ['""', null]);
  gives(StringParser({ quoted: "'", trim: false }), [" ' a' ", " a"], ['"a"', '"a"']);
  gives(IntegerParser({ quoted: "'" }), ["' 4 '", 4]);
});

test("nullValues are matched exactly, as text or as numbers of any type", () => {
  const builder = IntegerParser({ nullValues: ["n/a", "-999", "99999999999999999999"] });
  gives(builder, [" n/a ", null], ["N/A", "INVALID_FORMAT"], ["", null], ["-999", null], [-999, null], [-999n, null]);
  gives(builder, [new JsonNumber("99999999999999999999"), null]);
  refuses(builder.notNull(), "REQUIRED", "n/a");
});

test("enforceType: false checks the value and gives the text", () => {
  const builder = IntegerParser({ enforceType: false }).maxValue(10);
  gives(builder, ["007", "007"], [7, "7"], ["11", "ABOVE_MAXIMUM"], ["x", "INVALID_FORMAT"], ["", null]);
  gives(builder.notNull(3), ["", "3"]);
  gives(DateParser({ enforceType: false, formats: "%d/%m/%Y" }), ["1/2/2024", "1/2/2024"]);
  refuses(FieldParser({ enforceType: false }), "INVALID_TYPE", {}, [1], new Date(NaN));
});

test("a conversion decides the output under enforceType: false", () => {
  gives(FloatParser({ enforceType: false }).addFunc((n) => n * 2), ["1.50", 3]);
  gives(FloatParser({ enforceType: false }).pipe(IntegerParser()), ["2.00", 2]);
  gives(StringParser({ enforceType: false }).changeCase("upper"), ["a", "A"]);
  gives(DateParser({ enforceType: false }).convert("%Y"), ["2024-01-31", "2024"]);
});

test("description, column and optional are kept for rows", () => {
  const field = fieldOf(StringParser({ description: "A name", column: "Name", optional: true }).notNull())!;
  assert.deepEqual([field.description, field.aliases, field.optional], ["A name", ["Name"], true]);
  assert.deepEqual(fieldOf(StringParser({ column: ["A", "B"] }))!.aliases, ["A", "B"]);
});

test("a bad option throws when the builder is made", () => {
  const mistakes = [
    ...[{ start: 0 }, { start: 1.5 }, { start: 3, end: 2 }, { trim: "no" }, { quoted: "`" }, { nullValues: "n/a" }],
    ...[{ enforceType: 0 }, { description: 1 }, { column: [] }, { column: 1 }, { optional: "yes" }],
  ];
  for (const options of mistakes) assert.throws(() => StringParser(options as never), TypeError);
  assert.throws(() => IntegerParser({ thousand: "," } as never), /did you mean "thousands"/);
});
