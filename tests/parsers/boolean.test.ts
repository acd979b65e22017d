import assert from "node:assert/strict";
import { test } from "node:test";
import { parsers } from "@tamis/tamis";
import { gives, messageOf, refuses } from "../outcomes.ts";

const { parseBool } = parsers;

test("parseBool takes its words in any case", () => {
  for (const word of ["true", "T", "yEs", "y", " On ", "1", true]) gives(parseBool, [word, true]);
  for (const word of ["FALSE", "f", "nO", "N", "off", "0", false]) gives(parseBool, [word, false]);
  refuses(parseBool, "INVALID_FORMAT", "2", "tru", "yes please", "01");
  refuses(parseBool, "INVALID_TYPE", 1, null, []);
  refuses(parseBool, "EMPTY_STRING", "", " ");
});

test("each list of words replaces its own default", () => {
  const parse = (input: unknown) => parseBool(input, { trueValues: ["s\u00ed"] });
  gives(parse, ["SI\u0301", true], ["no", false], ["yes", "INVALID_FORMAT"]);
  assert.match(messageOf(parse("x")), /^Expected "sí", "false"/);
  assert.match(messageOf(parseBool("oui")), /set trueValues/);
});

test("a word with two meanings, or a blank one, throws", () => {
  for (const trueValues of [["NO"], [" "], "yes", [1]]) {
    assert.throws(() => parseBool("x", { trueValues: trueValues as string[] }), TypeError);
  }
});
