import { BooleanParser, DateParser, DecimalParser, IntegerParser, RowParser, StringParser } from "@tamis/tamis";

export default RowParser({
  id: IntegerParser().notNull().minValue(1),
  email: StringParser().notNull().maxLength(80),
  status: StringParser().notNull().valueSet(["new", "paid", "sent", "returned"]),
  quantity: IntegerParser().notNull().range(1, 50),
  price: DecimalParser().notNull().minValue(0),
  placed: DateParser().notNull().minValue("2020-01-01"),
  paid: BooleanParser().notNull(),
});
