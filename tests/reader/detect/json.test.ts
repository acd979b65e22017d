import assert from "node:assert/strict";
import { test } from "node:test";
import {
  BigIntParser,
  DecimalParser,
  FieldParser,
  FloatParser,
  IntegerParser,
  parsers,
  RowParser,
  success,
} from "@tamis/tamis";
import { rowTest } from "../../rows/support/engines.ts";
import { firstMessage, notesOf, outline } from "../../rows/support/results.ts";

const numbers = RowParser({ n: IntegerParser() });

rowTest("a missing key is null or REQUIRED, with a note if no object has it", (RowParser) => {
  const parser = RowParser({ a: IntegerParser().notNull(), b: IntegerParser() });
  assert.deepEqual(outline(parser, '{"a":1}\n{"b":2}\n{"a":null}'), [[1, null], "2:REQUIRED", "3:REQUIRED"]);
  assert.deepEqual(notesOf(parser, '{"a":1}\n{"b":2}'), {});
  assert.deepEqual(notesOf(parser, '{"a":1}\n{"a":2}'), { ABSENT_COLUMNS: 'No object has the key "b"' });
});

rowTest("an integer beyond 2^53 is exact or refused", (RowParser) => {
  const read = (n) => outline(RowParser({ n }), '{"n":9007199254740993}')[0];
  assert.deepEqual([read(BigIntParser()), read(DecimalParser())], [[9007199254740993n], ["9007199254740993"]]);
  assert.deepEqual([read(IntegerParser()), read(FloatParser())], ["1:OUT_OF_RANGE", "1:OUT_OF_RANGE"]);
});

rowTest("a broken line or item costs only its own row", (RowParser) => {
  const numbers = RowParser({ n: IntegerParser() });
  assert.deepEqual(outline(numbers, '{"n":1\n{"n":2}\n[3]\n{"n":4,"n":5}'), [
    "1:INVALID_JSON",
    [2],
    "3:INVALID_TYPE",
    "4:DUPLICATE_COLUMN",
  ]);
  assert.deepEqual(outline(numbers, '[{"n":1},\n{"n":x},\n7,\n{"n":4}]'), [[1], "2:INVALID_JSON", "3:INVALID_TYPE", [
    4,
  ]]);
});

test("what is almost JSON is rejected with its cause", () => {
  const causes = {
    '{"n":NaN}': /write null/,
    '{"n":True}': /lower case/,
    "{'n':1}": /double quotes/,
    '{"n":1,}': /after a comma/,
    '{"n":1},': /one array/,
    "// exported": /comment option/,
  };
  for (const [line, cause] of Object.entries(causes)) assert.match(firstMessage(numbers, `{"n":1}\n${line}`), cause);
});

test("an array that is cut off or followed by more is never a success", () => {
  for (const ending of ["", '\n{"n":2', '\n{"n":2}']) {
    assert.deepEqual(outline(numbers, `[{"n":1},${ending}`), [[1], `${ending ? 2 : 1}:INVALID_JSON`]);
  }
  assert.deepEqual(outline(numbers, '[{"n":1}]\n[{"n":2}]'), [[1], "2:INVALID_JSON"]);
  assert.deepEqual(outline(numbers, '[{"n":1},\n]'), [[1], "2:INVALID_JSON"]);
});

test("comments or a code fence above an array are skipped, with a note", () => {
  for (const text of ['// exported\n[{"n":1}]', '```json\n[{"n":1}]\n```\n', 'Here it is:\n\n```\n{"n":1}\n```']) {
    assert.deepEqual(outline(numbers, text), [[1]]);
    assert.ok(notesOf(numbers, text).SKIPPED_LINES);
  }
});

test("an object around the array is not read as one row of nulls", () => {
  assert.deepEqual(outline(numbers, '{"count":1,"data":[{"n":1}]}'), ["1:UNSUPPORTED_FORMAT"]);
  assert.match(firstMessage(numbers, '{"count":1,"data":[{"n":1}]}'), /under "data"/);
  assert.deepEqual(outline(numbers, '{"n":1,"data":[{"n":2}]}'), [[1]]);
});

rowTest("nesting past the limit fails only the column that reads it", (RowParser) => {
  const line = `{"n":1,"deep":${"[".repeat(20_000)}${"]".repeat(20_000)}}`;
  assert.deepEqual(outline(RowParser({ n: IntegerParser() }), line), [[1]]);
  assert.deepEqual(outline(RowParser({ deep: FieldParser() }), line), ["1:TOO_DEEP"]);
});

test("a plain step never gets a number that was rounded", () => {
  const read = (step, ...numbers) =>
    outline(RowParser({ n: step }), numbers.map((n) => `{"n":${n}}`).join("\n")).flat();
  assert.deepEqual(read(parsers.parseDecimal, "12345678901234.5678", "1e-400"), ["12345678901234.5678", "1e-400"]);
  assert.deepEqual(read(parsers.parseInt, "1.0000000000000000001"), ["1:INVALID_FORMAT"]);
  assert.deepEqual(read(parsers.parseFloat, "0.10000000000000001"), [0.1]);
  assert.deepEqual(
    read(success, "0.30000000000000004", "-1.500000000000000000", "1E3", "0e0", "12345678901234567890"),
    [0.30000000000000004, -1.5, 1000, 0, 12345678901234567890n],
  );
});
