// Real tables from the npm package vega-datasets, each with an id column, and written the way that someone would send it.
import { DuckDBInstance } from "@duckdb/node-api";
import { fileURLToPath } from "node:url";

const DATA = fileURLToPath(new URL("../node_modules/vega-datasets/data/", import.meta.url));
const MILLION = 1_000_000;

/** `rows` is the query, and a smaller table is repeated. `write` and `read` are DuckDB's options for the file. */
export const REAL_TABLES = {
  flights: {
    title: "Flights",
    count: 3 * MILLION,
    rows: `FROM '${DATA}flights-3m.parquet'`,
  },
  birdstrikes: {
    title: "Bird strikes",
    count: MILLION,
    rows: `FROM '${DATA}birdstrikes.csv'`,
  },
  movies: {
    title: "Movies, as a German spreadsheet saves them",
    count: MILLION,
    rows:
      `SELECT * REPLACE (trim(Title::VARCHAR, '"') AS Title, strptime("Release Date", '%b %d %Y')::DATE AS "Release Date",
      replace("IMDB Rating"::VARCHAR, '.', ',') AS "IMDB Rating") FROM '${DATA}movies.json'`,
    write: `delim ';', dateformat '%d.%m.%Y', new_line '\\r\\n'`,
    read: `delim = ';', dateformat = '%d.%m.%Y', decimal_separator = ','`,
  },
  earthquakes: {
    title: "Earthquakes, with quotes and US dates",
    count: MILLION,
    rows:
      `SELECT epoch_ms(f.properties.time // 1000 * 1000) AS time, f.properties.place, f.properties.mag, f.properties.felt,
      f.geometry.coordinates[1] AS longitude, f.geometry.coordinates[2] AS latitude, f.geometry.coordinates[3] AS depth,
      f.properties.status, f.properties.types, f.id AS event
      FROM (SELECT unnest(features) AS f FROM '${DATA}earthquakes.json')`,
    write: `timestampformat '%-m/%-d/%Y %-H:%M:%S', force_quote (place, status, types, event)`,
    read: `timestampformat = '%m/%d/%Y %H:%M:%S'`,
  },
};

/** Writes the table with ascending ids and with shuffled ones, and gives DuckDB's options for reading either. */
export async function makeRealTable({ count, rows, write, read }, ascending, shuffled) {
  const connection = await (await DuckDBInstance.create(":memory:", { threads: "1" })).connect();
  const all = async (query) => (await connection.runAndReadAll(query)).getRows();
  await all(`CREATE TABLE original AS ${rows}`);
  const [[size]] = await all("SELECT count(*) FROM original");
  await all(`CREATE TABLE repeated AS SELECT range + 1 AS id, original.* FROM range(${count})
    JOIN original ON original.rowid = range % ${size} ORDER BY id`);
  const options = ["header", write].filter(Boolean);
  await all(`COPY repeated TO '${ascending}' (${options})`);
  await all(`COPY (SELECT * REPLACE (row_number() OVER (ORDER BY hash(id)) AS id) FROM repeated ORDER BY rowid)
    TO '${shuffled}' (${options})`);

  const dialect = ["header = true", `quote = '"'`, `escape = '"'`, read].filter(Boolean);
  const columns = await all(`DESCRIBE FROM read_csv('${ascending}', ${dialect})`);
  return { dialect: dialect.join(", "), columns: columns.map(([name, type]) => [name, type]) };
}
