import assert from "node:assert/strict";
import { test } from "node:test";
import { check } from "recheck";
import { profile, toTypeScript } from "@tamis/tamis";
import { checked } from "../support.ts";
import { csvOf, jsonOf, strictly, times } from "./support.ts";

const two = (number) => String(number).padStart(2, "0");
const fileOf = (cells, header = "x") => csvOf([["n", header], ...cells.map((cell, at) => [at % 7, cell])]);
const COUNTRIES = ["France", "Germany", "Portugal"];

/** A column's usual values, its faults, and the builder that tells them apart. */
const CASES = {
  integers: [(n) => n * 7 % 90, ["1O", "n/a", "#REF!"], "IntegerParser().notNull()"],
  "an E among digits": [(n) => n * 7 % 900, ["7E5", "4x1"], "IntegerParser().notNull()"],
  floats: [(n) => `${n % 50}.5`, ["1,5", "12 kg", ""], 'FloatParser({ decimal: "." }).notNull()'],
  "an E in a fraction": [(n) => `${n % 50}.5`, ["5.4E849"], "FloatParser().notNull()"],
  "decimal commas": [(n) => `${n % 50},25`, ["x"], 'FloatParser({ decimal: "," }).notNull()'],
  money: [(n) => `$${n % 50}.50`, ["€3.50", "free"], 'DecimalParser({ unit: "$" }).notNull()'],
  units: [(n) => `${8 + n % 9} oz`, ["12 oz.", "12 ounce"], 'IntegerParser({ unit: "oz" }).notNull()'],
  dates: [(n) => `2024-03-${two(1 + n % 28)}`, ["2024-02-30", "45123"], "DateParser().notNull()"],
  "local dates": [(n) => `${two(1 + n % 28)}/03/2024`, ["03/25/2024"], 'formats: ["%d/%m/%Y", "%Y-%m-%d"]'],
  "ISO among local dates": [(n) => `${two(1 + n % 28)}/03/2024`, ["2024-03-25"], '{ formats: "%d/%m/%Y" }'],
  phones: [(n) => `${200 + n}-555-${1000 + n}`, ["20-555-1000"], "regexMatch(/^\\d{3}-\\d{3}-\\d{4}$/)"],
  times: [(n) => `${two(n % 24)}:30`, ["noon"], "TimeParser().notNull()"],
  booleans: [(n) => n % 3 ? "yes" : "no", ["yse"], "BooleanParser().notNull()"],
  sets: [(n) => COUNTRIES[n % 3], ["Germny", "germany"], '.valueSet(["France", "Germany", "Portugal"])'],
  codes: [(n) => `A${"BCD"[n % 3]}-${two(n % 60)}`, ["AB12", "ab-12"], "regexMatch(/^[A-Z]{2}-\\d{2}$/)"],
  "padded codes": [(n) => `0${2100 + n % 80}`, ["2134"], "regexMatch(/^\\d{5}$/)"],
  emails: [(n) => `user${n % 90}@example.com`, ["user.example.com"], "StringParser().notNull().email()"],
};

for (const [name, [usual, faults, builder]] of Object.entries(CASES)) {
  test(`a strict schema rejects just the faults: ${name}`, async () => {
    const cells = times(300, usual);
    assert.deepEqual((await strictly(fileOf(cells))).rejected, []);
    const places = faults.map((_, at) => 1 + 140 * at);
    places.forEach((place, at) => cells[place] = faults[at]);
    const { rejected, module, found } = await strictly(fileOf(cells));
    assert.deepEqual(rejected, places);
    assert.ok(module.includes(builder), module);

    const [plain, { type }] = [(await checked(fileOf(cells))).columns[1], found.columns[1]];
    assert.equal(plain.strictType, plain.type === type ? undefined : type);
  });
}

test("a comment gives the evidence", async () => {
  const { module } = await strictly(fileOf([...times(1200, (n) => n % 50), "1O", "1O", "l2"]));
  assert.match(module, /\/\/ 1,200 of 1,203 values are whole numbers, unlike "1O" and "l2"\.\n {2}x: Integer/);
});

test("a comment does not break a quoted value", async () => {
  const faults = ["to be agreed with the buyer", "ask the shop on the corner"];
  const { module } = await strictly(fileOf([...times(300, (n) => n % 50), ...faults]));
  for (const fault of faults) assert.ok(module.includes(`"${fault}"`), module);
});

