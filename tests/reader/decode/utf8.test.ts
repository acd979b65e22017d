import assert from "node:assert/strict";
import { test } from "node:test";
import { Buffer } from "node:buffer";
import fc from "fast-check";
import { IntegerParser, RowParser, StringParser } from "@tamis/tamis";
import { asciiEnd, isUtf8 } from "../../../src/reader/decode/utf8.ts";
import { chunked, utf8 } from "../../rows/support/bytes.ts";
import { streamed } from "../../rows/support/results.ts";

function decodes(bytes) {
  try {
    new TextDecoder("utf-8", { fatal: true }).decode(bytes);
    return true;
  } catch {
    return false;
  }
}

const EDGES = [
  0x41,
  0x7f,
  0x80,
  0x8f,
  0x90,
  0x9f,
  0xa0,
  0xbf,
  0xc0,
  0xc1,
  0xc2,
  0xdf,
  0xe0,
  0xed,
  0xef,
  0xf0,
  0xf4,
  0xf5,
];

test("UTF-8 is told as the platform tells it, at the edge of every range", () => {
  for (const lead of EDGES) {
    for (const second of EDGES) {
      for (const rest of [[], [0x80], [0xbf, 0x80], [0x7f], [0xc0], [0x80, 0xc0], [0x80, 0x41]]) {
        const bytes = Uint8Array.of(0x41, lead, second, ...rest);
        assert.equal(isUtf8(new DataView(bytes.buffer), 0, bytes.length), decodes(bytes), String(bytes));
      }
    }
  }
});

test("a byte beyond ASCII is found wherever it stands", () => {
  for (let at = 0; at < 40; at++) {
    const view = new DataView(new Uint8Array(40).fill(0x7f).fill(0x80, at, at + 1).buffer);
    assert.deepEqual([asciiEnd(view, 0, 40), asciiEnd(view, 0, at), isUtf8(view, 0, 40)], [at, at, false]);
  }
});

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
