// bun bench/strict.mjs [--list] [TABLE...]
// How many rows of real tables a strict schema rejects: untouched, unseen, and with faults planted in one column.
import process from "node:process";
import { parseArgs } from "node:util";
import * as tamis from "../mod.ts";
import { table as markdownTable } from "./report/markdown.mjs";
import { describeColumns } from "./suspects/columns.mjs";
import { FAULTS } from "./suspects/faults.mjs";
import { loadTable, TABLES, toCsv } from "./suspects/tables.mjs";
import { draws } from "./workloads/random.mjs";

const { values: flags, positionals: names } = parseArgs({
  args: process.argv.slice(2),
  options: { list: { type: "boolean" } },
  allowPositionals: true,
});

/** Faults are planted in the start of a longer table, which keeps a run short. */
const MOST_ROWS = 2000;
/** The share of a column that each kind fills. A schema states no range and no dependency, so those are left out. */
const RATES = {
  "letter in a number": 0.05,
  "unit on a number": 0.05,
  "impossible date": 0.05,
  "other date format": 0.05,
  "other shape": 0.05,
  "typo": 0.05,
  "other case": 0.05,
  "placeholder": 0.002,
  "blank": 0.002,
  "stand-in": 0.002,
  "repeated id": 0.002,
  "several kinds": 0.3,
};

/** The issues that the module inferred from some rows finds in others. */
async function issuesIn(header, seen, checked) {
  const found = await tamis.profile(toCsv({ header, rows: seen }), { strict: true, header: true, delimiter: "," });
  const body = tamis.toTypeScript(found)
    .replace(/^import (\{[^}]*\}) from .*/, "const $1 = tamis;").replace(/^export default/m, "return");
  const parser = new Function("tamis", body)(tamis);
  return (await parser.check(toCsv({ header, rows: checked }), { maxIssues: Infinity })).issues;
}

const indexesOf = (issues) => new Set(issues.map(({ row }) => row - 1));

const totals = new Map();

function count(measure, rows, rejected) {
  const [rowsSoFar, rejectedSoFar] = totals.get(measure) ?? [0, 0];
  totals.set(measure, [rowsSoFar + rows, rejectedSoFar + rejected]);
}

async function measureUntouched(name, { header, rows }) {
  const issues = await issuesIn(header, rows, rows);
  count("Untouched, the schema's own rows", rows.length, indexesOf(issues).size);
  for (const same of flags.list ? Map.groupBy(issues, ({ path, code }) => `${path} ${code}`).values() : []) {
    console.log(`${name}: ${same.length} in ${same[0].path}: ${same[0].message}`);
  }
  const [seen, unseen] = [rows.slice(0, rows.length >> 1), rows.slice(rows.length >> 1)];
  const rejected = indexesOf(await issuesIn(header, seen, unseen));
  count("Untouched, the second half by the first half's schema", unseen.length, rejected.size);
}

async function measurePlanted(header, rows, draw) {
  const columns = describeColumns({ header, rows }).filter(({ values }) => values.length > 0);
  const known = indexesOf(await issuesIn(header, rows, rows));
  for (const [kind, rate] of Object.entries(RATES)) {
    const fitting = columns.filter((column) => FAULTS[kind].fits(column, columns));
    if (fitting.length === 0) continue;
    const column = draw.pick(fitting);
    const spoiled = rows.map((row, index) => {
      const cell = row[column.slot];
      const isChosen = cell !== "" && draw.below(1000) < 1000 * rate;
      const fault = isChosen && FAULTS[kind].spoil(cell, column, draw, row, index);
      return typeof fault === "string" && fault !== cell ? row.with(column.slot, fault) : row;
    });
    const rejected = indexesOf(await issuesIn(header, spoiled, spoiled));
    const missed = spoiled.filter((row, index) => row !== rows[index] && !rejected.has(index));
    if (flags.list && missed.length > 0) {
      const cells = [...new Set(missed.map((row) => row[column.slot]))].slice(0, 8);
      console.log(`  missed ${missed.length} in ${header[column.slot]}, ${kind}: ${cells.join(" | ")}`);
    }
    for (const index of rows.keys().filter((index) => !known.has(index))) {
      const measure = spoiled[index] === rows[index] ? "Untouched, beside planted faults" : `${kind}, ${100 * rate}%`;
      count(measure, 1, Number(rejected.has(index)));
    }
  }
}

for (const [index, { name }] of TABLES.entries()) {
  if (names.length > 0 && !names.includes(name)) continue;
  const { header, rows } = loadTable(name);
  await measureUntouched(name, { header, rows });
  await measurePlanted(header, rows.slice(0, MOST_ROWS), draws(1 + index * 7919));
}

const lines = [...totals].sort().map(([measure, [rows, rejected]]) => [
  measure,
  rows.toLocaleString("en"),
  `${rejected.toLocaleString("en")} (${(100 * rejected / rows).toFixed(2)}%)`,
]);
console.log(markdownTable(["Rows", "Count", "Rejected"], lines));