test("faults may fill three tenths of a column", async () => {
  const columns = [
    [(n) => `$${n}.50`, (n) => [`€${n}.50`, `$${n}.50*`, "free"][n % 3]],
    [(n) => `user${n}@example.com`, (n) => `user${n} at example.com`],
  ];
  for (const [usual, odd] of columns) {
    const { rejected } = await strictly(fileOf(times(300, (n) => n % 10 < 7 ? usual(n) : odd(n))));
    assert.deepEqual(rejected, times(300, (n) => n).filter((n) => n % 10 >= 7));
  }
});

test("a frequent second unit, a plural and a magnitude are no faults", async () => {
  const columns = [
    (n) => `${1 + n} ${n % 3 ? "kg" : "lb"}`,
    (n) => n % 10 ? `${2 + n % 7} hours` : "1 hour",
    (n) => `${1 + n}${n % 10 ? "K" : "M"}`,
  ];
  for (const cellAt of columns) assert.deepEqual((await strictly(fileOf(times(300, cellAt)))).rejected, []);
});

test("yes and no in several spellings are booleans, but not beside a third answer alone", async () => {
  const answers = (others) => times(200, (n) => n % 5 ? ["yes", "no"][n % 2] : others[n / 5 % others.length]);
  const cells = answers(["Y", "N", "maybe", "yse"]);
  const { found, rejected } = await strictly(fileOf(cells));
  assert.equal(found.columns[1].type, "boolean");
  assert.deepEqual(rejected, times(200, (n) => n).filter((n) => /maybe|yse/.test(cells[n])));
  assert.deepEqual((await strictly(fileOf(answers(["maybe"])))).rejected, []);
});

test("the patterns that it writes take linear time", async () => {
  const codes = [
    (n) => `R-${10 + n}`,
    (n) => `${(46_656 + 997 * n).toString(36).toUpperCase()}-${100 + n}`,
    (n) => `${100 + n}${"AB7"[n % 3]}${"C4"[n % 2]}`,
    (n) => `AB+${100 + n}+0${n % 9}`,
  ];
  for (const code of codes) {
    const { pattern } = (await strictly(fileOf([...times(200, code), "so-so, or worse"]))).found.columns[1].rules;
    assert.ok(pattern, code(7));
    assert.equal((await check(pattern, "", { timeout: null })).status, "safe", pattern);
  }
});

test("a large set is listed only where that rejects a misspelling", async () => {
  const names = ["North", "South", "East", "West", "Upper", "Lower", "Central", "Outer"]
    .flatMap((side) => ["Harbour", "Valley", "Forest", "Meadow", "Ridge"].map((place) => `${side} ${place}`));
  const cells = times(800, (n) => names[n % names.length]);
  assert.equal((await strictly(fileOf(cells))).found.columns[1].rules.valueSet, undefined);
  const { found, rejected } = await strictly(fileOf(cells.with(300, "North Harbuor")));
  assert.deepEqual([found.columns[1].rules.valueSet, rejected], [names.toSorted(), [300]]);
});

test("a key is unique, and a column that often repeats is none", async () => {
  const ids = times(100, (n) => 1000 + n);
  const keyed = (ids) => strictly(csvOf([["id", "name"], ...ids.map((id) => [id, "x"])]));
  assert.deepEqual((await keyed(ids.with(60, 1004))).rejected, [60]);
  assert.deepEqual((await keyed(ids.map((id, at) => at % 12 === 1 ? id - 1 : id))).rejected, []);
});

test("weak evidence makes no rule", async () => {
  const rulesOf = async (cells) => (await strictly(fileOf(cells))).found.columns[1].rules;
  const none = { required: true, evidence: [] };
  assert.deepEqual(await rulesOf(times(300, (n) => COUNTRIES[Math.floor(n / 100)])), none, "sorted");
  assert.deepEqual(await rulesOf(times(12, (n) => COUNTRIES[n % 3])), none, "few rows");
  assert.deepEqual(await rulesOf(times(300, () => "France")), none, "one value");
  assert.deepEqual(await rulesOf([...times(300, (n) => COUNTRIES[n % 3]), "Norway"]), none, "a rare value");
  assert.equal((await rulesOf(times(80, (n) => `R-${10 + n}`))).pattern, "^[A-Z]-\\d+$");
});

