import assert from "node:assert/strict";
import { readFileSync, writeFileSync } from "node:fs";
import { test } from "node:test";
import { gzipSync } from "node:zlib";
import fc from "fast-check";
import { chunked } from "../rows/support/bytes.ts";
import { fileOf, recordsOf, tables } from "../rows/support/tables.ts";
import { inFolder, jsonLines, read, schemaModule, tamis } from "./support.ts";

const RUNS = { seed: 20_261, numRuns: 150 };
const TABLES = JSON.stringify(new URL("../rows/support/tables.ts", import.meta.url));
const REQUIRED = ["name", "price", "day", "paid"];
let schemaCount = 0;

/** The spellings are declared, since a part of a file may not show them. */
function writeSchema({ format, decimal, dates }, options, required) {
  const formats = { dayFirst: "%d/%m/%Y", monthFirst: "%m/%d/%Y", dotted: "%d.%m.%Y", yearFirst: "%Y/%m/%d" };
  const isJson = format.startsWith("json");
  const at = (start, end) => format === "fixed-width" ? { start, end } : {};
  const price = JSON.stringify({ ...at(33, 46), decimal: isJson ? "." : decimal });
  const day = JSON.stringify({ ...at(47, 58), formats: [!isJson && formats[dates] || "%Y-%m-%d"] });
  const path = `s${schemaCount++}.mjs`;
  writeFileSync(
    path,
    `import { tableColumns } from ${TABLES};\n${
      schemaModule(`(() => {
      const columns = { ...tableColumns("${format}"), price: t.FloatParser(${price}), day: t.DateParser(${day}) };
      for (const name of ${JSON.stringify(required)}) columns[name] = columns[name].notNull();
      return t.RowParser({ ...columns, id: columns.id.minValue(0) }, ${JSON.stringify(options)});
    })()`)
    }`,
  );
  return path;
}

const samples = fc.record({
  table: tables(),
  required: fc.subarray(REQUIRED, { maxLength: 2 }),
  sizes: fc.array(fc.integer({ min: 1, max: 60 }), { minLength: 1 }),
  isPacked: fc.boolean(),
  detect: fc.boolean(),
});

async function reportOn(args, stdin) {
  const { status, stdout, stderr } = await tamis(["check", "--json", ...args], { stdin });
  assert.notEqual(status, 2, stderr);
  return { status, ...jsonLines(stdout)[0] };
}

test(
  "--passed and --failed hold every record once, and check as all valid and all rejected",
  inFolder({}, () =>
    fc.assert(
      fc.asyncProperty(samples, async ({ table, required, sizes, isPacked, detect }) => {
        const { dialect, rows } = table;
        const records = recordsOf(table);
        const { bytes, options } = fileOf(records, dialect);
        // Without detection, records are settled while chunks still come.
        const format = dialect.format.startsWith("json") ? "json" : dialect.format;
        const declared = {
          format,
          encoding: dialect.encoding,
          ...format === "delimited" && { delimiter: dialect.delimiter },
        };
        const schema = ["--schema", writeSchema(dialect, { ...options, ...declared, detect }, required)];
        const stdin = chunked(isPacked ? gzipSync(bytes) : bytes, sizes);
        assert.ok((await reportOn(["-", ...schema, "--passed", "p", "--failed", "f"], stdin)).complete);

        const isValid = rows.map((row) => row.id >= 0 && required.every((name) => row[name] !== null));
        for (const [path, verdict] of [["p", true], ["f", false]]) {
          const expected = records.filter((_, index) => isValid[index] === verdict);
          const { valid, rejected } = await reportOn([path, ...schema]);
          assert.deepEqual([valid, rejected], verdict ? [expected.length, 0] : [0, expected.length]);
          const text = new TextDecoder(dialect.encoding).decode(readFileSync(path), { stream: true });
          expected.reduce((from, record) => {
            assert.ok(text.includes(record, from), record);
            return text.indexOf(record, from) + record.length;
          }, 0);
        }
      }),
      RUNS,
    )),
);

