import assert from "node:assert/strict";
import { test } from "node:test";
import fc from "fast-check";
import {
  BigIntParser,
  BooleanParser,
  ConstantParser,
  DateParser,
  DatetimeParser,
  DecimalParser,
  FieldParser,
  FloatParser,
  fromTableSchema,
  IntegerParser,
  parsers,
  RowParser,
  StringParser,
  success,
  TimeParser,
  toTableSchema,
  validators,
} from "@tamis/tamis";

function fieldOf(column) {
  const { name: _, ...field } = toTableSchema(RowParser({ x: column })).fields[0];
  return field;
}

/** Asserts that the column, and the column that its Table Schema gives, both take the good cells and no bad one. */
function assertSameVerdicts(column, good, bad) {
  const parser = RowParser({ x: column });
  for (const each of [parser, fromTableSchema(JSON.parse(JSON.stringify(toTableSchema(parser))))]) {
    assert.deepEqual([...good, ...bad].filter((cell) => each.parseRow([cell]).ok), good);
  }
}

test("a table is stated with its keys and missing values, under its headers", () => {
  const parser = RowParser({
    id: IntegerParser({ column: "Order ID", description: "Ours" }).notNull().range(1, 99),
    code: StringParser({ nullValues: ["-"] }).unique().valueSet(["a", "b"]),
    at: TimeParser(),
    rest: FieldParser(),
  }, { nullValues: ["NA"], primaryKey: "id", uniqueKeys: [["id", "at"]] });
  assert.deepEqual(toTableSchema(parser), {
    $schema: "https://datapackage.org/profiles/2.0/tableschema.json",
    fields: [
      {
        name: "Order ID",
        type: "integer",
        description: "Ours",
        constraints: { required: true, minimum: 1, maximum: 99 },
      },
      { name: "code", type: "string", constraints: { unique: true, enum: ["a", "b"] }, missingValues: ["", "-"] },
      { name: "at", type: "time" },
      { name: "rest", type: "any" },
    ],
    fieldsMatch: "subset",
    missingValues: ["", "NA"],
    primaryKey: ["Order ID"],
    uniqueKeys: [["Order ID", "at"]],
  });
});

test("bounds are JSON numbers where that is exact, and else text in the field's format", () => {
  assert.deepEqual(fieldOf(DecimalParser({ thousands: "." }).range("0.01", "1.00000000000000000001")), {
    type: "number",
    decimalChar: ",",
    groupChar: ".",
    constraints: { minimum: 0.01, maximum: "1,00000000000000000001" },
  });
  assert.deepEqual(fieldOf(BigIntParser().maxValue(2n ** 64n)).constraints, { maximum: "18446744073709551616" });
  assert.deepEqual(fieldOf(DateParser({ formats: "%Y%m%d" }).minValue("2024-01-02")).constraints, {
    minimum: "20240102",
  });
  assert.deepEqual(fieldOf(FloatParser().range(0, Infinity).minValue(2)).constraints, { minimum: 2 });
});

test("the Table Schema judges cells as the column does", () => {
  const words = ["true", "T", "Yes", "y", "ON", "1", "False", "f", "NO", "n", "off", "0"];
  assertSameVerdicts(BooleanParser(), words, ["maybe"]);
  assertSameVerdicts(BooleanParser({ trueValues: ["ja"] }), ["JA", "no"], ["yes"]);
  assertSameVerdicts(FloatParser({ unit: "€", decimal: "," }).maxValue(2), ["€1,5"], ["€2,5"]);
  assertSameVerdicts(DatetimeParser().minValue("2024-01-01T12:00+01:00"), ["2024-01-01T11:00:00Z"], [
    "2024-01-01T10:00:00Z",
  ]);
  assertSameVerdicts(StringParser().email().maxLength(6), ["a@b.co"], ["a@", "ab@b.co"]);
  assertSameVerdicts(StringParser().url(), ["HTTPS://example.com/"], ["ftp://example.com/"]);
  const [v4, v1] = ["123e4567-e89b-42d3-a456-426614174000", "123e4567-e89b-12d3-a456-426614174000"];
  assertSameVerdicts(StringParser().uuid({ version: 4 }), [v4], [v1]);
  assertSameVerdicts(IntegerParser().pipe(validators.minimum(1).and(validators.maximum(2))), ["1", "2"], ["0", "3"]);
});

