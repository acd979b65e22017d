// Lets @std/cli split the command line, and Flags parse and check the values. It needs Deno, for JSR.
//   deno run examples/std_flags.ts -c 2 --dry-run 007 0042
import { parseArgs } from "@std/cli/parse-args";
import { BooleanParser, FieldParser, IntegerParser, StringParser, types } from "@tamis/tamis";
import { Flags } from "@tamis/tamis/cli";

const orderId = StringParser().notNull().regexMatch(/^\d+$/);

const flags = Flags({
  orders: FieldParser({ description: "The orders' numbers" }).pipe(types.array(orderId)).notNull(),
  copies: IntegerParser({ description: "Labels for each order" }).notNull(1).range(1, 10),
  dryRun: BooleanParser({ description: "Only say what would be printed" }).notNull(false),
}, { name: "labels", description: "Prints shipping labels.", aliases: { c: "copies" }, positionals: ["orders"] });

const { orders, copies, dryRun } = flags.parseOrExit(parseArgs(Deno.args, flags.parseArgsOptions));

for (const order of orders) console.log(`${dryRun ? "Would print" : "Printing"} ${copies} for order ${order}`);
