import { DuckDBInstance } from "@duckdb/node-api";

const bounded = (value, { min, max }) =>
  max === undefined ? `${value} >= ${min}` : `${value} BETWEEN ${min} AND ${max}`;

const RULES = {
  // A cast alone would round 2.5.
  integer: (column) => `NOT contains(${column.name}, '.') AND ${bounded(`TRY_CAST(${column.name} AS BIGINT)`, column)}`,
  float: (column) => bounded(`TRY_CAST(${column.name} AS DOUBLE)`, column),
  boolean: ({ name }) => `TRY_CAST(${name} AS BOOLEAN) IS NOT NULL`,
  date: ({ name }) => `TRY_CAST(${name} AS DATE) IS NOT NULL`,
  datetime: ({ name }) => `TRY_CAST(${name} AS TIMESTAMP) IS NOT NULL`,
  text({ name, values, pattern, maxLength }) {
    if (values) return `${name} IN (${values.map((value) => `'${value}'`)})`;
    return pattern ? `regexp_matches(${name}, '${pattern.source}')` : `length(${name}) <= ${maxLength}`;
  },
};

export async function run({ columns }, path) {
  const connection = await (await DuckDBInstance.create(":memory:", { threads: "1" })).connect();
  const result = await connection.runAndReadAll(
    `SELECT count_if(${columns.map((column) => RULES[column.type](column)).join(" AND ")}), count(*)
     FROM read_csv($path, auto_detect = false, header = true, delim = ',', quote = '"', escape = '"',
       columns = { ${columns.map(({ name }) => `${name}: 'VARCHAR'`)} })`,
    { path },
  );
  const [valid, rows] = result.getRows()[0].map(Number);
  return { valid, rejected: rows - valid };
}
