import assert from "node:assert/strict";
import { test } from "node:test";
import fc from "fast-check";
import { profile } from "@tamis/tamis";
import { LayoutRanges } from "../../src/profile/batch/layout_ranges.ts";
import { Screen } from "../../src/profile/batch/screen.ts";
import { Mark } from "../../src/profile/batch/cells.ts";
import { ColumnSurvey } from "../../src/profile/column_survey.ts";

/** Runs the body with every cell that is new to its column left to the survey. */
async function withoutScreens(body) {
  const [{ mark }, { drop }] = [Screen.prototype, LayoutRanges.prototype];
  LayoutRanges.prototype.drop = () => true;
  Screen.prototype.mark = ({ marks }) => marks.fill(Mark.left);
  try {
    return await body();
  } finally {
    Screen.prototype.mark = mark;
    LayoutRanges.prototype.drop = drop;
  }
}

const two = (number: number) => String(number).padStart(2, "0");
const day = (n: number) => `${2000 + n % 25}-${two(1 + n % 12)}-${two(1 + n % 28)}`;

/** How a column's usual cells are made from a number, and the cells that may hide among them. */
const COLUMNS: [(n: number) => string, string[]][] = [
  [(n) => `${n}`, ["0123", "+1234567", "1,234", "1.250", "-0", "1e3", "5.90123E+12", "9007199254740993", "(12)", "x"]],
  [(n) => `${n % 1000}.${n % 997}`, ["-012.5", "012.5", "1.200", "950", "0.30000000000000003", "1e-400", "1,5", "5%"]],
  [(n) => `${1 + n % 999},${100 + n % 900}`, ["1,5", "1,234,567", "1.234,5", "1,23,456", "999,999"]],
  [(n) => `${Math.sqrt(n)}`, ["0.30000000000000003", "999.00000000000000000001", "999", "999.00000000000000000002"]],
  [(n) => `1000000000000${100_000 + n}`, ["1000000000000099999", "9007199254740991", "0.5"]],
  [(n) => `${n % 100}%`, ["0", "7", "0.0", "-1.5%"]],
  [(n) => `$${n}.${two(n % 100)}`, ["($5.00)", "-$5.00", "5.00-", "$1,234.00", "5 €"]],
  [day, ["2024-01-01 10:00", "2024-1-5", "2023-02-29", "1999-12-31", "2030-01-01T00:00Z"]],
  [(n) => `${day(n)} 10:00:${two(n % 60)}`, ["2024-1-5 10:00:00", "2024-01-05T10:00:00", "2024-01-05 10:00:00 -0700"]],
  [(n) => `2024-01-01T00:00:00.${n}Z`, ["2024-01-01T00:00:00", "2024-01-01T01:00:00.999999+01:00"]],
  [(n) => `${1 + n % 12}/${1 + n % 11}/${1900 + n % 125}`, ["13/1/2000", "1/13/2000", "1/1/2000 8:00", "1/1/1800"]],
  [(n) => `${two(n % 24)}:${two(n % 59)}`, ["1:05 PM", "23:59:59.5", "24:00"]],
];

const columns = fc.constantFrom(...COLUMNS).chain(([usual, odd]) =>
  fc.tuple(fc.nat(), fc.array(fc.tuple(fc.nat(399), fc.constantFrom(...odd, "", "NA")), { maxLength: 3 })).map(
    ([seed, planted]) => {
      const cells = Array.from({ length: 400 }, (_, row) => usual((seed + row * 7919) % 100_003));
      for (const [row, cell] of planted) cells[row] = cell;
      return cells;
    },
  )
);

const table = (cells: string[]) => `n\tx\n${cells.map((cell) => `a\t${cell}\n`).join("")}`;
const JSON_NUMBER = /^-?(?:0|[1-9]\d*)(?:\.\d+)?(?:e[+-]?\d+)?$/i;
const jsonLines = (cells: string[]) =>
  cells.map((cell) => `{"x":${JSON_NUMBER.test(cell) ? cell : JSON.stringify(cell)}}\n`).join("");

test("the screens hide no cell that would change the profile", { timeout: 60_000 }, async () => {
  const property = fc.asyncProperty(columns, fc.constantFrom(table, table, jsonLines), async (cells, write) => {
    assert.deepEqual(await profile(write(cells)), await withoutScreens(() => profile(write(cells))));
  });
  await fc.assert(property, { seed: 13, numRuns: 400 });
});

/** A `9` is any digit, and a `#` one of a number that counts up. A layout may hold cells that the survey must see. */
const LAYOUTS = [
  ["9999", "-999", "+9999999", "#####", "-####"],
  ["9.999", "999", "9,999", "99.99", "#.###"],
  ["$9,999.99", "($999.99)", "$999", "9999", "-$9.99"],
  ["99.9%", "###%", "9.99", "#.##"],
  ["9.999 €", "999 €", "9.999,99 €"],
  ["9999999999999999", "999999999999999", "1700000000#####", "9.99e999", "9.99999E+19", "99:99"],
];

