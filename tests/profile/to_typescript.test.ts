import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { test } from "node:test";
import { fileURLToPath, pathToFileURL } from "node:url";
import { profile, toTypeScript } from "@tamis/tamis";

const DENO = fileURLToPath(new URL("../../node_modules/.bin/deno", import.meta.url));
const ENTRY = JSON.stringify(new URL("../../mod.ts", import.meta.url).href);

const moduleFor = async (text: string) => toTypeScript(await profile(text));
const csvLine = (cells: string[]) => `${cells.map((cell) => `"${cell.replaceAll('"', '""')}"`).join(",")}\n`;

async function imported(source: string) {
  const folder = mkdtempSync(join(tmpdir(), "tamis-"));
  try {
    writeFileSync(join(folder, "schema.ts"), source.replace('"@tamis/tamis"', ENTRY));
    return (await import(pathToFileURL(join(folder, "schema.ts")).href)).default;
  } finally {
    rmSync(folder, { recursive: true });
  }
}

const ORDERS = "Order ID;zip;due;total;paid\n1;02134;31/01/2024;1.234,5;yes\n2;90210;01/02/2024;NA;\n";

test("the module declares what the file needs, and no rule from a handful of rows", async () => {
  assert.equal(
    await moduleFor(ORDERS),
    `import {
  BooleanParser,
  DateParser,
  FloatParser,
  IntegerParser,
  RowParser,
  StringParser,
} from "@tamis/tamis";

// Inferred from 2 rows.
export default RowParser({
  "Order ID": IntegerParser().notNull(),
  // Text, as "02134" is a code that a number would change.
  zip: StringParser().notNull(),
  due: DateParser({ formats: ["%d/%m/%Y", "%Y-%m-%d"] }).notNull(),
  total: FloatParser({ decimal: ",", thousands: ".", nullValues: ["NA"] }),
  paid: BooleanParser(),
});
`,
  );
  const { rows } = await (await imported(await moduleFor(ORDERS))).read(ORDERS);
  assert.deepEqual(rows.map(({ zip, total }) => [zip, total]), [["02134", 1234.5], ["90210", null]]);
});

test("with enough rows, comments say what was seen", async () => {
  const rows = Array.from({ length: 40 }, (_, n) => `${n + 1},${n % 2 ? "new" : "sold"},item ${n % 9},\n`);
  assert.deepEqual((await moduleFor(`id,state,name,note\n${rows.join("")}a\n`)).split("\n").slice(2, -2), [
    "// Inferred from 40 rows, leaving out 1 malformed row.",
    "export default RowParser({",
    "  id: IntegerParser().notNull(), // from 1 to 40, all different",
    '  state: StringParser().notNull(), // one of "sold" or "new"',
    '  name: StringParser().notNull(), // 9 values, like "item 0"',
    "  note: StringParser(), // no values",
  ]);
});

const AWKWARD = [
  'say "hi"',
  "it's \"both\" 'kinds'",
  "`${globalThis.escaped = 1}`",
  '": 1 }); globalThis.escaped = 1; ({ "',
  "a\nglobalThis.escaped = 1",
  "b\rglobalThis.escaped = 1",
  "c\u2028globalThis.escaped = 1",
  "*/ globalThis.escaped = 1 /*",
  "back\\",
  "\\u0041",
  "\u202eturned\u001b[31m",
  "constructor",
  "名前",
];

for (const names of [AWKWARD, ["z", "2024", "7", ...AWKWARD], ["z", "__proto__", "a"]]) {
  test(`text from the file stays text, in its order: ${names.slice(0, 2).join(", ")}`, async () => {
    // The cells repeat the names, and are enough to be quoted in comments.
    const cells = names.map((name) => `${name}!`);
    const text = csvLine(names) + csvLine(cells).repeat(40);
    const source = await moduleFor(text);
    assert.doesNotMatch(source.replaceAll("\n", ""), /[\p{Cc}\u2028\u202e]/u);
    const parser = await imported(source);
    const row = Object.fromEntries(names.map((name, index) => [name, cells[index]]));
    assert.deepEqual((await parser.read(text)).rows[0], row);
    assert.deepEqual(parser.parseRow(cells).unwrap(), row);
    assert.equal("escaped" in globalThis, false);
  });
}

test("a repeated header, or a stray value in a comment, cannot break out either", async () => {
  for (const text of AWKWARD) {
    const file = `${csvLine([text, text])}${"1,2\n".repeat(30)}${csvLine([text, "3"])}`;
    assert.equal((await (await imported(await moduleFor(file))).check(file)).valid, 31);
  }
  assert.equal("escaped" in globalThis, false);
});

test("deno fmt leaves the module as it is, whatever the length of its names", async () => {
  const names = Array.from({ length: 85 }, (_, length) => "x".repeat(length + 1));
  const cells = ["a", "", "1,5", "NA", "1/31/2024 8:00", "0042"];
  const second = ["b", "b", "2", "1", "2/1/2024 8:00:01 PM", "1"];
  const headers = [...names.flatMap((name) => cells.map((_, index) => `${name} ${index}`)), ...AWKWARD];
  const lines = (first: string) =>
    csvLine([first, ...headers]) +
    [cells, second].map((row) => csvLine(["1", ...headers.map((_, index) => row[index % row.length]!)])).join("")
      .repeat(20);
  for (const text of [lines("id"), lines("2024"), "a,a\n1,2\n", '{"a":[1]}']) {
    const input = await moduleFor(text);
    // Away from the project, whose .editorconfig would set the width.
    const { stdout } = spawnSync(DENO, ["fmt", "--no-config", "-"], { input, encoding: "utf8", cwd: tmpdir() });
    assert.equal(stdout, input);
  }
});

test("a profile without columns has no module", async () => {
  await assert.rejects(moduleFor(""), { name: "TypeError", message: /a column, got none.*empty file/ });
  assert.throws(() => toTypeScript(profile("a") as never), /await profile/);
});
