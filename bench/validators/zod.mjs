import * as z from "zod";

function bounded(schema, { min, max }) {
  if (min !== undefined) schema = schema.min(min);
  return max === undefined ? schema : schema.max(max);
}

const TYPES = {
  integer: (column) => bounded(z.int(), column),
  float: (column) => bounded(z.number(), column),
  boolean: () => z.boolean(),
  date: () => z.iso.date(),
  datetime: () => z.iso.datetime({ offset: true }),
  text: ({ values, pattern, maxLength }) =>
    values ? z.enum(values) : pattern ? z.string().regex(pattern) : z.string().min(1).max(maxLength),
};

export function rowValidator(columns) {
  const schema = z.compile(
    z.object(
      Object.fromEntries(
        columns.map((column) => [column.name, TYPES[column.type](column)]),
      ),
    ),
  );
  return (row) => schema.safeParse(row).success;
}

export function portParser() {
  const schema = z.compile(
    z.string().transform(Number).pipe(z.int().min(1).max(65535)),
  );
  return (text) => {
    const result = schema.safeParse(text);
    return result.success ? result.data : 0;
  };
}
