import assert from "node:assert/strict";
import { test } from "node:test";
import { StringParser } from "@tamis/tamis";
import { gives, messageOf, refuses } from "../outcomes.ts";

test("StringParser takes only text", () => {
  refuses(StringParser(), "INVALID_TYPE", 42, true, ["a"]);
});

test("regexMatch searches as RegExp.test does, and keeps no state", () => {
  gives(StringParser().regexMatch(/b/), ["abc", "abc"], ["ac", "PATTERN_MISMATCH"]);
  gives(StringParser().regexMatch("^a"), ["ab", "ab"], ["ba", "PATTERN_MISMATCH"]);
  for (const pattern of [/a/g, /a/y]) {
    gives(StringParser().regexMatch(pattern), ["a", "a"], ["a", "a"]);
    assert.equal(pattern.lastIndex, 0);
  }
  assert.throws(() => StringParser().regexMatch("("), TypeError);
});

test("lengths count code points", () => {
  gives(StringParser().minLength(2).maxLength(2), ["😀", "TOO_SHORT"], ["😀😀", "😀😀"], ["abc", "TOO_LONG"]);
  assert.throws(() => StringParser().minLength(-1), TypeError);
  assert.throws(() => StringParser().maxLength(1.5), TypeError);
});

test("changeCase has three modes", () => {
  gives(StringParser().changeCase("upper"), ["éa", "ÉA"]);
  gives(StringParser().changeCase("lower"), ["ÉA", "éa"]);
  gives(StringParser().changeCase("sentence"), ["éCOLE DE Paris", "École de paris"]);
  assert.throws(() => StringParser().changeCase("title" as never), TypeError);
});

test("each check takes a message", () => {
  const text = StringParser();
  for (const builder of [text.regexMatch(/x/, "No"), text.minLength(3, "No"), text.maxLength(1, () => "No")]) {
    assert.equal(messageOf(builder.build()("ab")), "No");
  }
});
