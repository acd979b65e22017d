// Checks a batch of payments against its trailer, in one pass. Give it a file, or it takes the one beside it.
import process from "node:process";
import { fileURLToPath } from "node:url";
import { file } from "@tamis/tamis/fs";
import { Decimal } from "decimal.js";
import batch from "./schema.ts";

const path = process.argv[2] ?? fileURLToPath(new URL("payments.txt", import.meta.url));

/** The records that may come next: a header first, and nothing after the trailer. */
const FOLLOWERS = { start: ["H"], H: ["D", "T"], D: ["D", "T"], T: [] as string[] };

const problems: string[] = [];
let last: keyof typeof FOLLOWERS = "start";
let currency = "";
let count = 0;
let total = new Decimal(0);

for await (const result of batch.stream(file(path))) {
  const complain = (problem: string) => problems.push(`line ${result.line}: ${problem}`);
  if (!result.ok) {
    complain(result.error);
    continue;
  }
  const { type, row } = result.value;
  if (!FOLLOWERS[last].includes(type)) complain(`A record of type ${type} is out of place`);
  last = type;
  if (type === "H") currency = row.currency;
  else if (type === "D") {
    count++;
    total = total.plus(row.amount);
  } else if (row.count !== count || !row.total.equals(total)) {
    const stated = `${row.count} payments of ${row.total.toFixed(2)}`;
    complain(`The trailer says ${stated}, but there are ${count} of ${total.toFixed(2)}`);
  }
}
if (last !== "T") problems.push("The file does not end in a trailer, so it may have been cut short");

console.log(problems.join("\n") || `${count} payments of ${total.toFixed(2)} ${currency} in all, as the trailer says`);
process.exitCode = problems.length === 0 ? 0 : 1;
