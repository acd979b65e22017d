import assert from "node:assert/strict";
import { test } from "node:test";
import fc from "fast-check";
import { DateParser, FloatParser, IntegerParser, StringParser } from "@tamis/tamis";
import { fieldOf } from "../../../src/builders/builder_state.ts";
import { cellLanguage } from "../../../src/rows/sieve/cell_language.ts";
import { Languages } from "../../../src/rows/sieve/languages.ts";
import { patternLanguage } from "../../../src/rows/sieve/pattern_language.ts";
import { utf8Character } from "../../../src/rows/sieve/utf8.ts";
import { patternsTakeOnlyWhatMatches, sureCellsPass, sureFaultsAreRight, tried } from "./properties.ts";
import { holds } from "./support.ts";

const seed = 20240131;

test("a pattern's language has only texts that the platform matches", () => {
  fc.assert(patternsTakeOnlyWhatMatches, { seed, numRuns: 1500 });
  assert.ok(tried.matches > 10_000);
});

test("the usual patterns are known in full, and the others not at all", () => {
  const knows = ([regex, text]) => holds(patternLanguage(new Languages(), regex), text);
  const usual = [[/^[A-Z]{3}-\d{4}$/, "ABC-1234"], [/b+/i, "aBé"], [/^(?<n>a|bc)*?$|x/, "abca"], [/^\p{Lu}\/$/u, "A/"]];
  assert.deepEqual(usual.filter((sample) => !knows(sample)), []);
  const deep = new RegExp(`${"(".repeat(2000)}a${")".repeat(2000)}`);
  const long = new RegExp("a?".repeat(5000));
  assert.deepEqual([/(?=a)a/, /\ba/, /(a)\1?/, /(^a)/, /a/y, deep, long].filter((regex) => knows([regex, "a"])), []);
});

test("every cell that the sieve is sure of passes", { timeout: 120_000 }, () => {
  fc.assert(sureCellsPass, { seed, numRuns: 200 });
  assert.ok(tried.cells > 10_000);
});

test("every fault that the sieve is sure of is the one that reading gives", () => {
  fc.assert(sureFaultsAreRight, { seed, numRuns: 1000 });
  assert.ok(tried.faults > 10_000);
});

function unsureOrWrong(builder, texts) {
  const language = cellLanguage(new Languages(), fieldOf(builder));
  return texts.filter((text) => holds(language, text) !== builder.build()(text).ok);
}

test("the sieve knows numbers up to their bounds", () => {
  const integers = Array.from({ length: 2401 }, (_, index) => String(index - 1200));
  for (const [low, high] of [[1, 999], [-120, 37], [-1000, -10], [100, 100], [0, 1e15]]) {
    assert.deepEqual(unsureOrWrong(IntegerParser().range(low, high), integers), []);
  }
  const halves = integers.flatMap((whole) => [whole, `${whole}.5`]);
  assert.deepEqual(unsureOrWrong(FloatParser().range(-90, 90), halves), []);
  assert.deepEqual(unsureOrWrong(FloatParser().range(0.25, 2.75), halves), ["0.5", "2.5"]);
  assert.deepEqual(unsureOrWrong(FloatParser({ impliedScale: 2 }).range(-1, 7), integers), []);
});

test("the sieve knows every day but 29 February", () => {
  const two = (count) => Array.from({ length: count }, (_, number) => String(number).padStart(2, "0"));
  const days = ["2023", "2024", "2025"].flatMap((year) =>
    two(14).flatMap((month) => two(33).map((day) => `${year}-${month}-${day}`))
  );
  assert.deepEqual(unsureOrWrong(DateParser().range("2023-03-15", "2025-10-30"), days), ["2024-02-29"]);
});

test("the sieve knows dates in a format of numbers, and the usual emails and UUIDs", () => {
  assert.deepEqual(unsureOrWrong(DateParser({ formats: "%d.%m.%Y" }), ["31.01.2024", "31.04.2024", "31x01x2024"]), []);
  assert.deepEqual(unsureOrWrong(StringParser().email(), ["ada.l+x@mail.my-site.org", "ada@site", "a@b-.org"]), []);
  const uuids = ["0123abCD-0000-4000-8000-00000000000f", "0123abCD-0000-1000-8000-00000000000f"];
  assert.deepEqual(unsureOrWrong(StringParser().uuid({ version: 4 }), uuids), []);
});

test("the characters of the sieve are well-formed UTF-8, and no white space", () => {
  const languages = new Languages();
  const sequences = [];
  (function spell(rest, bytes) {
    if (rest.hasEmptyText) return sequences.push(bytes);
    // The last two of four bytes are alike in all of their range.
    for (const byte of bytes[0] >= 0xf0 && bytes.length > 1 ? [0x7f, 0x80, 0xbf, 0xc0] : Array(256).keys()) {
      if (rest.after(byte) !== languages.nothing) spell(rest.after(byte), [...bytes, byte]);
    }
  })(utf8Character(languages), []);
  const characters = [...new TextDecoder("utf-8", { fatal: true }).decode(Uint8Array.from(sequences.flat()))];
  assert.equal(characters.length, sequences.length);
  assert.deepEqual(characters.filter((character) => character.trim() === "" || character < "\x80"), []);
  assert.deepEqual([..."é€“…あ한\u{1f000}"].filter((character) => !characters.includes(character)), []);
});
