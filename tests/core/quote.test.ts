import assert from "node:assert/strict";
import { test } from "node:test";
import fc from "fast-check";
import { countOf, quote, quoteList } from "../../src/core/quote.ts";
import { holds, hostileValues } from "../outcomes.ts";

test("text is cut at 80 characters, never inside one", () => {
  assert.equal(quote("x".repeat(80)), `"${"x".repeat(80)}"`);
  assert.equal(quote("x".repeat(81)), `"${"x".repeat(80)}…"`);
  assert.equal(quote(`${"x".repeat(79)}😀`), `"${"x".repeat(79)}…"`);
});

test("control and invisible characters are escaped, and others are kept", () => {
  assert.equal(quote("a\n\t\x1b[31m\x9b\u202e\ud800"), '"a\\n\\t\\u001b[31m\\u009b\\u202e\\ud800"');
  assert.equal(quote("é 日本 😀"), '"é 日本 😀"');
});

test("other values are named", () => {
  assert.deepEqual(
    [1.5, 2n, null, undefined, true, [1], {}, () => {}, Symbol(), new Uint8Array(), new Date(0)].map(quote),
    ["1.5", "2", "null", "undefined", "true", "an array", "an object", "a function", "a symbol", "bytes"]
      .concat("1970-01-01T00:00:00.000Z"),
  );
});

test("any value gives one printable line", () => {
  const check = (value: unknown) => assert.match(quote(value), /^[^\p{Cc}\p{Cs}\u2028\u2029]*$/u);
  hostileValues().forEach(check);
  holds(fc.oneof(fc.anything({ withNullPrototype: true }), fc.string({ unit: "binary", maxLength: 120 })), check);
});

test("lists and counts read as English", () => {
  assert.equal(quoteList(["a"], "or"), '"a"');
  assert.equal(quoteList([1, 2, 3], "or"), "1, 2 or 3");
  assert.equal(quoteList([1, 2, 3, 4], "and", 2), "1, 2 and 2 more");
  assert.deepEqual([1, 100, 1234567].map((n) => countOf(n, "row")), ["1 row", "100 rows", "1,234,567 rows"]);
});