test("nulls that are the column's habit stay, and a far value passes", async () => {
  const { rejected, module } = await strictly(fileOf(times(300, (n) => n % 10 ? n === 7 ? 9e9 : n % 40 : "NA")));
  assert.deepEqual(rejected, []);
  assert.match(module, /x: IntegerParser\(\{ nullValues: \["NA"\] \}\),/);
  assert.deepEqual((await strictly(fileOf(times(300, (n) => n % 10 ? n % 40 : "")))).rejected, []);
});

test("a rare stand-in is rejected, and never read as null", async () => {
  const ages = times(300, (n) => 20 + n % 50);
  for (const write of [fileOf, (cells) => jsonOf(cells.map((x) => ({ x, inner: { x } })))]) {
    const { rejected, module } = await strictly(write(ages.with(7, -999)));
    assert.deepEqual(rejected, [7]);
    assert.match(module, /x: IntegerParser\(\{ nullValues: \["-999"\] \}\)\.notNull\(\)/);
  }
  const often = ages.map((age, at) => at % 10 ? age : -999);
  const optional = ages.map((age, at) => at % 10 ? age : "").with(7, -999);
  for (const cells of [often, optional]) assert.doesNotMatch((await strictly(fileOf(cells))).module, /nullValues/);
});

test("what a plain profile will not guess, a strict one does not either", async () => {
  const { found, rejected } = await strictly(fileOf([...times(99, (n) => `0${1 + n % 9}/0${1 + n % 7}/2024`), "soon"]));
  assert.equal(found.columns[1].type, "string");
  assert.match(found.columns[1].note, /day and month/);
  assert.deepEqual(rejected, [99]);
});

test("reading options, positions and odd headers carry over", async () => {
  const signed = fileOf([...times(60, (n) => n % 2 ? `(${n}.50)` : n % 3 ? `${n}.25` : "void"), "x"]);
  assert.deepEqual((await strictly(signed, { negative: "parentheses", nullValues: ["void"] })).rejected, [60]);
  const fixed = times(40, (n) => `${n === 30 ? "1O" : two(10 + n % 9)}abc`).join("\n");
  assert.deepEqual((await strictly(fixed, { widths: [2, 3] })).rejected, [30]);
  const lines = times(90, (n) => `ab${n === 30 ? "Germny" : COUNTRIES[n % 3]}`).join("\n");
  const { module } = await strictly(lines, { widths: [2, 8], header: false });
  assert.match(module, /89 of 90 values are in this set, unlike "Germny"/);
  const unnamed = csvOf([["a", "", "a"], ...times(40, (n) => ["t", n === 5 ? "x" : n % 9, n === 9 ? "y" : n % 9])]);
  assert.deepEqual((await strictly(unnamed)).rejected, [5, 9]);
});

test("in JSON, a stray of another type is rejected, and numbers in quotes stay text", async () => {
  const rows = times(60, (n) => ({ n: n === 3 ? "many" : n % 9, on: n === 8 ? "maybe" : n % 2 === 0, s: `${n % 30}` }));
  const { found, rejected } = await strictly(jsonOf(rows));
  assert.deepEqual(found.columns.map(({ type }) => type), ["integer", "boolean", "string"]);
  assert.deepEqual(rejected, [3, 8]);
});

test("a fault is found past the values that are kept, and a stream is read once", async () => {
  const text = fileOf(times(60_000, (n) => n === 59_001 ? "12x" : `${n}.5`));
  assert.deepEqual((await strictly(text)).rejected, [59_001]);
  const streamed = await profile(new Blob([text]).stream(), { strict: true });
  assert.equal(streamed.columns[1].type, "float");
  assert.equal((await profile(text)).columns[1].strictType, "float");
});

test("a plain profile does not name a column that only begins with numbers", async () => {
  const found = await profile(fileOf(times(5000, (n) => n < 1500 ? n : "some words")));
  assert.equal(found.columns[1].strictType, undefined);
  assert.doesNotMatch(toTypeScript(found), /strict/);
});

test("strict is true or false, and a file without rows has no rules to speak of", async () => {
  await assert.rejects(profile("a\n1\n", { strict: "yes" }), { name: "TypeError", message: /strict/ });
  assert.match((await strictly("a,b\n")).module, /a: StringParser\(\), \/\/ no values/);
  assert.deepEqual((await strictly("a,b\nx,NA\ny,NA\n")).rejected, []);
});
