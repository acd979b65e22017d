import {
  BigIntParser,
  Dataset,
  type DatasetReport,
  DateParser,
  DecimalParser,
  fromTableSchema,
  IntegerParser,
  MultiRowParser,
  RowParser,
  type RowResult,
  StringParser,
} from "@tamis/tamis";
import { folder } from "@tamis/tamis/fs";
import { typeOf } from "./exact.ts";

type Customer = { id: number; region: string; since: Temporal.PlainDate | null };
type Order = { customer: bigint | null; region: "north" | "south"; day: Temporal.PlainDate };
const customers = RowParser({ id: IntegerParser().notNull(), region: StringParser().notNull(), since: DateParser() });
declare const orders: RowParser<Order>;
const prices = RowParser({ amount: DecimalParser() });
const loose = fromTableSchema({ fields: [{ name: "anything" }] });
const tables = { customers, orders };

const shop = Dataset(tables, {
  files: { orders: ["orders_*.csv"] },
  optional: ["orders"],
  foreignKeys: [
    { table: "orders", columns: "customer", references: { table: "customers", columns: "id" } },
    { table: "orders", columns: ["day", "region"], references: { table: "customers", columns: ["since", "region"] } },
    { table: "customers", columns: ["id"], references: { table: "customers", columns: "id" } },
  ],
});
typeOf(shop).is<Dataset<{ customers: RowParser<Customer>; orders: RowParser<Order> }>>();
typeOf(Dataset({ customers })).is<Dataset<{ customers: RowParser<Customer> }>>();

// Rows and reports keep the names and types of their tables.
typeOf(await shop.check(folder("in"))).is<DatasetReport<"customers" | "orders">>();
typeOf((await shop.read({ "customers.csv": "" })).rows).is<{ customers: Customer[]; orders: Order[] }>();
for await (const { table, file, result } of shop.stream([new File([], "orders_1.csv")])) {
  typeOf(file).is<string>();
  if (table === "orders") typeOf(result).is<RowResult<Order>>();
  else typeOf(result).is<RowResult<Customer>>();
}

// Numbers of any type can be equal, and a Table Schema's columns may hold anything.
Dataset({ prices, loose, big: RowParser({ id: BigIntParser() }) }, {
  foreignKeys: [
    { table: "prices", columns: "amount", references: { table: "big", columns: "id" } },
    { table: "loose", columns: "anything", references: { table: "big", columns: "id" } },
    { table: "big", columns: "id", references: { table: "loose", columns: "anything" } },
  ],
});

const parent = { table: "customers", columns: "id" } as const;
// @ts-expect-error: no such table
Dataset(tables, { files: { invoices: "*.csv" } });
// @ts-expect-error: no such table
Dataset(tables, { optional: ["invoices"] });
// @ts-expect-error: no such table
Dataset(tables, { foreignKeys: [{ table: "invoices", columns: "customer", references: parent }] });
// @ts-expect-error: that column is the other table's
Dataset(tables, { foreignKeys: [{ table: "orders", columns: "id", references: parent }] });
// @ts-expect-error: the parent has no such column
Dataset(tables, { foreignKeys: [{ ...parent, references: { table: "orders", columns: "id" } }] });
// @ts-expect-error: text never equals a number
Dataset(tables, { foreignKeys: [{ table: "orders", columns: "region", references: parent }] });
// @ts-expect-error: a date never equals a number
Dataset(tables, { foreignKeys: [{ table: "orders", columns: "day", references: parent }] });
// @ts-expect-error: two columns against one
Dataset(tables, { foreignKeys: [{ table: "orders", columns: ["customer", "day"], references: parent }] });
// @ts-expect-error: a table has one layout
Dataset({ batch: MultiRowParser({ cell: 1 }, { C: customers }) });
// @ts-expect-error: keys belong to the dataset, and not to one reading
shop.check({}, { primaryKey: "id" });
