// bun bench/suspects/run.mjs [--held-out] [--untouched] [--list] [TABLE...]
import process from "node:process";
import { parseArgs } from "node:util";
import { loadTable, TABLES } from "./tables.mjs";
import { alarmsIn, trialsOn } from "./trials.mjs";

const flag = { type: "boolean" };
const { values: flags, positionals: names } = parseArgs({
  args: process.argv.slice(2),
  options: { "held-out": flag, "untouched": flag, "list": flag },
  allowPositionals: true,
});
const chosen = TABLES.filter(({ name, isHeldOut }) =>
  names.length > 0 ? names.includes(name) : isHeldOut === Boolean(flags["held-out"])
);

const sum = (items, valueOf) => items.reduce((total, item) => total + valueOf(item), 0);
const percent = (part, whole, digits = 1) => `${(100 * part / whole).toFixed(digits)}%`;

function printRow(label, trials) {
  const [planted, found] = [sum(trials, ({ planted }) => planted), sum(trials, ({ found }) => found)];
  const wrong = sum(trials, ({ wrong }) => wrong.length);
  // By trial, one lone fault weighs as much as a thousand in one column.
  const byTrial = percent(sum(trials, ({ planted, found }) => found / planted), trials.length);
  console.log(`| ${label} | ${planted} | ${percent(found, planted)} | ${byTrial} | ${percent(found, found + wrong)} |`);
}

const trials = [];
let [cells, flagged] = [0, 0];
for (const { name } of chosen) {
  const table = loadTable(name);
  const alarms = await alarmsIn(table);
  cells += table.rows.length * table.header.length;
  flagged += alarms.length;
  console.log(`${name}: ${alarms.length} alarms in ${table.rows.length * table.header.length} untouched cells`);
  for (const same of flags.list ? Map.groupBy(alarms, ({ slot, code }) => `${slot} ${code}`).values() : []) {
    const inputs = [...new Set(same.map(({ input }) => input))].slice(1, 8).join(" | ");
    console.log(`  ${same.length} in ${table.header[same[0].slot] ?? "rows"}: ${same[0].message} | ${inputs}`);
  }
  if (flags.untouched) continue;
  for await (const trial of trialsOn(table, 1 + TABLES.findIndex((other) => other.name === name) * 7919)) {
    trials.push(trial);
    const { kind, rate, planted, missed, wrong } = trial;
    if (!flags.list) continue;
    if (missed.length > 0.2 * planted) {
      console.log(`  missed ${missed.length} of ${planted}, ${kind} at ${rate}: ${JSON.stringify(missed[0])}`);
    }
    if (wrong.length > 0.2 * planted) console.log(`  ${wrong.length} wrong, ${kind} at ${rate}: ${wrong[0].message}`);
  }
}

console.log(`\nUntouched: ${flagged} alarms in ${cells} cells, ${percent(flagged, cells, 3)}\n`);
if (trials.length > 0) {
  console.log("| Fault | Planted | Found | Found, by trial | Alarms right |\n| --- | --- | --- | --- | --- |");
  for (const [kind, some] of Map.groupBy(trials, ({ kind }) => kind)) printRow(kind, some);
  for (const [rate, some] of [...Map.groupBy(trials, ({ rate }) => rate)].sort(([a], [b]) => a - b)) {
    printRow(rate === 0 ? "in one cell" : `in ${percent(rate, 1)} of a column`, some);
  }
  printRow("all", trials);
}
