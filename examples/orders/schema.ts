import { DateParser, DecimalParser, IntegerParser, RowParser, StringParser } from "@tamis/tamis";

export default RowParser({
  id: IntegerParser().notNull().unique(),
  placed: DateParser().notNull(),
  email: StringParser().notNull().email(),
  country: StringParser().notNull().valueSet(["DE", "FR", "GB", "US"]),
  quantity: IntegerParser().notNull().range(1, 100),
  price: DecimalParser().notNull().minValue(0).maxScale(2),
  note: StringParser(),
});
