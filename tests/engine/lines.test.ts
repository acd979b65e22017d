import assert from "node:assert/strict";
import { test } from "node:test";
import {
  BigIntParser,
  BooleanParser,
  DateParser,
  DecimalParser,
  FloatParser,
  IntegerParser,
  RowParser,
  StringParser,
} from "@tamis/tamis";
import fc from "fast-check";
import { rowTest, watchingGeneratedCode } from "../rows/support/engines.ts";
import { plain } from "../rows/support/results.ts";

const BUILDERS = [
  IntegerParser().range(-5, 99),
  IntegerParser({ nullValues: ["0", "-1"] }).notNull(7),
  BigIntParser(),
  FloatParser().notNull(),
  FloatParser({ decimal: "," }),
  FloatParser({ impliedScale: 2 }),
  DecimalParser().maxScale(1),
  DecimalParser({ impliedScale: 1, decimal: "," }),
  BooleanParser(),
  BooleanParser({ trueValues: ["a,b", "sí"], falseValues: ["a"] }),
  DateParser().minValue("2024-01-01"),
  StringParser().valueSet(["a", "a b", "a,b", "t", "sí"]).maxLength(2),
  StringParser().minLength(2).maxLength(3),
];
const PIECES = [
  ..."0 1 5 - + . , ; e t a b true NO sí 😀 999999999999999 2024-02-29 2023-02-29".split(" "),
  " ",
  "\u00a0",
];

const outcomeOf = (result) => result.ok ? plain(result.value) : result.issues.map(({ code, path }) => [code, path]);

test("a line that is cut and read in one pass gives what each builder gives for its cell alone", async () => {
  const cases = fc.record({
    builders: fc.array(fc.constantFrom(...BUILDERS), { minLength: 1, maxLength: 3 }),
    delimiter: fc.constantFrom(",", ";", "-", ".", "t", "1", " "),
    rows: fc.array(
      fc.array(fc.string({ unit: fc.constantFrom(...PIECES), maxLength: 3 }), { minLength: 3, maxLength: 3 }),
      { minLength: 30, maxLength: 30 },
    ),
    compile: fc.boolean(),
  });
  const property = fc.property(cases, ({ builders, delimiter, rows, compile }) => {
    const lines = rows.map((cells) => cells.slice(0, builders.length).join(delimiter))
      .filter((line) => line.replaceAll(delimiter, "").trim() !== "");
    const parser = RowParser(builders.map((builder, index) => [`c${index}`, builder]));
    const results = [...parser.parse(lines.join("\n"), { delimiter, compile, header: false, detect: false })];
    lines.forEach((line, index) => {
      const cells = line.split(delimiter);
      if (cells.length !== builders.length) return assert.deepEqual(outcomeOf(results[index]), [["COLUMN_COUNT", []]]);
      const alone = builders.map((builder, slot) => builder.build()(cells[slot]));
      const issues = alone.flatMap(({ issues = [] }, slot) => issues.map(({ code }) => [code, [`c${slot}`]]));
      const row = Object.fromEntries(alone.map(({ value }, slot) => [`c${slot}`, value]));
      assert.deepEqual(outcomeOf(results[index]), issues.length > 0 ? issues : plain(row), line);
    });
  });
  await fc.assert(property, { seed: 7, numRuns: 600 });
});

const LINE_PIECES = [...PIECES, ...`" ' "" \\ # \` é 配 \ud800 \0 \r`.split(" ")];

test("lines that are walked as bytes give what they give one character at a time", { timeout: 120_000 }, async () => {
  const cell = fc.tuple(fc.string({ unit: fc.constantFrom(...LINE_PIECES), maxLength: 2 }), fc.nat(4));
  const cases = fc.record({
    builders: fc.array(fc.constantFrom(...BUILDERS, StringParser(), StringParser().valueSet(['"a"', "'a'"])), {
      minLength: 1,
      maxLength: 3,
    }),
    options: fc.record({
      delimiter: fc.constantFrom(",", ";", " ", "\t"),
      quote: fc.constantFrom("'", false),
      escape: fc.constant("\\"),
      comment: fc.constantFrom("#", "é", "1"),
      maxRecordLength: fc.integer({ min: 10, max: 60 }),
      compile: fc.boolean(),
    }, { requiredKeys: ["delimiter"] }),
    rows: fc.array(fc.tuple(fc.tuple(cell, cell, cell), fc.constantFrom("\n", "\n", "\r\n", "\r")), { minLength: 20 }),
  });
  const property = fc.asyncProperty(cases, async ({ builders, options, rows }) => {
    const quote = options.quote || '"';
    const text = rows.map(([cells, lineEnd]) =>
      cells.slice(0, builders.length).map(([text, luck]) => luck === 0 ? quote + text + quote : text)
        .join(options.delimiter) + lineEnd
    ).join("");
    const columns = builders.map((builder, index) => [`c${index}`, builder]);
    const parser = RowParser(columns, { ...options, header: false, detect: false });
    const byCharacter = parser.stream(ReadableStream.from([...text]));
    const whole = parser.parse(text);
    const shown = (result) => plain({ ...result });
    assert.deepEqual([...whole].map(shown), await Array.fromAsync(byCharacter, shown));
    assert.deepEqual(whole.report, byCharacter.report);
  });
  await fc.assert(property, { seed: 7, numRuns: 400 });
});

rowTest("rows are read alike where quoted numbers or long cells make the byte walk step aside", (RowParser) => {
  const lines = (count, line) => Array.from({ length: count }, (_, index) => line(index)).join("");
  const text = lines(9000, (id) => `"${id}",é\n`) + lines(200, (id) => `${id},${"é".repeat(9000)}\n`) +
    lines(150_000, (id) => `${id},😀\n`);
  const results = [...RowParser({ id: IntegerParser(), name: StringParser() }).parse(`id,name\n${text}`)];
  assert.equal(results.map(({ value }) => `${value.id},${value.name}\n`).join(""), text.replaceAll('"', ""));
  assert.equal(results.at(-1).line, 159_201);
});

rowTest("a callback does not run on a line that turns out to have a cell too many", (RowParser) => {
  const seen: number[] = [];
  const parser = RowParser({ a: IntegerParser().addFunc((value) => seen.push(value)), b: IntegerParser() });
  assert.deepEqual([...parser.parse("a,b\n1,1\n2,2\n3,3,3\n4\n5,5")].map(({ ok }) => ok), [
    true,
    true,
    false,
    false,
    true,
  ]);
  assert.deepEqual(seen, [1, 2, 5]);
});

test("a table too wide to compile is interpreted", async () => {
  const names = Array.from({ length: 200 }, (_, index) => `c${index}`);
  const line = (last: string) => [...names.keys()].with(-1, last as never).join();
  const parser = RowParser(names.map((name) => [name, IntegerParser().notNull()]));
  const seen = await watchingGeneratedCode(async () => {
    const { rows, report } = await parser.read([names.join(), line("1"), line("2"), line("x")].join("\n"));
    assert.deepEqual(rows.map((row) => [row.c150, row.c199]), [[150, 1], [150, 2]]);
    assert.deepEqual(report.counts, [{ column: "c199", code: "INVALID_FORMAT", count: 1 }]);
  });
  assert.equal(seen.made, 0);
});
