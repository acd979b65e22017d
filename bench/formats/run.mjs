// Usage: node bench/formats/run.mjs workbook|parquet [--runs 5]
// Times the whole process of `tamis check` against libraries that merely read the same file.
import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import process from "node:process";
import { fileURLToPath } from "node:url";
import { parseArgs } from "node:util";
import { install } from "../install.mjs";
import { BAD_ROWS, ROWS, writeParquet, writeWorkbook } from "./table.mjs";

const RACES = {
  workbook: { name: "orders.xlsx", write: writeWorkbook, peers: ["read-excel-file", "SheetJS", "ExcelJS"] },
  parquet: { name: "orders.parquet", write: writeParquet, peers: ["hyparquet"] },
};

const bin = (name) => fileURLToPath(new URL(`../../node_modules/.bin/${name}`, import.meta.url));
const RUNTIMES = {
  Bun: [bin("bun")],
  // Without its config file, Deno takes the installed package and not the source.
  Deno: [bin("deno"), "run", "-A", "--no-config", "--node-modules-dir=manual"],
};

const { values: { runs }, positionals: [raceName] } = parseArgs({
  options: { runs: { type: "string", default: "5" } },
  allowPositionals: true,
});
const race = RACES[raceName];
if (race === undefined) throw new Error(`Expected ${Object.keys(RACES).join(" or ")}`);

/** Each has its arguments, and what it must print. */
function contenders(path) {
  const grouped = ROWS.toLocaleString("en");
  return [
    {
      label: "tamis check --schema",
      args: ["check", path, "--schema", "schema.mjs"],
      says: `${BAD_ROWS} of ${grouped} rows`,
    },
    { label: "tamis check", args: ["check", path], says: `all ${grouped} rows` },
    ...race.peers.map((peer) => ({ label: peer, args: [peer, path], says: `${ROWS}\n`, isPeer: true })),
  ];
}

function measure([command, ...flags], { label, args, says }) {
  const start = performance.now();
  const { stdout, stderr } = spawnSync(command, [...flags, "child.mjs", ...args], { encoding: "utf8" });
  const seconds = (performance.now() - start) / 1000;
  if (!stdout.includes(says)) throw new Error(`${label}: expected "${says}", got ${stdout}${stderr}`);
  return { seconds, megabytes: Number(stderr.split("\n").at(-1)) * 1024 / 1e6 };
}

const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];

function report(runtime, entries) {
  const rows = entries.map(({ results, ...entry }) => ({
    ...entry,
    seconds: median(results.map(({ seconds }) => seconds)),
    megabytes: median(results.map(({ megabytes }) => megabytes)),
  }));
  const fastest = Math.min(...rows.filter(({ isPeer }) => isPeer).map(({ seconds }) => seconds));
  console.log(`\n| ${runtime} | Seconds | Against the fastest peer | Peak MB |\n| --- | --: | --: | --: |`);
  for (const { label, seconds, megabytes } of rows) {
    console.log(`| ${label} | ${seconds.toFixed(2)} | ${(seconds / fastest).toFixed(2)} | ${megabytes.toFixed(0)} |`);
  }
}

process.chdir(fileURLToPath(new URL(".", import.meta.url)));
const folder = mkdtempSync(join(tmpdir(), "tamis-bench-"));
try {
  install(folder);
  const path = join(folder, race.name);
  await race.write(path);
  console.log(`Medians of ${runs} runs on ${race.name}, ${ROWS.toLocaleString("en")} rows of 7 columns.`);
  for (const [runtime, command] of Object.entries(RUNTIMES)) {
    const entries = contenders(path).map((contender) => ({ ...contender, results: [] }));
    for (let round = 0; round < Number(runs); round++) {
      for (const entry of entries) entry.results.push(measure(command, entry));
    }
    report(runtime, entries);
  }
} finally {
  rmSync(folder, { recursive: true });
}
