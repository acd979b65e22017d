import assert from "node:assert/strict";
import { test } from "node:test";
import { parsers } from "@tamis/tamis";
import { gives, messageOf, refuses } from "../outcomes.ts";

test("parseString trims text and allows blank", () => {
  gives(parsers.parseString, [" a b\n", "a b"], ["  ", ""]);
});

test("parseString refuses all else", () => {
  refuses(parsers.parseString, "INVALID_TYPE", 1, null, undefined, ["a"], new String("a"));
  assert.equal(messageOf(parsers.parseString(1, { message: (value) => `Not text: ${value}` })), "Not text: 1");
});
