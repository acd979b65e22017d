import assert from "node:assert/strict";
import { test } from "node:test";
import { Buffer } from "node:buffer";
import fc from "fast-check";
import { IntegerParser, RowParser, StringParser } from "@tamis/tamis";
import { byDecoding, nativeTest } from "../../../src/reader/decode/utf8.ts";
import { chunked, utf8 } from "../../rows/support/bytes.ts";
import { streamed } from "../../rows/support/results.ts";

const ENCODINGS = {
  "ascii": ["", "41", "007f"],
  "utf-8": ["c280", "efbbbf", "41dfbf", "e0a080", "ed9fbf", "efbfbd", "f0908080", "f48fbfbf"],
  "neither": ["80", "c1bf", "c2", "c241", "e09fbf", "eda080", "f08fbfbf", "f4908080", "f5808080", "41f09080"],
};

for (const [name, encodingOf] of Object.entries({ "by decoding": byDecoding, "by the runtime": nativeTest() })) {
  test(`UTF-8 is told ${name}, at the edge of every range`, () => {
    for (const [encoding, samples] of Object.entries(ENCODINGS)) {
      for (const hex of samples) {
        const bytes = Uint8Array.from(Buffer.from(`ff${hex}ff`, "hex")).subarray(1, -1);
        assert.equal(encodingOf(bytes) ?? "neither", encoding, hex);
      }
    }
  });
}

const parser = RowParser({ id: IntegerParser().notNull(), name: StringParser().maxLength(10) });
const ODD_LINES = [
  "x,a",
  "",
  "1,2,3",
  '1,"a\nb"',
  '1,"a',
  '1,5" b',
  "1,Zoë 😀",
  "\ufeff1,a",
  "1,a\r",
  "1,a\r2,b",
  "Total,",
].map(utf8);

test("lines that go past the decoder give what they give in small chunks", { timeout: 120_000 }, async () => {
  const odd = fc.oneof(
    { weight: 12, arbitrary: fc.constantFrom(...ODD_LINES) },
    fc.constant(Uint8Array.of(0x31, 0x2c, 0x5a, 0xeb)),
  );
  const pieces = fc.array(fc.tuple(fc.nat(2500), odd), { minLength: 6, maxLength: 10 });
  const options = fc.constantFrom({}, { footerLines: 2 }, { encoding: "utf-8" }, { stopOnError: 2 });
  const property = fc.asyncProperty(pieces, options, async (pieces, options) => {
    const bytes = Buffer.concat([
      utf8("id,name\n"),
      ...pieces.flatMap(([count, line]) => [utf8("123456789,Augusta A\n".repeat(count)), line, utf8("\n")]),
    ]);
    const expected = await streamed(parser, chunked(bytes, [4001]), options);
    assert.deepEqual(await parser.check(chunked(bytes, [70_001]), options), expected.report);
    assert.equal(JSON.stringify(await streamed(parser, bytes, options)), JSON.stringify(expected));
  });
  await fc.assert(property, { seed: 8, numRuns: 25 });
});

test("check decodes little of a large file that is valid", async () => {
  const bytes = utf8(`id,name\n${"123456789,Zoë\n".repeat(200_000)}`);
  // The first megabytes of a process are decoded to test them.
  for (let round = 0; round < 2; round++) await parser.check(bytes);
  const { decode } = TextDecoder.prototype;
  let decoded = 0;
  TextDecoder.prototype.decode = function (given, options) {
    decoded += given?.byteLength ?? 0;
    return decode.call(this, given, options);
  };
  try {
    assert.equal((await parser.check(bytes, { encoding: "utf-8" })).valid, 200_000);
  } finally {
    TextDecoder.prototype.decode = decode;
  }
  assert.ok(decoded > 0 && decoded < bytes.length / 10, `${decoded}`);
});
