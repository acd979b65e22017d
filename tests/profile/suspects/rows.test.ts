import assert from "node:assert/strict";
import { test } from "node:test";
import { assertFindsAll, day, draws, times, warningsIn } from "./support.ts";

const CITIES = "Leeds York Bath Derby Exeter Oxford Bristol Durham Preston Swindon Luton Dover".split(" ");
const HEADER = ["id", "postcode", "city", "amount"];
const ROWS = times(240, (at) => [1000 + at, `LS${10 + at % 24}`, CITIES[at % 12], 10 + at * 7 % 83]);

const summaryOf = (warnings) => warnings.map(({ line, path, code, message }) => [line, ...path, code, message]);

test("a repeated key, row and header are suspect, and the first of each is not", async () => {
  assert.deepEqual(await warningsIn(HEADER, ROWS), []);
  const rows = [...ROWS.with(99, ROWS[99].with(0, 1003)), ROWS[7], HEADER];
  assert.deepEqual(summaryOf(await warningsIn(HEADER, rows)), [
    [101, "id", "REPEATED_VALUE", '"1003" is on line 5 too: 240 of 242 values are different'],
    [242, "REPEATED_ROW", "The row repeats line 9: all its cells are the same, where other rows differ"],
    [243, "REPEATED_HEADER", "The row repeats the header: its cells are the columns' names"],
  ]);
});

test("a repeat is suspect in any column of unique codes, whatever its name", async () => {
  const rows = times(200, (at) => [at + 1, CITIES[at % 12], `X${100000 + at * 7919 % 90001}`]);
  const warnings = await warningsIn(["id", "city", "passport"], rows.with(150, [151, "York", rows[3][2]]));
  assert.deepEqual(warnings.map(({ line, path, context }) => [line, ...path, context.firstLine]), [[
    152,
    "passport",
    5,
  ]]);
});

test("a repeated row is suspect where several columns are the key together", async () => {
  const rows = times(600, (at) => [CITIES[at % 12], 1970 + Math.floor(at / 12), at % 5 ? 0 : at]);
  const warnings = await warningsIn(["city", "year", "cases"], [...rows, rows[1]]);
  assert.deepEqual(warnings.map(({ line, code }) => [line, code]), [[602, "REPEATED_ROW"]]);
});

test("a repeated row is suspect where two columns are the key and others follow from them", async () => {
  const below = draws(3);
  const rows = times(600, (at) => {
    const [city, sold] = [CITIES[at % 12], 1 + below(40)];
    return [1970 + Math.floor(at / 12), city, city.length, sold, sold * city.length];
  });
  const warnings = await warningsIn(["year", "city", "price", "sold", "revenue"], [...rows, rows[1]]);
  assert.deepEqual(warnings.map(({ line, code }) => [line, code]), [[602, "REPEATED_ROW"]]);
});

test("repeats are no alarm in a foreign key, in measurements, or among few and coarse columns", async () => {
  const below = draws(2);
  const orders = times(300, (at) => [at + 1, 1 + below(2000), (below(90000) / 100).toFixed(2)]);
  assert.deepEqual(await warningsIn(["id", "customer_id", "total"], orders), []);
  const answers = times(100, () => [CITIES[below(12)], 18 + below(40), ["yes", "no"][below(2)]]);
  assert.ok(new Set(answers.map(String)).size < answers.length);
  assert.deepEqual(await warningsIn(["city", "age", "agrees"], answers), []);
});

test("one postcode with two cities is a conflict", async () => {
  const [warning, ...others] = await warningsIn(HEADER, ROWS.with(48, ROWS[48].with(2, "York")));
  assert.deepEqual(summaryOf([warning, ...others]), [
    [
      50,
      "city",
      "CONFLICTING_VALUE",
      '"York" disagrees with other rows: 9 of 10 rows with "LS10" in "postcode" have "Leeds" here',
    ],
  ]);
  assert.deepEqual(warning.context, { matching: 9, total: 10, column: "postcode", suggestion: "Leeds" });
});

for (const percent of [5, 15, 30]) {
  test(`a dependency that ${percent}% of the rows break is still seen`, async () => {
    const below = draws(percent);
    const clean = times(1200, (at) => [at + 1, `LS${10 + at % 60}`, CITIES[at % 12]]);
    const dirty = clean.map((row) => below(100) < percent ? row.with(2, CITIES[below(12)]) : row);
    await assertFindsAll(["id", "postcode", "city"], clean, dirty, 0.98);
  });
}

