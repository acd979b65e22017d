import assert from "node:assert/strict";
import { test } from "node:test";
import { Decimal } from "decimal.js";
import fc from "fast-check";
import {
  BigIntParser,
  BooleanParser,
  ConstantParser,
  DateParser,
  DatetimeParser,
  DecimalParser,
  FloatParser,
  IntegerParser,
  parsers,
  RowParser,
  StringParser,
  TimeParser,
} from "@tamis/tamis";

const RUNS = { seed: 20240131, numRuns: 150 };

const PIECES = [
  ...`a Z é 日 😀 1.200 1,200 , ; | " ' \\ # // = - + @ { } [ ] {} {"a":1} \`\`\` sep=; NA %PDF- || id`.split(" "),
  ...[" ", "\t", "\n", "\r", "\r\n", "\0", "\x1a", "\ufeff", "\u00a0"],
];
const anyText = fc.array(fc.constantFrom(...PIECES), { minLength: 1, maxLength: 4 }).map((pieces) => pieces.join(""))
  .filter((text) => text.trim() !== "" && text.trim() !== "NA");
const text = anyText.map((text) => text.trim());
const oneLine = text.filter((text) => !/[\r\n]/.test(text));
const thousandths = fc.integer({ min: -999_999, max: 999_999 }).map((count) => count / 1000);
const float = fc.oneof(fc.double({ noNaN: true, noDefaultInfinity: true }), thousandths);
const decimal = fc.oneof(
  thousandths.map((value) => new Decimal(value)),
  fc.tuple(fc.bigInt(-(10n ** 25n), 10n ** 25n), fc.nat(12)).map(([digits, scale]) =>
    new Decimal(`${digits}e-${scale}`)
  ),
);
const isoText = fc.date({ min: new Date("0001-01-02"), max: new Date("9999-12-30"), noInvalidDate: true })
  .map((date) => date.toISOString());
const date = isoText.map((text) => parsers.parseDate(text.slice(0, 10)).unwrap());
const time = isoText.map((text) => parsers.parseTime(text.slice(11, -1)).unwrap());
const datetime = fc.tuple(isoText, fc.constantFrom("Z", "+05:30", "-08:00"))
  .map(([text, offset]) => parsers.parseDatetime(text.replace("Z", offset)).unwrap());

/** Each kind of column, with the values that it can give. */
const KINDS = [
  [StringParser, {}, text],
  [StringParser, { trim: false }, anyText],
  [StringParser, { quoted: '"' }, text],
  [IntegerParser, {}, fc.maxSafeInteger()],
  [IntegerParser, { thousands: ".", nullValues: ["-1", "0"] }, fc.integer({ min: -2, max: 2 })],
  [BigIntParser, {}, fc.bigInt()],
  [FloatParser, {}, float],
  [FloatParser, { allowNonFinite: true }, fc.oneof(float, fc.constantFrom(NaN, Infinity, -Infinity, -0))],
  [FloatParser, { decimal: "," }, float],
  [FloatParser, { impliedScale: 2 }, float],
  [DecimalParser, {}, decimal],
  [DecimalParser, { thousands: "." }, decimal],
  [DecimalParser, { impliedScale: 3, decimal: "," }, decimal],
  [BooleanParser, {}, fc.boolean()],
  [BooleanParser, { trueValues: ["ja"], falseValues: ["nein"] }, fc.boolean()],
  [DateParser, {}, date],
  [TimeParser, {}, time],
  [DatetimeParser, { timeZone: "Europe/Paris" }, datetime],
];
const FIXED_KINDS = [
  [StringParser, {}, oneLine],
  ...KINDS.slice(3),
  [DateParser, { formats: "%d%m%Y" }, date],
  [DatetimeParser, { formats: "%d/%m/%Y %H:%M:%S.%f %z" }, datetime],
];

function tables(kinds, maxLength = 5) {
  return fc.array(fc.constantFrom(...kinds), { minLength: 1, maxLength }).chain((chosen) => {
    const row = fc.tuple(...chosen.map(([, , values]) => fc.option(values, { freq: 4 })))
      .map((values) => Object.fromEntries(values.map((value, index) => [`c${index}`, value])));
    return fc.tuple(fc.constant(chosen), fc.array(row, { minLength: 1, maxLength: 5 }));
  });
}

function columnsOf(kinds, place = (_index) => ({})) {
  return Object.fromEntries(kinds.map(([builder, own], index) => [`c${index}`, builder({ ...own, ...place(index) })]));
}

/** Tells Temporal values and Decimals apart, which `deepEqual` does not do everywhere. */
function comparable(row) {
  return Object.entries(row).map(([name, value]) => [name, value instanceof Object ? { text: String(value) } : value]);
}

async function assertReadsBack(parser, rows, writeOptions, readOptions = {}) {
  const written = [...parser.write(rows, writeOptions)].join("");
  const back = await parser.read(new TextEncoder().encode(written), readOptions);
  assert.deepEqual(back.report.issues, [], written);
  assert.deepEqual(back.rows.map(comparable), rows.map(comparable), written);
}

test("delimited output reads back equal, with its dialect detected", async () => {
  const delimiter = fc.constantFrom(",", ";", "\t", "|");
  await fc.assert(
    fc.asyncProperty(tables(KINDS), delimiter, fc.boolean(), async ([kinds, rows], delimiter, header) => {
      const parser = RowParser({ ...columnsOf(kinds), tag: ConstantParser("x") }, { header, nullValues: ["NA"] });
      await assertReadsBack(parser, rows.map((row) => ({ ...row, tag: "x" })), { delimiter, escapeFormulas: false });
    }),
    RUNS,
  );
});

test("any text reads back equal in a declared dialect", async () => {
  const dialect = fc.record({
    delimiter: fc.constantFrom(",", "||", " ", "a"),
    quote: fc.constantFrom('"', "'"),
    escape: fc.constantFrom("\\"),
    comment: fc.constantFrom("#", "//", "Z"),
    header: fc.boolean(),
  }, { requiredKeys: [] });
  await fc.assert(
    fc.asyncProperty(tables([KINDS[0], KINDS[2]], 3), dialect, async ([kinds, rows], dialect) => {
      await assertReadsBack(RowParser(columnsOf(kinds), dialect), rows, { escapeFormulas: false });
    }),
    RUNS,
  );
});

test("JSON output reads back equal, and every line is JSON", async () => {
  await fc.assert(
    fc.asyncProperty(tables(KINDS), async ([kinds, rows]) => {
      const parser = RowParser(columnsOf(kinds), { nullValues: ["NA"] });
      await assertReadsBack(parser, rows, { format: "json" });
      for (const line of parser.write(rows, { format: "json" })) {
        assert.deepEqual(Object.keys(JSON.parse(line)), Object.keys(rows[0]));
      }
    }),
    RUNS,
  );
});

test("fixed-width output reads back equal", async () => {
  const widthUnit = fc.constantFrom("characters", "bytes");
  await fc.assert(
    fc.asyncProperty(tables(FIXED_KINDS), widthUnit, fc.boolean(), async ([kinds, rows], widthUnit, header) => {
      const place = (index) => ({ start: 3 + 90 * index, end: 92 + 90 * index });
      const columns = { id: IntegerParser({ start: 1, end: 2 }), ...columnsOf(kinds, place) };
      await assertReadsBack(RowParser(columns, { widthUnit, header }), rows.map((row, id) => ({ id, ...row })), {});
    }),
    RUNS,
  );
});
