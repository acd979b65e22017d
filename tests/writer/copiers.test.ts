// The command copies plain cells from their bytes. These stand on the edge of what may be copied.
import assert from "node:assert/strict";
import { test } from "node:test";
import fc from "fast-check";
import { DatetimeParser, DecimalParser, FloatParser, IntegerParser, RowParser, StringParser } from "@tamis/tamis";
import { SCAN } from "../../src/rows/scan.ts";

const quoted = (text: string) => `"${text.replaceAll('"', '""')}"`;
const SIGNS = Array.from({ length: 0xa1 }, (_, code) => String.fromCharCode(code));

async function assertWritesAlike(parser, text, write) {
  const { rows } = await parser.read(text);
  let written = "";
  for await (const stretch of parser[SCAN](text, {}, { write, takeFlagged() {} })) {
    written += new TextDecoder().decode(stretch.written);
  }
  assert.equal(written, [...parser.write(rows, write)].slice(write.format === "json" ? 0 : 1).join(""));
}

const COLUMNS = {
  "text with any sign": [StringParser({ trim: false }), SIGNS.flatMap((sign) => [`${sign}a`, `a${sign}a`, `a${sign}`])],
  "small floats": [FloatParser(), ["1", "1", "0.000001", "0.00000099", "0.0000001", "9876543210", "-0", ""]],
  "offsets of any size": [
    DatetimeParser({ timeZone: "Europe/Paris" }),
    ["2024-01-31 10:00", "2024-01-31 10:00", "1900-01-31 10:00", "2024-01-31 10:00Z", "2024-01-31 10:00-00:01"],
  ],
};

for (const [name, [builder, cells]] of Object.entries(COLUMNS)) {
  test(`a scan writes ${name} as write does`, async () => {
    const parser = RowParser({ cell: builder }, { detect: false });
    const text = `cell\n${cells.map(quoted).join("\n")}\n`;
    const { rows } = await parser.read(text);
    assert.equal(rows.length, cells.length);
    for (const write of [{ format: "json" }, { format: "delimited" }]) await assertWritesAlike(parser, text, write);
  });
}

test("a scan writes neighbouring cells of any spelling as write does", async () => {
  const numeral = fc.string({ unit: fc.constantFrom(..."0001159..,-+e"), maxLength: 6 });
  const cell = fc.oneof(
    numeral,
    numeral.map((text) => `(${text})`),
    numeral.map(quoted),
    fc.constantFrom("", " 1", "NA"),
  );
  const builders = [
    IntegerParser(),
    IntegerParser({ thousands: "," }),
    FloatParser(),
    FloatParser({ negative: "parentheses" }),
    DecimalParser({ decimal: ",", thousands: "." }),
    DecimalParser({ decimal: "," }),
    StringParser(),
  ];
  const property = fc.asyncProperty(
    fc.array(fc.constantFrom(...builders), { minLength: 3, maxLength: 3 }),
    fc.array(fc.tuple(cell, cell, cell), { minLength: 200, maxLength: 200 }),
    fc.constantFrom(";", ","),
    async ([a, b, c], rows, delimiter) => {
      const parser = RowParser({ a, b, c }, { detect: false, delimiter: ";", nullValues: ["NA"] });
      const text = `a;b;c\n${rows.map((cells) => cells.join(";")).join("\n")}\n`;
      await assertWritesAlike(parser, text, { format: "delimited", delimiter });
    },
  );
  await fc.assert(property, { seed: 7, numRuns: 40 });
});

test("a doubled quote in one batch puts no quotes around a cell of the next", async () => {
  const lines = Array.from({ length: 5000 }, (_, row) => row < 100 ? quoted('5" pipe') : "pipe");
  const parser = RowParser({ cell: StringParser() }, { detect: false });
  await assertWritesAlike(parser, `cell\n${lines.join("\n")}\n`, { format: "delimited" });
});

test("each sign of a formula is escaped, and space at either end is quoted", () => {
  const parser = RowParser({ cell: StringParser({ trim: false }) });
  const written = (cells) => [...parser.write(cells.map((cell) => ({ cell })))].slice(1);
  const formulas = [..."=@+-＝＠＋－"].map((sign) => `${sign}a`);
  assert.deepEqual(written(formulas), formulas.map((formula) => `'${formula}\n`));
  assert.deepEqual(written([" a", "a ", "a a"]), ['" a"\n', '"a "\n', "a a\n"]);
});
