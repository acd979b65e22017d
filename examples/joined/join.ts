// Joins invoices to their customers by a foreign key, and writes the result as CSV.
import { fileURLToPath } from "node:url";
import { DecimalParser, IntegerParser, RowParser, StringParser } from "@tamis/tamis";
import { file } from "@tamis/tamis/fs";

const beside = (name: string) => file(fileURLToPath(new URL(name, import.meta.url)));

const customerColumns = {
  customerId: IntegerParser().notNull(),
  name: StringParser().notNull(),
  country: StringParser(),
};
const invoiceColumns = {
  year: IntegerParser().notNull(),
  number: IntegerParser().notNull(),
  customerId: IntegerParser().notNull(),
  amount: DecimalParser().notNull().maxScale(2),
};

const customers = await RowParser(customerColumns, { primaryKey: "customerId" }).read(beside("customers.csv"));
const customerById = new Map(customers.rows.map((customer) => [customer.customerId, customer]));

const invoices = await RowParser(invoiceColumns, {
  primaryKey: ["year", "number"],
  foreignKeys: [{ columns: "customerId", references: customerById.keys() }],
}).read(beside("invoices.csv"));

// The foreign key has rejected every invoice whose customer is unknown.
const joined = invoices.rows.map((invoice) => ({ ...invoice, ...customerById.get(invoice.customerId)! }));
for (const line of RowParser({ ...invoiceColumns, ...customerColumns }).write(joined)) console.log(line.trimEnd());

for (const [name, { report }] of Object.entries({ customers, invoices })) {
  for (const { line, path, message } of report.issues) console.error(`${name}.csv:${line}: ${path[0]}: ${message}`);
}
