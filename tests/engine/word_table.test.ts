import assert from "node:assert/strict";
import { test } from "node:test";
import fc from "fast-check";
import { WordTable } from "../../src/engine/loops/word_table.ts";

test("a word is found by all of its bytes, and by none that follow it", () => {
  const word = fc.string({
    unit: fc.constantFrom("a", "a", "a", "a", "b", "\0", "é"),
    minLength: 1,
    maxLength: 18,
    size: "max",
  });
  const property = fc.property(fc.uniqueArray(word, { maxLength: 40 }), fc.array(word), (words, others) => {
    const table = new WordTable(words);
    const near = words.flatMap((text) => [`${text}\0`, `${text.slice(0, -1)}c`]);
    for (const text of [...words, ...near, ...others]) {
      const bytes = new TextEncoder().encode(`,${text}aaaaaaaa`);
      assert.equal(table.indexOf(new DataView(bytes.buffer), 1, bytes.length - 8), words.indexOf(text));
    }
  });
  fc.assert(property, { seed: 5, numRuns: 300 });
});
