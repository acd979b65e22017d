import {
  BooleanParser,
  DateParser,
  DatetimeParser,
  FloatParser,
  IntegerParser,
  RowParser,
  StringParser,
} from "@tamis/tamis";

function bounded(builder, { min, max }) {
  return max === undefined ? builder.minValue(min) : builder.range(min, max);
}

const TYPES = {
  integer: (column, at) => bounded(IntegerParser(at), column),
  float: (column, at) => bounded(FloatParser(at), column),
  boolean: (_, at) => BooleanParser(at),
  date: (_, at) => DateParser(at),
  datetime: (_, at) => DatetimeParser(at),
  text({ values, pattern, maxLength }, at) {
    const text = StringParser(at);
    return values ? text.valueSet(values) : pattern ? text.regexMatch(pattern) : text.maxLength(maxLength);
  },
};

export function rowParser(columns, format) {
  let end = 0;
  return RowParser(columns.map((column) => {
    const at = format === "fixed" ? { start: end + 1, end: end += column.width } : {};
    return [column.name, TYPES[column.type](column, at).notNull()];
  }));
}

export function portParser() {
  const parse = IntegerParser().notNull().range(1, 65535).build();
  return (text) => {
    const result = parse(text);
    return result.ok ? result.value : 0;
  };
}
