import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import fc from "fast-check";
import { WASM_MODULE, wasmModuleText } from "../../../scripts/wasm.mjs";
import { findSeparators, NO_BYTE, RECORD_END } from "../../../src/reader/batch/separators.ts";
import { simdFinder } from "../../../src/reader/batch/simd.ts";
import { utf8 } from "../../rows/support/bytes.ts";

/** What a batch uses: all up to the last record's end. */
function found(find, text: string, delimiter = ",", quote = 0x22) {
  const bytes = utf8(text);
  const [places, events] = [new Int32Array(bytes.length + 1), new Int32Array(bytes.length + 1)];
  const all = [...events.subarray(0, find(bytes, delimiter.charCodeAt(0), quote, places, events))];
  const used = all.slice(0, all.findLastIndex((event) => event % 4 === RECORD_END) + 1);
  return { events: used, places: [...places.subarray(0, ((used.at(-1) ?? -4) >> 2) + 1)] };
}

test("the WebAssembly is what its source builds; `npm run wasm` builds it", async () => {
  assert.equal(readFileSync(WASM_MODULE, "utf8").replaceAll("\r\n", "\n"), await wasmModuleText());
});

for (const [name, find] of Object.entries({ plain: findSeparators, SIMD: simdFinder() })) {
  test(`the ${name} finder skips what is in quotes, and stops at what RFC 4180 does not allow`, () => {
    assert.deepEqual(found(find, 'a,"b,""\n"\r\nc\n'), { events: [6, 5, 4, 8], places: [1, 10, 12] });
    for (const odd of ['5" pipe', '"a"b', "a\rb", '"a" ']) {
      assert.deepEqual(found(find, `a\n${odd}\nb\n`), { events: [0], places: [1] }, odd);
    }
  });
}

test("both finders agree, wherever a stride of 64 bytes ends", () => {
  const simd = simdFinder();
  const quoted = fc.string({ unit: fc.constantFrom("a", ",", '""', "\n", "\r\n", "é") }).map((text) => `"${text}"`);
  const cell = fc.oneof(
    { weight: 40, arbitrary: fc.string({ unit: fc.constantFrom(..."abc é") }) },
    { weight: 20, arbitrary: quoted },
    fc.constantFrom('a"b', '"a"b', "\r", '"'),
  );
  const texts = fc.array(fc.tuple(cell, fc.constantFrom(",", ",", "\n", "\r\n")), { size: "medium" })
    .map((cells) => cells.flat().join(""));
  let longest = 0;
  const property = fc.property(texts, fc.constantFrom(",", "\n"), fc.constantFrom(0x22, 0x22, NO_BYTE), (...given) => {
    const plain = found(findSeparators, ...given);
    longest = Math.max(longest, plain.places.length);
    assert.deepEqual(found(simd, ...given), plain);
  });
  fc.assert(property, { seed: 64, numRuns: 2000 });
  assert.ok(longest > 50);
});
