// Does on one thread what a `tamis` command does, and prints the number of rows. Usage: JOB FILE OUT TABLE_AS_JSON
import { DuckDBInstance } from "@duckdb/node-api";
import process from "node:process";

const [job, path, out, table] = process.argv.slice(2);
const { dialect, columns } = JSON.parse(table);
const names = columns.map(([name]) => `"${name}"`);
const types = columns.map(([name, type]) => `'${name}': '${type}'`);
const typed = `read_csv('${path}', ${dialect}, auto_detect = false, columns = {${types}}, store_rejects = true)`;
const counts = names.map((name) => `count(${name})`);
const statistics = names.map((name) => `min(${name}), max(${name}), count(${name}), approx_count_distinct(${name})`);

const QUERIES = {
  count: `SELECT ${counts} FROM ${typed}`,
  distinct: `SELECT count(DISTINCT id), ${counts} FROM ${typed}`,
  copy: `COPY (FROM ${typed}) TO '${out}' (header)`,
  statistics: `SELECT count(*), ${statistics} FROM read_csv('${path}', ${dialect})`,
};

const connection = await (await DuckDBInstance.create(":memory:", { threads: "1" })).connect();
console.log(String((await connection.runAndReadAll(QUERIES[job])).getRows()[0][0]));
