// Passes by compiling, with or without a global Temporal.
import { DateParser, DecimalParser, type Infer, IntegerParser, parsers, RowParser, validators } from "@tamis/tamis";
import { forCommander } from "@tamis/tamis/adapters";
import { loadEnv } from "@tamis/tamis/cli";
import { file } from "@tamis/tamis/fs";
import { parquet } from "@tamis/tamis/parquet";
import { parsePhone } from "@tamis/tamis/phone";
import { assertSuccess } from "@tamis/tamis/testing";
import { workbook } from "@tamis/tamis/xlsx";

const orders = RowParser({
  id: IntegerParser(),
  placed: DateParser().notNull().minValue("2024-01-01"),
  total: DecimalParser().notNull(),
});
export type Order = Infer<typeof orders>;

const order: Order = (await orders.read(file("orders.csv"))).rows[0]!;
export const place: string | undefined = (await orders.check(workbook(file("a.xlsx"), { sheet: "A" }))).issues[0]
  ?.place;
export const archived: Order[] = (await orders.read(parquet(new Uint8Array()))).rows;
export const year: number = order.placed.add({ days: 1 }).year;
export const total: string = order.total.times(2).toFixed(2);
export const zone: string = parsers.parseDatetime("2024-01-31T12:00:00Z").unwrap().timeZoneId;
export const later: number = parsers.parseDate("2024-01-31").bind(validators.minimum(order.placed)).unwrap().day;
export const port: number = loadEnv({ port: IntegerParser().notNull() }).unwrap().port;
export const count: number = forCommander(parsers.parseInt)("1");
assertSuccess(parsePhone("+33 1 42 68 53 00"));

// @ts-expect-error: the column is nullable.
order.id.toFixed();
// @ts-expect-error: a date has no hour, as it would if it were `any`.
order.placed.hour;
// @ts-expect-error: a Decimal has no year, as it would if it were `any`.
order.total.year;
