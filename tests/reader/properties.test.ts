import assert from "node:assert/strict";
import { test } from "node:test";
import fc from "fast-check";
import { IntegerParser, RowParser, StringParser } from "@tamis/tamis";
import { chunked, utf8 } from "../rows/support/bytes.ts";
import { parsed, streamed } from "../rows/support/results.ts";

const RUNS = { seed: 20240131, numRuns: Number(globalThis.process?.env.RUNS ?? 300) };
const named = RowParser({ a: IntegerParser(), b: StringParser() });
const placed = RowParser({ a: IntegerParser({ start: 1, end: 2 }), b: StringParser({ start: 3, end: 4 }) });
const some = (options) =>
  fc.record({ ...options, detect: fc.boolean(), maxRecordLength: fc.integer({ min: 4, max: 40 }) }, {
    requiredKeys: [],
  });

/** A parser, how its files open, what they are made of, and the options to try. */
const KINDS = {
  "delimited text": [
    named,
    ["a,b\n", "a\tb\n", ""],
    [...',,\t\n\n\r\\\\"1é', "\\N", "\\.", '="1"', '""', "1,x\n", "[m]", "Total"],
    some({
      dump: fc.boolean(),
      escape: fc.constant("\\"),
      quote: fc.constantFrom('"', false),
      footerLines: fc.nat(2),
      unitsRow: fc.constantFrom(true, ["[m]"]),
      keepEmptyText: fc.boolean(),
      longRows: fc.constant("truncate"),
    }),
  ],
  "fixed-width text": [
    placed,
    [""],
    [..."12 x\n\ré😀\u0301", "01ab"],
    some({
      recordLength: fc.integer({ min: 1, max: 6 }),
      widthUnit: fc.constant("bytes"),
      footerLines: fc.nat(2),
    }),
  ],
  "JSON": [
    named,
    ["{\n", '{"d":[', '{"x":1,\n"d":[{"a":1},', '{"d":[{"a":1},{"a":2}]'],
    [...'{}[],:" \n\n\r\\', '"a":1', '"d":', '{"a":1}', "]}", "\n}\n{\n"],
    some({
      recordPath: fc.constantFrom("d", "d.d"),
      format: fc.constant("json"),
    }),
  ],
};

for (const [kind, [parser, openings, scraps, anyOptions]] of Object.entries(KINDS)) {
  test(`under the layout options, chunks may be cut anywhere in ${kind}`, { timeout: 120_000 }, () => {
    const texts = fc.tuple(
      fc.constantFrom(...openings),
      fc.array(fc.constantFrom(...scraps), { maxLength: 25, size: "max" }),
    );
    const sizes = fc.array(fc.integer({ min: 1, max: 9 }), { minLength: 1, maxLength: 3 });
    return fc.assert(
      fc.asyncProperty(texts, anyOptions, sizes, async ([opening, scraps], options, sizes) => {
        const bytes = utf8(opening + scraps.join(""));
        assert.deepEqual(await streamed(parser, chunked(bytes, sizes), options), parsed(parser, bytes, options));
      }),
      RUNS,
    );
  });
}

test("any text and null read back from a dump, and from escaped cells", { timeout: 120_000 }, () => {
  const text = fc.string({ unit: fc.constantFrom(...'\\\\\t\n\r",Nn.x \0'), maxLength: 6 });
  const rows = fc.array(fc.record({ a: fc.nat(), b: fc.option(text) }), { minLength: 1, maxLength: 4 });
  const options = fc.constantFrom({ dump: true }, { dump: true, delimiter: ",", quote: '"' }, {
    escape: "\\",
    keepEmptyText: true,
  });
  return fc.assert(
    fc.asyncProperty(rows, options, async (rows, options) => {
      const parser = RowParser({ b: StringParser({ trim: false }), a: IntegerParser() }, options);
      const written = [...parser.write(rows, { escapeFormulas: false })].join("");
      assert.deepEqual((await parser.read(written)).rows, rows.map((row) => ({ ...row })));
    }),
    RUNS,
  );
});
