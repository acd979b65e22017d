import assert from "node:assert/strict";
import { test } from "node:test";
import { StringParser } from "@tamis/tamis";

test("what is trimmed is exactly what String.prototype.trim removes", () => {
  const parse = StringParser().build();
  const texts = Array.from({ length: 2 ** 16 }, (_, code) => String.fromCharCode(code, 0x61, code));
  assert.deepEqual(texts.filter((text) => parse(text).unwrap() !== text.trim()), []);
});
