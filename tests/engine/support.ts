// Random columns of built-in types and checks, with cells on both sides of every edge.
import fc from "fast-check";
import * as tamis from "@tamis/tamis";

const { BigIntParser, BooleanParser, DateParser, DatetimeParser, DecimalParser, FieldParser } = tamis;
const { FloatParser, IntegerParser, StringParser, TimeParser, validators } = tamis;

const ATOMS = [
  "a",
  "B",
  "1",
  "-",
  " ",
  ",",
  '"',
  ".",
  "\\d",
  "\\w",
  "\\S",
  "\\s",
  "\\.",
  "[a-c]",
  "[^a,]",
  "[^]",
  "é",
  "😀",
];
const QUANTIFIERS = ["", "", "", "?", "*", "+", "{2}", "{0,2}", "{2,}", "+?"];
const RARER_TERMS = ["\\b", "(?=a)", "(?!a)", "(?<!1)", "(a)\\1", "^", "$", "\\u{61}", "a{", "\\p{L}", "\\cJ"];

const { choice } = fc.letrec((tie) => ({
  term: fc.oneof(
    { maxDepth: 2 },
    { weight: 20, arbitrary: fc.tuple(fc.constantFrom(...ATOMS), fc.constantFrom(...QUANTIFIERS)) },
    {
      weight: 4,
      arbitrary: fc.tuple(fc.constantFrom("(", "(?:"), tie("choice"), fc.constantFrom(")", ")?", "){1,2}")),
    },
    fc.tuple(fc.constantFrom(...RARER_TERMS)),
  ).map((parts) => parts.join("")),
  choice: fc.array(fc.array(tie("term"), { maxLength: 3 }).map((terms) => terms.join("")), {
    minLength: 1,
    maxLength: 2,
  })
    .map((choices) => choices.join("|")),
}));

export const regexes = fc.tuple(
  fc.constantFrom("^", "^", ""),
  choice,
  fc.constantFrom("$", "$", ""),
  fc.constantFrom("", "", "u", "i", "iu", "s", "m", "g", "y"),
).map(([opening, body, closing, flags]) => {
  try {
    return new RegExp(opening + body + closing, flags);
  } catch {
    return /a/;
  }
});

const limits = fc.oneof(
  fc.integer({ min: -130, max: 130 }),
  fc.constantFrom(0, 1, -1, 0.5, -0.5, 9.99, 999, 1000, 1e15, -1e15, 1e15 - 1, 1e21),
);
const ranges = fc.tuple(limits, limits, fc.constantFrom("min", "max", "range", "none"));

const within = ([a, b, kind], builder, own = (bound) => bound) => {
  const [low, high] = (a <= b ? [a, b] : [b, a]).map(own);
  if (kind === "range") return builder.range(low, high);
  return kind === "min" ? builder.minValue(low) : kind === "max" ? builder.maxValue(high) : builder;
};
const safeInteger = (bound) => Math.trunc(Math.min(bound, 1e15));

const notations = fc.constantFrom({}, {}, { decimal: "," }, { thousands: "." }, { impliedScale: 2 }, { unit: "kg" });
const days = fc.constantFrom("0000-01-01", "2023-12-31", "2024-02-29", "2024-03-01", "2024-10-19", "9999-12-31");

const NUMBERS = "0 -0 1 7 007 -1 99 100 120 131 999 1000 0.5 -0.5 9.99 10.00 1.250 1,5 1. .5 +1 1e3 1x 999999999999999"
  .split(" ");
const DAYS = "2024-02-28 2024-02-29 2023-02-29 2024-04-30 2024-04-31 2024-12-31 2024-13-01 2024-10-19 2024-1-1".split(
  " ",
);
const UUIDS = ["4-8", "1-8", "4-c"].map(([version, _, variant]) =>
  `0123abCD-0000-${version}000-${variant}000-00000000000f`
);
const TEXTS = [
  "a",
  "US",
  "aB1",
  "a b",
  "a,1",
  'a"',
  "a\nb",
  "a\r\nb",
  "é",
  "e\u0301",
  "😀😀",
  "配送",
  "“a”",
  "Total",
  "#1",
];

