// Each type with its notations and checks, and cells on both sides of every edge that a loop has.
import fc from "fast-check";
import * as tamis from "@tamis/tamis";

const { BigIntParser, BooleanParser, DateParser, DatetimeParser, DecimalParser, FieldParser } = tamis;
const { FloatParser, IntegerParser, StringParser, TimeParser } = tamis;

const pieces = (list: string, maxLength: number) =>
  fc.string({ unit: fc.constantFrom(...list.split("|")), minLength: 1, maxLength });

/** Changes, drops or adds one character. `/` and `:` are the neighbours of the digits. */
const damaged = (texts) =>
  fc.tuple(texts, fc.nat(), fc.nat(1), fc.constantFrom(..."0123569/:.,-+ TZe\u00a0", "")).map((
    [text, at, drop, sign],
  ) => text.slice(0, at % (text.length + 1)) + sign + text.slice(at % (text.length + 1) + drop));

const digits = (most: number) => pieces("0|0|1|2|5|9", most);

const SIGNS = {
  "parentheses": ["(#)"],
  "trailing-minus": ["#-", "# +"],
  "unicode-minus": ["−#"],
  "DR": ["# CR", "#DR"],
};

function numerals({ decimal, thousands, unit, negative }) {
  const mark = decimal ?? (thousands === "." ? "," : ".");
  const whole = fc.oneof(digits(3), digits(17), fc.constantFrom("9007199254740993", "999999999999999", "0", "100"));
  const groups = fc.array(fc.constantFrom("000", "234"), { maxLength: thousands ? 5 : 0 });
  const groupMark = fc.constantFrom(thousands, ...{ " ": "\u00a0\u202f", "'": "’" }[thousands] ?? "");
  const fraction = fc.option(fc.oneof(digits(3), digits(18), fc.constant("0000001")), { freq: 2 });
  const exponent = fc.constantFrom(...Array(12).fill(""), "e2", "E-07", "e+30", "e-320", "e309");
  const signs = fc.constantFrom("#", ...SIGNS[negative] ?? []);
  return fc.tuple(
    fc.constantFrom("", "", "", "-", "-", "+"),
    whole,
    groups,
    groupMark,
    fraction,
    exponent,
    fc.nat(3),
    signs,
  ).map(
    ([sign, whole, groups, groupMark, fraction, exponent, place, signed]) => {
      const number = sign + [whole, ...groups].join(groupMark) + (fraction === null ? "" : mark + fraction) + exponent;
      return signed.replace(
        "#",
        unit ? [number, unit + number, `${number} ${unit}`, `-${unit}${number}`][place] : number,
      );
    },
  );
}

const WHOLE_NOTATIONS = [
  {},
  { thousands: "," },
  { thousands: " " },
  { unit: "€" },
  { thousands: ".", unit: "kg" },
  { negative: "parentheses", unit: "€" },
  { negative: "trailing-minus", thousands: " " },
  { negative: "unicode-minus" },
  { negative: "DR", unit: "R" },
];
const NOTATIONS = [...WHOLE_NOTATIONS, { decimal: "," }, { impliedScale: 2 }, { impliedScale: 16 }, {
  decimal: ",",
  thousands: "'",
}];

const numberCases = [
  ...WHOLE_NOTATIONS.flatMap((notation) => [[IntegerParser, notation], [BigIntParser, notation]]),
  ...NOTATIONS.flatMap((notation) => [[FloatParser, notation], [DecimalParser, notation]]),
].map(([Parser, notation]) => ({
  Parser,
  notation,
  cells: numerals(notation),
  checks: [
    (builder) => builder.range(-5, 100),
    (builder) => builder.minValue(0),
    (builder) => builder.valueSet([0, 1, 100]),
    (builder) => builder.maxScale?.(2).maxValue("1.00000000000000000001") ?? builder.maxValue(999999999999999),
  ],
}));

const days = fc.constantFrom("2024-02-29", "2023-02-28", "1999-12-31", "0001-01-01", "2024-03-31", "2024-10-27");
const clocks = fc.constantFrom("00:00", "02:30:00", "14:30:15", "14:30:15.25", "23:59:59.999999999", "14:30:15,5");
const offsets = fc.constantFrom("", "", "Z", "+05:30", "-0800", "+01:00[Europe/Paris]");
const joined = (...parts) => fc.tuple(...parts).map((texts) => texts.join(""));
const datetimes = joined(days, fc.constantFrom("T", " "), clocks, offsets);

