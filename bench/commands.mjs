// Usage: npm run bench:commands -- [--only flights,movies] [--runs 5] [--write]
// Times the whole `tamis` process on real tables, against DuckDB on one thread doing the like.
import { spawnSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import process from "node:process";
import { fileURLToPath } from "node:url";
import { parseArgs } from "node:util";
import { install } from "./install.mjs";
import { machine, median, table, writeFigures } from "./report/markdown.mjs";
import { RUNTIMES } from "./runtimes.mjs";

const { values: options } = parseArgs({
  options: { only: { type: "string" }, runs: { type: "string", default: "5" }, write: { type: "boolean" } },
});

const TAMIS = "node_modules/@tamis/tamis/bin/tamis.js";

/** Each job's arguments, and the DuckDB job that it is measured against. */
const JOBS = {
  "`check`": { rival: "count", args: (at) => ["check", at.ascending, "--schema", at.schema] },
  "`check`, unique id, ascending": { rival: "distinct", args: (at) => ["check", at.ascending, "--schema", at.keyed] },
  "`check`, unique id, shuffled": {
    rival: "distinct",
    file: "shuffled",
    args: (at) => ["check", at.shuffled, "--schema", at.keyed],
  },
  "`check --valid --rejects`": {
    rival: "copy",
    args: (at) => ["check", at.ascending, "--schema", at.schema, "--valid", at.out, "--rejects", at.other],
  },
  "`check --passed --failed`": {
    rival: "copy",
    args: (at) => ["check", at.ascending, "--schema", at.schema, "--passed", at.out, "--failed", at.other],
  },
  "`infer`": { rival: "statistics", args: (at) => ["infer", at.ascending] },
  "`check` with no schema": { rival: "statistics", args: (at) => ["check", at.ascending] },
};

function run([command, ...args]) {
  const start = performance.now();
  const { status, stdout, stderr } = spawnSync(command, args, { encoding: "utf8", maxBuffer: Infinity });
  if (status !== 0) throw new Error(`${args.join(" ")} gave status ${status}\n${stdout}${stderr}`);
  return { seconds: (performance.now() - start) / 1000, stdout };
}

/** Gives the time, if the output shows that every row was read. */
function timed(command, at, rows) {
  rmSync(at.out, { force: true });
  const { seconds, stdout } = run(command);
  if (!stdout.replaceAll(",", "").includes(rows)) throw new Error(`Expected ${rows} rows, got ${stdout}`);
  return seconds;
}

async function measureTable(source, folder) {
  const { makeRealTable } = await import("./workloads/real_tables.mjs");
  const names = {
    ascending: "a.csv",
    shuffled: "s.csv",
    schema: "schema.ts",
    keyed: "keyed.ts",
    out: "out.csv",
    other: "other.csv",
  };
  const at = Object.fromEntries(Object.entries(names).map(([key, name]) => [key, join(folder, name)]));
  const forDuckDb = JSON.stringify(await makeRealTable(source, at.ascending, at.shuffled));
  const schema = run([...Object.values(RUNTIMES)[0], TAMIS, "infer", at.ascending]).stdout;
  writeFileSync(at.schema, schema);
  writeFileSync(at.keyed, schema.replace(/(?<=^ {2}id: IntegerParser\(\))/m, ".unique()"));
  if (readFileSync(at.keyed, "utf8") === schema) throw new Error("Expected the schema to have an integer id");

  const entries = Object.entries(JOBS).flatMap(([job, { rival, file = "ascending", args }]) => [
    {
      job,
      runner: "DuckDB",
      command: [process.execPath, "contenders/duckdb_command.mjs", rival, at[file], at.out, forDuckDb],
    },
    ...Object.entries(RUNTIMES).map(([runner, launch]) => ({ job, runner, command: [...launch, TAMIS, ...args(at)] })),
  ]);
  // Jobs with one rival share its runs.
  const runs = new Map(entries.map(({ command }) => [String(command), { command, seconds: [] }]));
  for (let round = 0; round < Number(options.runs); round++) {
    for (const { command, seconds } of runs.values()) seconds.push(timed(command, at, source.count));
  }
  const secondsOf = (job, runner) =>
    median(runs.get(String(entries.find((entry) => entry.job === job && entry.runner === runner).command)).seconds);
  return {
    title: `${source.title}: ${source.count / 1e6}M rows, ${Math.round(statSync(at.ascending).size / 1e6)} MB`,
    secondsOf,
  };
}

process.chdir(fileURLToPath(new URL(".", import.meta.url)));
// Here, so that the schemas find the installed package.
const folder = mkdtempSync(join(process.cwd(), ".tmp-"));
const measured = [];
try {
  install(folder);
  const { REAL_TABLES } = await import("./workloads/real_tables.mjs");
  for (const name of options.only?.split(",") ?? Object.keys(REAL_TABLES)) {
    console.error(`Measuring ${name}`);
    measured.push(await measureTable(REAL_TABLES[name], folder));
  }
} finally {
  rmSync(folder, { recursive: true });
}

function speeds(job, runtime) {
  const ratios = measured.map(({ secondsOf }) => secondsOf(job, "DuckDB") / secondsOf(job, runtime));
  const mean = ratios.reduce((product, ratio) => product * ratio) ** (1 / ratios.length);
  return `${mean.toFixed(2)} (${Math.min(...ratios).toFixed(2)} to ${Math.max(...ratios).toFixed(2)})`;
}

const runtimes = Object.keys(RUNTIMES);
const runners = ["DuckDB", ...runtimes];
const jobs = Object.keys(JOBS);
const figures = [
  table(
    ["Speed against DuckDB", ...runtimes],
    jobs.map((job) => [job, ...runtimes.map((runtime) => speeds(job, runtime))]),
  ),
  table(
    ["Seconds", ...runners],
    measured.flatMap(({ title, secondsOf }) => [
      [`**${title}**`, ...runners.map(() => "")],
      ...jobs.map((job) => [job, ...runners.map((runner) => secondsOf(job, runner).toFixed(2))]),
    ]),
  ),
  `Medians of ${options.runs} runs on ${machine()}.`,
].join("\n\n");
console.log(figures);
if (options.write) writeFigures("commands", figures);
