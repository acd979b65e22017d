import assert from "node:assert/strict";
import { writeFileSync } from "node:fs";
import { test } from "node:test";
import fc from "fast-check";
import { profile } from "@tamis/tamis";
import { inFolder, read, schemaModule, tamis } from "../command/support.ts";
import { rowParserOf } from "./support.ts";

/** Each is the cells that one column may hold. None begins like a formula. */
const KINDS = [
  ["1", "-20", "300", "NA"],
  ["1,234", "1,234,567", "5"],
  ["9007199254740993", "4"],
  ["1.5", "0.250", "1.234", "1e21", "1e-7"],
  ["1,5", "1.234,5", "1,234", "7"],
  ["1 234,5", "0,001"],
  ["1234567890.0123456789", "1.125"],
  ["043.517", "-012.733"],
  ["yes", "No", "n/a"],
  ["02134", "90210"],
  ["2024-02-29", "1999-12-31"],
  ["31/01/2024", "1/2/2024"],
  ["01/31/2024", "12/25/2023"],
  ["Jan 5, 2024", "March 1, 2020"],
  ["2024-1-5", "2024-01-31"],
  ["14:30", "09:05:01.25"],
  ["2:30 PM", "9:05", "9:05:01.5"],
  ["2024-01-31 09:30", "2024-01-31T09:30:00.123456789+05:30"],
  ["31.01.2024 09:30", "13.02.2024", "13.02.2024 10:00:01.5"],
  ["Wed, 31 Jan 2024 09:30:00 -0700", "Thu, 01 Feb 2024 00:00:00 +0000"],
  ["tea", "a, b; c", 'say "hi"', "two\nlines", "Žižek", "NA", "x|y", "#1"],
];
const NAMES = ["id", "id", "Order ID", "order_id", "", "a;b", "größe", "date"];

const files = fc.array(fc.tuple(fc.constantFrom(...NAMES), fc.constantFrom(...KINDS)), { minLength: 2, maxLength: 5 })
  .chain((columns) =>
    fc.record({
      names: fc.constant(["name", ...columns.map(([name]) => name)]),
      rows: fc.array(fc.tuple(fc.constant("row"), ...columns.map(([, cells]) => fc.constantFrom("", ...cells))), {
        minLength: 1,
        maxLength: 6,
      }),
      delimiter: fc.constantFrom(",", ";", "\t", "|"),
      layout: fc.constantFrom("header", "title", "rows", "json"),
    })
  );

function textOf({ names, rows, delimiter, layout }) {
  const cell = (text) => text.includes(delimiter) || /["\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
  const lines = layout === "json"
    ? rows.map((row) => JSON.stringify(Object.fromEntries(row.map((text, index) => [names[index], text]))))
    : [...layout === "rows" ? [] : [names], ...rows].map((row) => row.map(cell).join(delimiter));
  return `${layout === "title" ? "Export of 3 March\n\n" : ""}${lines.join("\n")}\n`;
}

test(
  "an inferred schema reads its own --valid output to equal rows",
  inFolder({}, async () => {
    let tried = 0;
    await fc.assert(
      fc.asyncProperty(files, fc.constantFrom("o.csv", "o.tsv", "o.jsonl"), async (file, output) => {
        const text = textOf(file);
        const found = await profile(text, file.layout === "rows" ? { header: false } : {});
        if (!found.report.ok) return;
        const parser = globalThis.inferred = rowParserOf(found);
        // A module is loaded once, so each needs a name of its own.
        const schema = `s${tried++}.mjs`;
        writeFileSync(schema, schemaModule("globalThis.inferred"));
        assert.equal((await tamis(["check", "-", "--schema", schema, "--valid", output], { stdin: text })).status, 0);
        const [before, after] = [await parser.read(text), await parser.read(read(output))];
        assert.deepEqual(after.report.issues, []);
        const shown = ({ rows }) => JSON.stringify(rows, (_, value) => typeof value === "bigint" ? `${value}n` : value);
        assert.equal(shown(after), shown(before));
      }),
      { seed: 21, numRuns: 200 },
    );
    assert.ok(tried > 150);
  }),
);
