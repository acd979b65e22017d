import { WORKLOADS } from "./workloads/workloads.mjs";

const entrant = (label, role, contender, variant = "") => ({
  label,
  role,
  contender,
  variant,
});

const VALIDATORS = { zod: "zod", valibot: "valibot", arktype: "ArkType" };
const peers = (prefix, contender) =>
  Object.entries(VALIDATORS).map(([variant, name]) => entrant(prefix + name, "peer", contender, variant));

const check = entrant("Tamis check", "check", "tamis");
const stream = entrant("Tamis stream", "stream", "tamis", "stream");
const batches = entrant("Tamis batches", "batches", "tamis", "batches");
const interpreted = entrant(
  "Tamis check, compile: false",
  "interpreted",
  "tamis",
  "interpreted",
);
const keyed = entrant("Tamis check, with a primary key", "keyed", "tamis", "keyed");
const floor = entrant("Floor: read, decode, count lines", "floor", "floor");
const csvPeers = [
  ...peers("uDSV + ", "udsv"),
  entrant("PapaParse + zod", "peer", "papaparse", "zod"),
  entrant("DuckDB, one thread", "duckdb", "duckdb"),
];

const onFile = (
  name,
  entrants,
) => [name, { title: WORKLOADS[name].title, unit: "ms", entrants }];
const port = (
  kind,
) => [kind, {
  title: `One port number, ${kind}`,
  unit: "ns",
  entrants: [entrant("Tamis", "check", "port", "tamis"), ...peers("", "port")],
}];

/** Who runs on which workload. */
export const RACES = Object.fromEntries([
  onFile("csv", [check, batches, stream, interpreted, keyed, ...csvPeers, floor]),
  onFile("fixed", [check]),
  onFile("jsonl", [check, ...peers("JSON.parse + ", "json")]),
  onFile("wide", [check, ...csvPeers]),
  onFile("quotes", [check, ...csvPeers]),
  onFile("datetimes", [check, batches, ...csvPeers]),
  onFile("bad", [check, ...csvPeers]),
  onFile("large", [check]),
  port("valid"),
  port("invalid"),
  ["import", {
    title: "Import",
    unit: "ms",
    entrants: [
      entrant("Tamis", "check", "import", "@tamis/tamis"),
      entrant("zod", "peer", "import", "zod"),
    ],
  }],
]);
