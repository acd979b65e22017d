// The goals, as ratios within one run. `time` and `megabytes` give the best median among a race's entrants of one role.

const ahead = (race, role = "check", rival = "peer") => ({ time }) => time(race, rival) / time(race, role);
const cost = (race) => ({ time }) => time(race, "check") / time("csv", "check");

export const BARS = [
  {
    measure: "`check`, orders CSV: speed against the fastest JavaScript peer",
    atLeast: 3.5,
    of: ahead("csv"),
  },
  {
    measure: "The same, against DuckDB on one thread",
    atLeast: 2,
    of: ahead("csv", "check", "duckdb"),
  },
  {
    measure: "`stream`, against the fastest JavaScript peer",
    atLeast: 2.5,
    of: ahead("csv", "stream"),
  },
  {
    measure: "`compile: false`, against the same",
    atLeast: 1,
    of: ahead("csv", "interpreted"),
  },
  { measure: "JSON Lines, against the same", atLeast: 1.3, of: ahead("jsonl") },
  { measure: "100 columns, against the same", atLeast: 2, of: ahead("wide") },
  {
    measure: "Quoted non-ASCII text, against the same",
    atLeast: 2,
    of: ahead("quotes"),
  },
  {
    measure: "Datetimes, against the same",
    atLeast: 2,
    of: ahead("datetimes"),
  },
  { measure: "Every row bad, against the same", atLeast: 2, of: ahead("bad") },
  { measure: "A valid port, against the same", atLeast: 1, of: ahead("valid") },
  {
    measure: "An invalid port, against the same",
    atLeast: 2,
    of: ahead("invalid"),
  },
  { measure: "Import, against zod", atLeast: 1, of: ahead("import") },
  {
    measure: "Fixed-width: time against orders CSV",
    atMost: 1,
    of: cost("fixed"),
  },
  {
    measure: "Every row bad: time against orders CSV",
    atMost: 2,
    of: cost("bad"),
  },
  { measure: "10M rows: time against 1M", atMost: 11, of: cost("large") },
  {
    measure: "10M rows: peak memory against 1M",
    atMost: 1.25,
    of: ({ megabytes }) => megabytes("large", "check") / megabytes("csv", "check"),
  },
  {
    measure: "10M rows: peak memory in MB",
    atMost: 120,
    of: ({ megabytes }) => megabytes("large", "check"),
  },
];
