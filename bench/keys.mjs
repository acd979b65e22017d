// Usage: deno run -A --v8-flags=--expose-gc bench/keys.mjs integers|text, or the same with bun
// Checks a generated stream of 20 million unique keys, and prints the size of their store and the peak of the process.
import process from "node:process";
import { IntegerParser, RowParser, StringParser } from "../mod.ts";
import { peakKilobytes } from "./peak_memory.mjs";

const KEYS = 20_000_000;
const PER_CHUNK = 10_000;
const KINDS = {
  integers: { column: IntegerParser(), cell: String },
  text: { column: StringParser(), cell: (key) => `K${String(key).padStart(11, "0")}` },
};
const { column, cell } = KINDS[process.argv[2]];

function heldBytes() {
  if (globalThis.Bun) globalThis.Bun.gc(true);
  else globalThis.gc();
  return process.memoryUsage().external;
}

let store = 0;
async function* chunks() {
  const before = heldBytes();
  yield "id\n";
  for (let first = 0; first < KEYS; first += PER_CHUNK) {
    yield Array.from({ length: PER_CHUNK }, (_, index) => `${cell(first + index)}\n`).join("");
  }
  yield `${cell(KEYS / 2)}\n`;
  store = heldBytes() - before;
}

const { rows, issues } = await RowParser({ id: column.unique() }).check(chunks());
if (rows !== KEYS + 1 || issues.length !== 1 || issues[0].context.firstLine !== KEYS / 2 + 2) {
  throw new Error(`Expected the one duplicate, got ${JSON.stringify(issues.slice(0, 3))}`);
}
console.log(
  `Store: ${Math.round(store / 1e6)} MB, ${Math.round(store / KEYS)} bytes a key. Peak: ${
    Math.round(peakKilobytes() * 1024 / 1e6)
  } MB.`,
);
