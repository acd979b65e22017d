// A fixed-width batch of payments: one header, a detail record for each payment, and a trailer with their totals.
import { DateParser, DecimalParser, IntegerParser, MultiRowParser, RowParser, StringParser } from "@tamis/tamis";

const header = RowParser({
  payer: StringParser({ start: 2, end: 27 }).notNull(),
  created: DateParser({ start: 28, end: 35, formats: "%Y%m%d" }).notNull(),
  currency: StringParser({ start: 36, end: 38 }).notNull().valueSet(["EUR", "GBP", "USD"]),
});

const detail = RowParser({
  reference: StringParser({ start: 2, end: 7 }).notNull().unique(),
  payee: StringParser({ start: 8, end: 27 }).notNull(),
  due: DateParser({ start: 28, end: 35, formats: "%Y%m%d" }).notNull(),
  amount: DecimalParser({ start: 36, end: 45, impliedScale: 2 }).notNull(),
});

const trailer = RowParser({
  count: IntegerParser({ start: 2, end: 7 }).notNull(),
  total: DecimalParser({ start: 8, end: 19, impliedScale: 2 }).notNull(),
});

export default MultiRowParser({ start: 1, end: 1 }, { H: header, D: detail, T: trailer }, {
  shortRows: "reject",
  extraColumns: "reject",
});