test("the ranges hide no cell that would change the profile", { timeout: 120_000 }, async () => {
  // Each run of rows has one layout, and digits that are mostly zeros or are any.
  const runsOf = (layouts) => fc.array(fc.tuple(fc.constantFrom(...layouts), fc.boolean()), { maxLength: 3 });
  const files = fc.constantFrom(...LAYOUTS).chain((layouts) =>
    fc.tuple(fc.constantFrom(...layouts), runsOf(layouts), fc.nat(), fc.constantFrom(table, table, jsonLines))
  );
  const property = fc.asyncProperty(files, async ([first, runs, seed, write]) => {
    let state = seed + 1;
    const digit = (least) => least + (state = state * 48_271 % 0x7fffffff) % (10 - least);
    const cellOf = (layout, row, hasZeros) =>
      layout.replace(/9/g, () => hasZeros && digit(0) < 6 ? 0 : digit(1))
        .replace(/#.*#/, (run) => {
          const digits = [...String(hasZeros ? row : row + 1111).padStart(5, "0")];
          return run.replace(/#/g, (_, at) => digits.at(at - run.length));
        });
    const cells = [[first, false], ...runs].flatMap(([layout, hasZeros], at) =>
      Array.from({ length: at === 0 ? 1100 : 150 }, (_, row) => cellOf(layout, row, hasZeros))
    );
    assert.deepEqual(await profile(write(cells)), await withoutScreens(() => profile(write(cells))));
  });
  await fc.assert(property, { seed: 13, numRuns: 150 });
});

test("a number within the range of its layout is still seen if it is news", async () => {
  const times = (count, make) => Array.from({ length: count }, (_, n) => make(n));
  const columns = [
    [times(1100, (n) => `${n}%`), times(99, (n) => `${n}`.padStart(2, "0")), /"01" has no "%"/],
    [times(3000, (n) => n === 0 ? "950" : `${1 + n % 9}.${101 + 2 * (n % 443)}`), ["5.200"], /may be a decimal mark/],
  ];
  for (const [usual, later, note] of columns) {
    assert.match((await profile(table([...usual, ...later]))).columns[1].note, note);
  }
  const tiny = [...times(3000, (n) => `${1 + n % 9}.${n % 7}e-${100 + n % 97}`), "5.5e-999"];
  assert.equal((await profile(table(tiny))).columns[1].type, "decimal");
});

test("the screens keep most cells from becoming strings", async () => {
  const { take } = ColumnSurvey.prototype;
  let made = 0;
  ColumnSurvey.prototype.take = function (cells, lineOf) {
    take.call(this, cells, (row) => (made++, lineOf(row)));
  };
  try {
    for (const [usual] of COLUMNS) {
      made = 0;
      await profile(table(Array.from({ length: 12_000 }, (_, row) => usual(row * 7919 % 100_003))));
      assert.ok(made > 0 && made < 200, `${usual(12)}: ${made}`);
    }
  } finally {
    ColumnSurvey.prototype.take = take;
  }
});

test("texts are counted and ordered as strings are, however they come", async () => {
  const texts = fc.string({ unit: fc.constantFrom(...'ab"é\uff21😀\\\n'), maxLength: 6 });
  const property = fc.asyncProperty(fc.array(texts, { minLength: 30, maxLength: 120 }), async (cells) => {
    const values = cells.map((cell) => cell.trim()).filter((cell) => cell !== "").sort();
    const wanted = [cells.length - values.length, new Set(values).size, values[0], values.at(-1)];
    const sources = [
      `n,x\n${cells.map((cell) => `a,"${cell.replaceAll('"', '""')}"\n`).join("")}`,
      cells.map((x) => JSON.stringify({ n: 1, x })).join("\n"),
      [["n", "x"], ...cells.map((cell) => ["a", cell])],
    ];
    for (const source of sources) {
      const { nulls, distinct, min, max } = (await profile(source)).columns[1];
      assert.deepEqual([nulls, distinct, min, max], wanted);
    }
  });
  await fc.assert(property, { seed: 13, numRuns: 100 });
});

test("a JSON number counts once, however many zeros end it and wherever it stands", async () => {
  const numbers = ["1.50", "1.5", "2.0", "2", "20", "0.0000001", "0.00000010", "0.000001", "0.0", "0"];
  const [column] = (await profile(jsonLines([...numbers, ...numbers, ...numbers]))).columns;
  assert.deepEqual([column.distinct, column.examples], [6, ["1.5", "2", "20", "1e-7", "0.000001"]]);
});

test("a cell that makes its row malformed keeps that row out of a batch", async () => {
  const cells = Array.from({ length: 40 }, (_, row) => row === 20 ? "9".repeat(5000) : `${row}`);
  const { rows, columns: [{ nulls, max }], report } = await profile(jsonLines(cells));
  assert.deepEqual([rows, nulls, max, report.issues[0].line], [39, 0, 39, 21]);
});

test("the file's room for distinct values is shared out row by row", { timeout: 60_000 }, async () => {
  const lines = Array.from({ length: 8400 }, (_, row) => Array(60).fill(`v${row}`).join(","));
  const { columns } = await profile(lines.join("\n"), { header: false });
  assert.deepEqual(columns.map(({ distinct }) => distinct), columns.map((_, slot) => slot < 20 ? 8334 : 8333));
  assert.deepEqual([columns[59].distinctCapped, columns[59].max], [true, "v999"]);
});

test("a quoted cell that spans whole rows gets its note without a schema too", async () => {
  const rows = "0\tplain\n".repeat(20);
  const { notes } = await profile(`id\ttext\n${rows}1\t"Hi\n2\tplain\n3\tpipe 5"\n${rows}`);
  assert.match(notes.find(({ code }) => code === "QUOTED_ROWS").message, /lines 22 to 24/);
});
