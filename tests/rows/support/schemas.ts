// Random schemas and options, with files of good and bad cells for them.
import fc from "fast-check";
import * as tamis from "@tamis/tamis";

const { failure, parsers, success } = tamis;

const KINDS = {
  string: [tamis.StringParser, (b) => b.minLength(2).changeCase("upper"), ["a", "Ada", "é😀", 'a"b', "x,y", "a\nb", 5]],
  set: [tamis.StringParser, (b) => b.valueSet(["US", "é"]), ["US", "us", "é", "e\u0301", "USA"]],
  pattern: [tamis.StringParser, (b) => b.regexMatch(/^A\d$/g).maxLength(2), ["A1", "A2", "a1", "A12"]],
  integer: [tamis.IntegerParser, (b) => b.range(0, 99), ["7", "-0", "007", "100", "42.0", "1,234", "1e3", 7, 1.5, -3]],
  bigint: [tamis.BigIntParser, (b) => b.minValue(0n), ["7", "-1", "9007199254740993", 7, 1e21]],
  float: [tamis.FloatParser, (b) => b.maxValue(50), ["1.5", "-0", "12,5", "1.250", "1e2", ".5", "-", "NaN", 0.1, 99]],
  decimal: [tamis.DecimalParser, (b) => b.maxScale(1), ["1.5", "1.25", "1 234,5", "$1", 2.5]],
  boolean: [tamis.BooleanParser, (b) => b.valueSet([true]), ["true", "N", "1", "maybe", true, false, 0]],
  date: [tamis.DateParser, (b) => b.minValue("2024-02-01"), ["2024-01-31", "2024-02-29", "2023-02-29", "03/04/2024"]],
  time: [tamis.TimeParser, (b) => b.convert("%H%M"), ["14:30", "14:30:15", "25:00", "2:30 PM"]],
  datetime: [tamis.DatetimeParser, (b) => b.convert("%Y"), ["2024-01-31T14:30:00Z", "20240131", "31/01/2024 14:30"]],
  any: [tamis.FieldParser, (b) => b.pipe(parsers.parseInt), ["1", "x", 1, [1], { a: 1 }]],
  constant: [() => tamis.ConstantParser("same"), undefined, []],
  step: [() => parsers.parseInt, undefined, ["1", "x", 1]],
};
const FOR_ANY_KIND = ["", " ", "n/a", "0", "\u00a07 ", "'7'", "junk", null];

const columns = fc.record({
  kind: fc.constantFrom(...Object.keys(KINDS)),
  options: fc.record({
    trim: fc.constantFrom(true, true, false),
    quoted: fc.constantFrom(undefined, undefined, "'"),
    nullValues: fc.constantFrom(undefined, undefined, ["n/a", "0"]),
    enforceType: fc.constantFrom(true, true, true, false),
  }),
  checked: fc.boolean(),
  notNull: fc.boolean(),
  unique: fc.constantFrom(false, false, false, true),
  callback: fc.constantFrom(undefined, undefined, "passes", "fails", "throws"),
});

const options = fc.record({
  nullValues: fc.constant(["junk"]),
  shortRows: fc.constantFrom("pad", "reject"),
  extraColumns: fc.constantFrom("ignore", "reject"),
  stopOnError: fc.nat(8),
  maxIssues: fc.nat(8),
  detect: fc.boolean(),
}, { requiredKeys: [] });

const cellsOf = ({ kind }) =>
  fc.oneof(fc.constantFrom(...FOR_ANY_KIND), { weight: 4, arbitrary: fc.constantFrom("1", ...KINDS[kind][2]) });

export const schemasWithRows = fc.array(columns, { minLength: 1, maxLength: 5 }).chain((columns) =>
  fc.record({
    columns: fc.constant(columns),
    options,
    format: fc.constantFrom("delimited", "fixed-width", "json-lines", "json-array", "arrays", "objects"),
    rows: fc.array(fc.tuple(...columns.map(cellsOf)), { minLength: 1, maxLength: 8 }),
    shortRow: fc.nat(20),
  })
).filter(({ columns, format }) =>
  columns.some(({ kind }) => kind !== "constant") && !(format === "fixed-width" && columns.some(isStep))
);

const isStep = ({ kind }) => kind === "step";
const WIDTH = 22;

/** `onCall` hears of each call of a user's callback. */
export function columnsOf({ columns, format }, onCall: (name: string) => void) {
  return columns.map(({ kind, options, checked, notNull, unique, callback }, index) => {
    const name = `c${index}`;
    const [make, check] = KINDS[kind];
    const place = format === "fixed-width" ? { start: index * WIDTH + 1, end: (index + 1) * WIDTH } : {};
    let column = make({ ...options, ...place });
    if (check === undefined) return [name, column];
    if (checked) column = check(column);
    if (notNull) column = column.notNull();
    if (unique) column = column.unique();
    if (callback === undefined) return [name, column];
    return [
      name,
      column.pipe((value) => {
        onCall(name);
        if (callback === "throws") throw new Error("Thrown");
        return callback === "passes" ? success(value) : failure(["One", "Two"]);
      }),
    ];
  });
}

export function inputOf({ columns, format, rows: fullRows, shortRow }) {
  const names = columns.map((_, index) => `c${index}`);
  const rows = fullRows.map((row, index) => index === shortRow ? row.slice(0, -1) : row);
  const objects = rows.map((row) => Object.fromEntries(row.map((cell, index) => [names[index], cell])));
  const csvCell = (text) => /[",\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
  const fixedCell = (text) => text.replace("\n", " ") + " ".repeat(WIDTH - [...text].length);
  const lines = (rows, spell, between) =>
    rows.map((row) => row.map((cell) => spell(String(cell ?? ""))).join(between) + "\n").join("");
  return {
    "delimited": () => lines([names, ...rows], csvCell, ","),
    "fixed-width": () => lines(rows, fixedCell, ""),
    "json-lines": () => objects.map((object) => JSON.stringify(object)).join("\n"),
    "json-array": () => JSON.stringify(objects, null, 1),
    "arrays": () => [names, ...rows],
    "objects": () => objects,
  }[format]();
}
