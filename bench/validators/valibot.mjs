import * as v from "valibot";
import { REAL_DATE, REAL_DATETIME } from "./dates.mjs";

const bounds = (
  { min, max },
) => [
  ...min === undefined ? [] : [v.minValue(min)],
  ...max === undefined ? [] : [v.maxValue(max)],
];

const TYPES = {
  integer: (column) => v.pipe(v.number(), v.integer(), ...bounds(column)),
  float: (column) => v.pipe(v.number(), ...bounds(column)),
  boolean: () => v.boolean(),
  date: () => v.pipe(v.string(), v.regex(REAL_DATE)),
  datetime: () => v.pipe(v.string(), v.regex(REAL_DATETIME)),
  text: ({ values, pattern, maxLength }) =>
    values ? v.picklist(values) : v.pipe(
      v.string(),
      ...pattern ? [v.regex(pattern)] : [v.nonEmpty(), v.maxLength(maxLength)],
    ),
};

export function rowValidator(columns) {
  const schema = v.object(
    Object.fromEntries(
      columns.map((column) => [column.name, TYPES[column.type](column)]),
    ),
  );
  return (row) => v.safeParse(schema, row).success;
}

export function portParser() {
  const schema = v.pipe(
    v.string(),
    v.transform(Number),
    v.integer(),
    v.minValue(1),
    v.maxValue(65535),
  );
  return (text) => {
    const result = v.safeParse(schema, text);
    return result.success ? result.output : 0;
  };
}
