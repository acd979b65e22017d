// Ratios within one run. `time` gives the best median among a race's entrants of one role.

const ahead = (race, role = "check", rival = "peer") => ({ time }) => time(race, rival) / time(race, role);

export const RATIOS = {
  "Orders, `check`": ahead("csv"),
  "Orders, `batches`": ahead("csv", "batches"),
  "Orders, `stream`": ahead("csv", "stream"),
  "Orders, `check` with a primary key": ahead("csv", "keyed"),
  "Orders, `check` with `compile: false`": ahead("csv", "interpreted"),
  "Orders as JSON Lines, `check`": ahead("jsonl"),
  "Orders with every row bad, `check`": ahead("bad"),
  "100 columns, `check`": ahead("wide"),
  "Quoted non-ASCII text, `check`": ahead("quotes"),
  "Datetimes, `check`": ahead("datetimes"),
  "Datetimes, `batches`": ahead("datetimes", "batches"),
  "One valid port number": ahead("valid"),
  "One invalid port number": ahead("invalid"),
  "Import, against zod": ahead("import"),
};