const SCRAPS = ["\n", "\n", "\r\n", ",", ",", ";", '"', "1", "x", " ", "=", "é", "{", "}", "[", "]", "{}", '{"a":1}'];
/** Its last cell is suspect. */
const DAYS = `a,b\n${[24, 25, 26, 27, 28, 30].map((day) => `${day},2025-02-${day}\n`).join("")}`;
const messes = fc.tuple(
  fc.constantFrom("", DAYS, DAYS, "a,b\n", "a,b\n1,2\n", "a,a\n", "a;A\n", '{"a":1}\n', '[{"a":1},', '{"a":1,"a":2}\n'),
  fc.array(fc.constantFrom(...SCRAPS, '{"A":"x","b":[]}', '{"b":1,"b":2}'), { maxLength: 25 }),
  fc.constantFrom("", "\n", "]"),
).map((parts) => parts.flat().join(""));
const OUTPUTS = [
  ["--valid", "v.jsonl"],
  ["--rejects", "r.csv"],
  ["--passed", "p"],
  ["--failed", "f"],
  ["--html", "r.html"],
  ["--no-escape-formulas"],
];
const readings = fc.subarray([
  ["--schema", "s.mjs"],
  ["--stop-on-error", "1"],
  ["--no-header"],
  ["--max-issues", "1"],
  ["--max-rejected", "1"],
  ["--max-warnings", "0"],
  ["--min-rows", "2"],
]);
const reporters = fc.constantFrom([], ["--no-hints"], ["--reporter", "github"], ["--reporter", "junit"]);
const runs = fc.tuple(messes, readings, fc.subarray(OUTPUTS, { minLength: 1 }), reporters);

test(
  "no flag for a report or an output changes a verdict, a count or the status",
  inFolder(
    { "s.mjs": schemaModule("t.RowParser({ a: t.IntegerParser().unique(), b: t.StringParser({ optional: true }) })") },
    () =>
      fc.assert(
        fc.asyncProperty(runs, async ([stdin, reading, outputs, reporter]) => {
          const args = ["-", ...reading.flat()];
          const { notes: _, ...alone } = await reportOn(args, stdin);
          const { notes: __, ...withOutputs } = await reportOn([...args, ...outputs.flat()], stdin);
          assert.deepEqual(withOutputs, alone);
          const { status } = await tamis(["check", ...args, ...outputs.flat(), ...reporter], { stdin });
          assert.equal(status, alone.status);
        }),
        { ...RUNS, numRuns: 400 },
      ),
  ),
);

test(
  "without a schema, --passed and --failed hold as many records as the report counts, suspect ones among the passed",
  inFolder({}, () => {
    const lines = fc.array(fc.constantFrom("1,2025-02-01", "x,N/A", '2,"a\nb"', "3", "4,5,6", '"7"x,8'), {
      maxLength: 5,
    });
    const gates = fc.subarray([["--max-rejected", "1"], ["--max-warnings", "0"], ["--min-rows", "8"]]);
    return fc.assert(
      fc.asyncProperty(lines, gates, async (lines, gates) => {
        const textOf = (lines) => lines.map((line) => `${line}\n`).join("");
        const isWhole = (line) => /^[12x]/.test(line);
        const [passed, failed] = [lines.filter(isWhole), lines.filter((line) => !isWhole(line))];
        const report = await reportOn(["-", ...gates.flat(), "--passed", "p", "--failed", "f"], DAYS + textOf(lines));
        assert.deepEqual([report.valid, report.rejected], [6 + passed.length, failed.length]);
        assert.deepEqual([read("p"), read("f")], [DAYS + textOf(passed), `a,b\n${textOf(failed)}`]);
      }),
      { ...RUNS, numRuns: 50 },
    );
  }),
);
