// Faults that fill much of a column, or of every column.
import assert from "node:assert/strict";
import { test } from "node:test";
import { assertFindsAll, cycle, day, draws, times, warningsAmong } from "./support.ts";

const NAMES = [
  "northern rail depot",
  "harbour street works",
  "kingsway logistics",
  "old mill supplies",
  "eastfield farm",
];

/** Spoils so many percent of the cells, in any of the ways. */
function assertFindsAmong(cells: string[], percent: number, spoilers: ((cell: string) => string)[], header = "x") {
  const below = draws(percent);
  const clean = cells.map((cell, at) => [at + 1, cell]);
  const dirty = cells.map((cell, at) => [at + 1, below(100) < percent ? spoilers[below(spoilers.length)](cell) : cell]);
  return assertFindsAll(["n", header], clean, dirty);
}

const SLIPS: Record<string, (cell: string, at: number, letter: string) => string> = {
  "a replaced letter": (cell, at, letter) => cell.slice(0, at) + letter + cell.slice(at + 1),
  "an inserted letter": (cell, at, letter) => cell.slice(0, at) + letter + cell.slice(at),
  "a dropped character": (cell, at) => cell.slice(0, at) + cell.slice(at + 1),
};

for (const [name, slip] of Object.entries(SLIPS)) {
  test(`${name} in 5% of every column is found in words, codes and numbers`, async () => {
    const below = draws(7);
    const header = ["site", "zip", "phone", "country", "active", "part", "share", "age"];
    const clean = times(1000, (at) => {
      const site = at % 40;
      return [
        `${NAMES[site % 5]} ${["north", "south", "east", "west", "upper", "lower", "inner", "outer"][site % 8]}`,
        String(10007 + site * 2111),
        String(2025550100 + site * 104729),
        ["de", "fr", "gb"][site % 3],
        site % 4 ? "yes" : "no",
        `${["bolt", "nut", "hinge"][at % 3]}-${1 + at % 7}`,
        `${60 + below(40)}%`,
        `${10 + below(80)} years`,
      ];
    });
    const dirty = clean.map((row) =>
      row.map((cell) => below(100) < 5 ? slip(cell, below(cell.length), "jqkvz"[below(5)]) : cell)
    );
    // A dropped digit may leave a number that is as good.
    await assertFindsAll(header, clean, dirty, name.includes("dropped") ? 0.75 : 0.98);
  });
}

test("several slips in one value, and a wrong digit in a repeated code, are found where such slips are many", async () => {
  const below = draws(8);
  const slip = (cell: string): string => SLIPS["a replaced letter"](cell, below(cell.length), "q");
  await assertFindsAmong(cycle(NAMES, 600), 5, [(cell) => slip(slip(slip(cell)))]);
  const codes = cycle(times(12, (at) => String(100003 + at * 71993)), 600);
  await assertFindsAmong(
    codes,
    4,
    [1, 3, 5].map((at) => (cell) => SLIPS["a replaced letter"](cell, at, String(below(10)))),
    "account_no",
  );
});

test("units and signs on much of a column are each suspect", async () => {
  const amounts = times(600, (at) => String(8 + at % 25));
  const units = [" oz", " oz.", " OZ", " ounces"].map((unit) => (cell: string) => cell + unit);
  for (const percent of [30, 70, 90]) await assertFindsAmong(amounts, percent, units);
  await assertFindsAmong(amounts.map((cell) => `0.0${cell}`), 45, [(cell) => `${cell}%`]);
  await assertFindsAmong(
    amounts.map((cell) => `${cell} oz`),
    45,
    units.slice(1).map((add) => (cell) => add(cell.slice(0, -3))),
  );
});

test("where a unit has no usual spelling, none is taken to be right", async () => {
  const warnings = await warningsAmong(times(100, (at) => `${1 + at % 9} ${["kg", "KG", "kgs", "kg."][at % 4]}`));
  assert.equal(warnings.length, 100);
  assert.match(
    warnings[0].message,
    /^"1 kg" has a unit with no usual spelling: 100 of 100 numbers have it in one of 4 ways/,
  );
});

test("dates and times in several formats are suspect, but for the commonest", async () => {
  const formats = ["$3/$2/$1", "$3.$2.$1", "$1/$2/$3", "$2-$3-$1"];
  const spoilers = formats.map((format) => (cell: string) => cell.replace(/(\d+)-(\d+)-(\d+)/, format));
  for (const percent of [20, 70]) await assertFindsAmong(times(600, day), percent, spoilers);
  await assertFindsAmong(times(600, (at) => `${1 + at % 12}:${10 + at % 49} p.m.`), 40, [
    (cell) => cell.replace(" p.m.", "PM"),
    (cell) => cell.replace(" p.m.", ""),
    (cell) => `2024-03-01 ${cell}`,
    (cell) => `about ${cell}`,
  ]);
});

test("many spellings of null are each suspect, a blank too", async () => {
  const nulls = ["", "NULL", "null", "N/A", "-", "?", "missing"].map((text) => () => text);
  await assertFindsAmong(times(600, (at) => String(at % 70)), 35, nulls);
  await assertFindsAmong(cycle(NAMES, 600), 35, nulls);
});

test("lost zeros are found, even if none is left", async () => {
  const zips = times(600, (at) => String(1001 + at * 157).padStart(5, "0"));
  const warnings = await warningsAmong(zips.map((zip) => String(Number(zip))), "zip");
  assert.deepEqual(warnings.map(({ context }) => context.suggestion), zips.filter((zip) => zip[0] === "0"));
});

test("several kinds of fault that fill much of a column are all found", async () => {
  const anywhere = [() => "#REF!", () => "n/a", () => "?"];
  await assertFindsAmong(times(600, (at) => `${20 + at % 60}.5`), 50, [
    ...anywhere,
    () => "-999",
    (cell) => cell.replace(".", ","),
    (cell) => `${cell} kg`,
    (cell) => `l${cell.slice(1)}`,
  ]);
  await assertFindsAmong(times(600, day), 50, [
    ...anywhere,
    () => "45320",
    () => "1900-01-01",
    () => "2024-02-30",
    () => "soon",
  ]);
  await assertFindsAmong(cycle(NAMES, 600), 40, [
    ...anywhere,
    (cell) => cell.toUpperCase(),
    (cell) => `${cell}Ã©`,
    (cell) => cell.slice(1),
    (cell) => cell.replace("l", "ll"),
  ]);
});