test("a regular expression becomes a pattern for the whole value", () => {
  assert.equal(fieldOf(StringParser().regexMatch(/^[A-Z]{2}-\d+$/)).constraints.pattern, "[A-Z]{2}-[0-9]+");
  const regexes = [
    /^a/,
    /a$/,
    /a.b/,
    /a.b/s,
    /^a|b$/,
    /^(?:a|1)+?$/,
    /^[\w$^]\$?$/,
    /^[^\d[]\/\u00e9?/,
    /\W\D/,
    /^(?<n>a{1,2}?)\.$/,
  ];
  const texts = fc.array(fc.constantFrom(..."ab1_$^[/é.\n٢"), { minLength: 1, maxLength: 3 })
    .map((signs) => signs.join("").trim()).filter((text) => text !== "");
  for (const regex of regexes) {
    const parser = fromTableSchema(toTableSchema(RowParser({ x: StringParser().regexMatch(regex) })));
    fc.assert(fc.property(texts, (text) => parser.parseRow([text]).ok === regex.test(text)), { seed: 7, numRuns: 500 });
  }
  for (const regex of [/a/i, /^a$/m, /a(?=b)/, /(?<!a)b/, /(a)\1/, /\ba/, /(^a)/, /[\D]/, /a[^]/, new RegExp("[]")]) {
    assert.throws(
      () => fieldOf(StringParser().regexMatch(regex)),
      /step "pattern": XML Schema's patterns/,
      String(regex),
    );
  }
});

test("fieldsMatch follows extraColumns, optional and header", () => {
  const fixed = { a: StringParser() };
  const loose = { a: StringParser().notNull(), b: StringParser({ optional: true }) };
  const matchOf = (columns, options) => toTableSchema(RowParser(columns, options)).fieldsMatch;
  assert.equal(matchOf(fixed, { extraColumns: "reject" }), "equal");
  assert.equal(matchOf(fixed, { header: false }), "exact");
  assert.equal(matchOf(loose, {}), "partial");
  assert.equal(matchOf(loose, { extraColumns: "reject" }), "superset");
  assert.throws(() => matchOf({ ...loose, c: StringParser() }, {}), /column "c": Table Schema lets every nullable/);
});

test("one TypeError names all that a Table Schema cannot say", () => {
  const parser = RowParser({
    a: IntegerParser().notNull(1).addFunc((value) => value + 1),
    b: DecimalParser({ impliedScale: 2 }).maxScale(2),
    c: DatetimeParser({ formats: ["%Y%m%d", "%d/%m/%Y"], timeZone: "Europe/Paris" }),
    d: StringParser({ column: ["d", "D2"], quoted: "'" }).minValue("a").regexMatch(/a/).regexMatch(/b/),
    e: ConstantParser("x"),
    f: parsers.parseUuid,
    g: IntegerParser({ enforceType: false }).pipe(IntegerParser().minValue(1)),
  }, { foreignKeys: [{ columns: "a", references: [1] }] }).rule(success);
  assert.throws(() => toTableSchema(parser), {
    name: "TypeError",
    message: [
      "Cannot state this RowParser as a Table Schema:",
      'column "a": Table Schema has no defaults',
      'column "a", step "addFunc": Table Schema has no conversions',
      'column "b": Table Schema has no impliedScale',
      'column "b", step "maxScale": Table Schema has no such check',
      'column "c": Table Schema has no second format and no timeZone',
      'column "d": Table Schema has no quoted option',
      'column "d": Table Schema has no second header for a field',
      'column "d", step "minimum": Table Schema has bounds only on numbers, dates and times',
      'column "d", step "pattern": Table Schema has only one pattern for a field',
      'column "e": Table Schema has no constants',
      'column "f": Table Schema cannot say what a bare step does: use a builder',
      'column "g", step "integer": Table Schema has no conversions',
      'foreign key on "a": Table Schema needs the name of a resource, and the parser has only its keys',
      "rule 1: Table Schema has no cross-field rules",
    ].join("\n- "),
  });
  assert.throws(() => toTableSchema({}), TypeError);
});