/** Each is a function from a builder's options to the builder, with cells for it. */
const kinds = fc.oneof(
  fc.tuple(fc.nat(3), fc.nat(4)).map((
    [least, more],
  ) => [(at) => StringParser(at).minLength(least).maxLength(least + more), TEXTS]),
  regexes.map((regex) => [(at) => StringParser(at).regexMatch(regex), [...TEXTS, "1", "aa", "B", "a-1"]]),
  fc.subarray([...TEXTS, " a", "", "a|b"], { minLength: 1 }).map((
    words,
  ) => [(at) => StringParser(at).valueSet(words), TEXTS]),
  ranges.map((range) => [(at) => within(range, IntegerParser(at), safeInteger), NUMBERS]),
  ranges.map((range) => [(at) => within(range, BigIntParser(at), (bound) => BigInt(Math.trunc(bound))), NUMBERS]),
  fc.tuple(ranges, notations).map((
    [range, notation],
  ) => [(at) => within(range, FloatParser({ ...at, ...notation })), NUMBERS]),
  fc.tuple(ranges, notations, fc.nat(3)).map((
    [range, notation, scale],
  ) => [(at) => within(range, DecimalParser({ ...at, ...notation })).maxScale(scale), NUMBERS]),
  fc.tuple(days, days, fc.constantFrom("min", "max", "range", "none")).map((
    range,
  ) => [(at) => within(range, DateParser(at)), [...DAYS, "03/04/2024"]]),
  fc.constantFrom(undefined, "Europe/Paris").map((timeZone) => [
    (at) => DatetimeParser({ ...at, timeZone }),
    ["2024-01-31T14:30:00Z", "2024-03-31 02:30", "2024-01-31T23:59:60Z", "2024-01-31T14:30:00.25-05:00", "20240131"],
  ]),
  fc.constantFrom(
    [StringParser, TEXTS],
    [FieldParser, TEXTS],
    [(at) => StringParser(at).email(), ["a@b.co", "a.b+c@d-e.f.org", "a@b", "a..b@c.de", "a@xn--a.com", "a@b.1"]],
    [(at) => StringParser(at).uuid(), UUIDS],
    [(at) => StringParser(at).uuid({ version: 4 }), UUIDS],
    [(at) => FieldParser(at).pipe(validators.maxLength(2)), NUMBERS],
    [(at) => StringParser(at).minValue("5"), NUMBERS],
    [(at) => IntegerParser(at).valueSet([1, 7]), NUMBERS],
    [(at) => IntegerParser(at).pipe(validators.minimum(0.5)), NUMBERS],
    [(at) => IntegerParser(at).pipe(validators.minimum("0")), NUMBERS],
    [(at) => IntegerParser(at).pipe(validators.maxLength(5)), NUMBERS],
    [(at) => DecimalParser(at).minValue("1.00000000000000000001"), NUMBERS],
    [BooleanParser, ["true", "false", "N", "1", "tRUE", "maybe"]],
    [(at) => BooleanParser(at).valueSet([true]), ["true", "false"]],
    [(at) => BooleanParser({ ...at, trueValues: ["sí", "a.b"] }), ["sí", "a.b", "axb", "true", "false"]],
    [TimeParser, ["14:30", "14:30:15.5", "24:00", "23:59:60"]],
  ),
  fc.subarray(["%d/%m/%Y", "%m/%d/%Y", "%Y%m%d", "%d.%m.%Y.", "%Y-%d-%m", "%Y-%m-%d"], { minLength: 1, maxLength: 2 })
    .map((formats) => [(at) => DateParser({ ...at, formats }), ["31/01/2024", "03/04/2024", "20240229", ...DAYS]]),
);

const FOR_ANY_KIND = ["", " ", "n/a", " 1 ", "\t1", "\u00a0", "\u3000a", "\u2003", "'1'", "\0", "a\rb", "```"];

export const columns = fc.record({
  kind: kinds,
  notNull: fc.boolean(),
  options: fc.record({
    trim: fc.constantFrom(true, true, true, false),
    quoted: fc.constantFrom(undefined, undefined, undefined, undefined, "'"),
    nullValues: fc.constantFrom(undefined, undefined, ["n/a", "0", "é", "true"]),
    enforceType: fc.constantFrom(true, true, true, false),
  }),
}).map(({ kind: [make, cells], notNull, options }) => ({
  build: (place = {}) => notNull ? make({ ...options, ...place }).notNull() : make({ ...options, ...place }),
  cells: [...cells, ...FOR_ANY_KIND],
}));
