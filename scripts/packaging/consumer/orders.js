import { DateParser, DecimalParser, IntegerParser, RowParser, StringParser } from "@tamis/tamis";

export default RowParser({
  id: IntegerParser().notNull().unique(),
  note: StringParser(),
  placed: DateParser().notNull(),
  total: DecimalParser().notNull(),
});