test("sources that disagree about one thing, copy each other and leave gaps are found out", async () => {
  const below = draws(3);
  const header = ["source", "isbn", "title", "published", "pages"];
  const book = (at: number) => [`Title ${at * 7919 % 9973}`, day(at * 11), 100 + at * 7];
  const clean = times(
    1200,
    (at) => [`shop ${at % 20}`, `B-${1000 + Math.floor(at / 20)}`, ...book(Math.floor(at / 20))],
  );
  const rates = times(180, () => below(5) * 9);
  const dirty = clean.map((row, at) =>
    row.map((cell, slot) => {
      if (slot < 2) return cell;
      const key = Math.floor(at / 20);
      if (below(100) < rates[3 * key + slot - 2]) return book(key + 60 * (1 + below(4) % 3))[slot - 2];
      return below(100) < 10 ? "" : cell;
    })
  );
  const warnings = await assertFindsAll(header, clean, dirty, 0.95);
  assert.deepEqual(new Set(warnings.map(({ code }) => code)), new Set(["CONFLICTING_VALUE", "MISSING_VALUE"]));
});

test("one column is enough where each source reports each thing once, unless it is a price", async () => {
  const below = draws(11);
  const [header, rates] = [["source", "train", "leaves"], times(100, () => below(4) * 10)];
  const minutes = times(1200, (at) => 300 + 7 * Math.floor(at / 12));
  const reported = minutes.map((right, at) => right + (below(100) < rates[Math.floor(at / 12)] ? 2 : 0));
  const rowsOf = (cells: unknown[]) =>
    cells.map((cell, at) => [CITIES[at % 12], `T-${100 + Math.floor(at / 12)}`, cell]);
  const clock = (minute: number): string => new Date(minute * 60_000).toISOString().slice(11, 16);
  const warnings = await warningsIn(header, rowsOf(reported.map(clock)));
  const faults = reported.filter((minute, at) => minute !== minutes[at]).length;
  const right = warnings.filter(({ line }) => reported[line - 2] !== minutes[line - 2]).length;
  assert.ok(right >= 0.85 * faults && right >= 0.9 * warnings.length, `${right} of ${faults}, in ${warnings.length}`);
  assert.deepEqual(await warningsIn(["shop", "product", "price"], rowsOf(reported)), []);
});

test("a correlation, a namesake and a price that varies are no conflicts", async () => {
  const below = draws(4);
  const tables = {
    correlation: (
      at: number,
    ) => [CITIES[at % 12], ["bus", "car", "train"][(at + Number(below(100) < at % 12 * 4)) % 3]],
    namesake: (at: number) => [CITIES[at % 12], at % 72 === 0 ? "Ontario" : `County ${at % 12}`],
    change: (at: number) => [`P-${at % 40}`, 10 + at % 40 * 3 + Number(at > 900)],
    offer: (at: number) => [`P-${at % 40}`, 10 + at % 40 * 3 - Number(below(4) === 0)],
    "no value": (at: number) => [`P-${at % 40}`, at % 4 ? `Maker ${at % 40}` : ""],
  };
  for (const [name, make] of Object.entries(tables)) {
    const warnings = await warningsIn(["id", "one", "other"], times(1200, (at) => [at + 1, ...make(at)]));
    assert.deepEqual(summaryOf(warnings).slice(0, 3), [], name);
  }
});

test("the districts of a region are no rivals", async () => {
  const below = draws(10);
  const rows = times(1200, (at) => {
    const district = 3 * (at % 12) + Math.max(0, below(7) - 4);
    return [at + 1, CITIES[at % 12], `D-${10 + district}`, `Ward ${100 + district}`];
  });
  assert.deepEqual(await warningsIn(["id", "region", "district", "name"], rows), []);
});

test("swapped and shifted words are suspect in both columns", async () => {
  const below = draws(5);
  const header = ["id", "city", "status", "note"];
  const clean = times(600, (at) => [at + 1, CITIES[below(12)], ["open", "closed", "on hold"][below(3)], "none"]);
  const swapped = clean.map((row, at) => at % 11 ? row : [row[0], row[2], row[1], row[3]]);
  const [warning] = await assertFindsAll(header, clean, swapped);
  assert.equal(warning.code, "MISPLACED_VALUE");
  assert.match(warning.message, /^"on hold" may belong in "status": \d+ rows have it there, and \d+ here$/);
  await assertFindsAll(header, clean, clean.map((row, at) => at % 30 ? row : [row[0], row[2], "", row[3]]));
});

test("columns that share their words are no alarm", async () => {
  const below = draws(6);
  const answer = (percent: number): string => below(100) < percent ? "Yes" : "No";
  const rows = times(
    600,
    (at) => [at + 1, answer(90), answer(10), CITIES[below(1 + below(12))], CITIES[11 - below(1 + below(12))]],
  );
  assert.deepEqual(await warningsIn(["id", "drives", "smokes", "from", "to"], rows), []);
});
