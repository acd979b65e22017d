import assert from "node:assert/strict";
import { test } from "node:test";
import fc from "fast-check";
import { IntegerParser, RowParser, StringParser } from "@tamis/tamis";
import { RecordSource } from "../../src/engine/run/record_source.ts";
import { Vector } from "../../src/reader/batch/vector.ts";
import { SCAN } from "../../src/rows/scan.ts";
import { parsed } from "../rows/support/results.ts";
import { FILES, loopCases } from "./loop_cases.ts";
import { regexes } from "./support.ts";
import { fileOf, files } from "./properties.ts";

/** Runs the body with every record left to the splitter and to `read`. */
function withoutBatches(body) {
  const { openBatch } = RecordSource.prototype;
  RecordSource.prototype.openBatch = () => undefined;
  try {
    return body();
  } finally {
    RecordSource.prototype.openBatch = openBatch;
  }
}

const cases = fc.record({
  column: loopCases,
  format: fc.constantFrom("csv", "csv", "jsonl", "array"),
  isUnique: fc.boolean(),
  compile: fc.boolean(),
}).map(({ column: { builder, cells }, format, isUnique, compile }) => ({
  parser: RowParser({ n: IntegerParser(), cell: isUnique ? builder.unique() : builder }, {
    compile,
    detect: false,
    format: format === "csv" ? "delimited" : "json",
  }),
  text: FILES[format](cells),
}));

test("every loop gives the values, issues and keys that read gives", { timeout: 120_000 }, async () => {
  const property = fc.asyncProperty(cases, async ({ parser, text }) => {
    const defined = withoutBatches(() => parsed(parser, text));
    assert.deepEqual(parsed(parser, text), defined);
    assert.deepEqual(await parser.check(text), defined.report);
  });
  await fc.assert(property, { seed: 13, numRuns: 1500 });
});

test("batches give what single records give, for any schema, dialect and damage", { timeout: 120_000 }, () => {
  const property = fc.property(files, (file) => {
    const { parser, bytes } = fileOf(file);
    assert.deepEqual(parsed(parser, bytes), withoutBatches(() => parsed(parser, bytes)));
  });
  fc.assert(property, { seed: 13, numRuns: 250 });
});

test("cells that are written from their bytes are those that write gives", { timeout: 120_000 }, async () => {
  const formats = fc.constantFrom(
    { format: "json" },
    ...[",", "\t", ";"].map((delimiter) => ({ format: "delimited", delimiter })),
  );
  const property = fc.asyncProperty(cases, formats, async ({ parser, text }, write) => {
    const { rows } = await parser.read(text);
    const lines = [...parser.write(rows, write)].slice(write.format === "json" ? 0 : 1);
    let written = "";
    for await (const stretch of parser[SCAN](text, {}, { write, takeFlagged() {} })) {
      written += new TextDecoder().decode(stretch.written);
    }
    assert.equal(written, lines.join("").toWellFormed());
  });
  await fc.assert(property, { seed: 13, numRuns: 1000 });
});

test("the loops take most of the cells that are valid", () => {
  const { leave } = Vector.prototype;
  let left = 0;
  let rejected = 0;
  let valid = 0;
  Vector.prototype.leave = function (row) {
    left++;
    leave.call(this, row);
  };
  try {
    for (const { parser, text } of fc.sample(cases, { seed: 13, numRuns: 200 })) {
      const { report } = parsed(parser, text);
      rejected += report.rejected;
      valid += report.valid;
    }
  } finally {
    Vector.prototype.leave = leave;
  }
  assert.ok(left > rejected / 2 && left < rejected + valid / 4, JSON.stringify({ left, rejected, valid }));
});

test("a pattern gives each text its own verdict, however many share its shape", () => {
  const texts = fc.array(fc.string({ unit: fc.constantFrom(..."aabBA11-  .é"), minLength: 1, maxLength: 3 }), {
    minLength: 200,
  });
  const property = fc.property(regexes, texts, (regex, texts) => {
    const cells = texts.map((text) => text.trim()).filter((text) => text !== "");
    const { results } = parsed(RowParser({ text: StringParser().regexMatch(regex) }), `text\n${cells.join("\n")}\n`, {
      detect: false,
    });
    assert.deepEqual(results.map(({ ok }) => ok), cells.map((cell) => new RegExp(regex).test(cell)));
  });
  fc.assert(property, { seed: 13, numRuns: 600 });
});