const temporalCases = [
  [DateParser, {}, days, "2024-02-29"],
  [
    DateParser,
    { formats: ["%d.%m.%Y", "%m.%d.%Y"] },
    fc.constantFrom("29.02.2024", "1.1.2001", "03.04.2024"),
    "2024-02-29",
  ],
  [DateParser, { formats: "%e %b %y" }, fc.constantFrom("29 Feb 24", "1  sept 69", "1\u00a0May 68"), "2024-02-29"],
  [DateParser, { formats: "%Y年%m月%d日" }, fc.constant("2024年2月29日"), "2024-02-29"],
  [TimeParser, {}, clocks, "14:30:15"],
  [TimeParser, { formats: "%I:%M %p" }, fc.constantFrom("2:30 PM", "12:00 am"), "14:30"],
  [DatetimeParser, {}, datetimes, "2024-02-29T14:30:15Z"],
  [DatetimeParser, { timeZone: "Europe/Paris" }, datetimes, "2024-02-29T14:30:15.25+01:00"],
  [
    DatetimeParser,
    { formats: "%m/%d/%Y %H:%M" },
    fc.constantFrom("2/29/2024 9:05", "12/31/1969 23:59"),
    "2024-02-29T09:05Z",
  ],
].map(([Parser, notation, cells, bound]) => ({
  Parser,
  notation,
  cells,
  checks: [
    (builder) => builder.minValue(bound),
    (builder) => builder.maxValue(bound),
    (builder) => builder.valueSet([bound]),
  ],
}));

const texts = pieces('a|a|B|1|é|e\u0301|😀| |\u00a0|\u3000|"|,|\n|=|-|#|\\|\x01|\x85|\ud800|\ufffd|\t', 4);

const otherCases = [
  ...[StringParser, FieldParser].map((Parser) => ({
    Parser,
    cells: texts,
    checks: [
      (builder) => builder.pipe(tamis.validators.length(2, 3)),
      (builder) => builder.valueSet(["a", "é", 'a"', 'a""', "\ufffd", "😀"]),
      (builder) => builder.pipe(tamis.validators.matchesRegex(/^[a"]+$/)),
      ...[/^\w\b|B$/, /^[^a]\S$/i, /(.)\1/, /^a{2}|#(?=a)/m, /^.$/u, /^\p{Lu}/u, /a{,/].map((regex) => (builder) =>
        builder.pipe(tamis.validators.matchesRegex(regex))
      ),
      (builder) => builder.valueSet(["a", "B", "aa"]).pipe(tamis.validators.minLength(1)).valueSet(["aa", "a"]),
      (builder) => builder.addFunc((text) => text.toUpperCase()).valueSet(["A", "AB"]),
    ],
  })),
  ...[{}, { trueValues: ["sí", 'a"'], falseValues: ["true"] }].map((notation) => ({
    Parser: BooleanParser,
    notation,
    cells: fc.constantFrom("true", "false", "N", "1", "tRUE", "sí", 'a"'),
    checks: [(builder) => builder.valueSet([true])],
  })),
];

/** A builder, and a column of cells for it. */
export const loopCases = fc.oneof(...[numberCases, temporalCases, otherCases].map((cases) => fc.constantFrom(...cases)))
  .chain(({ Parser, notation, cells, checks }) =>
    fc.record({
      options: fc.constantFrom({}, {}, {}, { trim: false }, { nullValues: ["1", "a", "NA"] }, { enforceType: false }),
      check: fc.constantFrom((builder) => builder, (builder) => builder.notNull(), ...checks),
      cells: fc.array(
        fc.oneof(cells, cells, damaged(cells), cells.map((cell) => ` ${cell}\u2003`), fc.constantFrom("", "NA")),
        { minLength: 30, maxLength: 40 },
      ),
    }).map(({ options, check, cells }) => ({ builder: check(Parser({ ...notation, ...options })), cells }))
  );

const JSON_LITERAL = /^(?:-?(?:0|[1-9]\d*)(?:\.\d+)?(?:e\d+)?|true|false)$/;

/** Each gives a file with the columns `n` and `cell`. */
export const FILES = {
  csv: (cells) =>
    `n,cell\n${
      cells.map((cell, n) => `${n},${/[",\n]/.test(cell) ? `"${cell.replaceAll('"', '""')}"` : cell}\n`).join("")
    }`,
  jsonl: (cells) =>
    cells.map((cell, n) => `{"n":${n},"cell":${JSON_LITERAL.test(cell) ? cell : JSON.stringify(cell || null)}}\n`).join(
      "",
    ),
  array: (cells) =>
    `[\n${cells.map((cell, n) => ` {\n  "n": ${n},\n  "cell": ${JSON.stringify(cell)}\n }`).join(",\n")}\n]`,
};
