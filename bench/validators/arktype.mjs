import { type } from "arktype";
import { REAL_DATE, REAL_DATETIME } from "./dates.mjs";

function bounded(schema, { min, max }) {
  if (min !== undefined) schema = schema.atLeast(min);
  return max === undefined ? schema : schema.atMost(max);
}

const TYPES = {
  integer: (column) => bounded(type("number.integer"), column),
  float: (column) => bounded(type("number"), column),
  boolean: () => type("boolean"),
  date: () => type(REAL_DATE),
  datetime: () => type(REAL_DATETIME),
  text: ({ values, pattern, maxLength }) =>
    values ? type.enumerated(...values) : type(pattern ?? `1 <= string <= ${maxLength}`),
};

export function rowValidator(columns) {
  const schema = type(
    Object.fromEntries(
      columns.map((column) => [column.name, TYPES[column.type](column)]),
    ),
  );
  return (row) => !(schema(row) instanceof type.errors);
}

export function portParser() {
  const schema = type("string").pipe(
    (text) => Number(text),
    type("1 <= number.integer <= 65535"),
  );
  return (text) => {
    const result = schema(text);
    return typeof result === "number" ? result : 0;
  };
}
