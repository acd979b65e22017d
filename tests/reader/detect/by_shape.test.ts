import assert from "node:assert/strict";
import { test } from "node:test";
import fc from "fast-check";
import { FloatParser, IntegerParser, MultiRowParser, profile, RowParser, StringParser } from "@tamis/tamis";

async function shapeOf(text: string, options = {}) {
  const { dialect, columns, report } = await profile(text, options);
  const names = columns.map(({ name }) => name).join("/");
  return [dialect.delimiter, dialect.headerLine, names, report.valid, report.rejected];
}

/** By title: the file, then its delimiter, header line, names, and valid and rejected rows. */
const SHAPES: Record<string, [string, ...unknown[]]> = {
  "decimal commas between semicolons": ["a;b\n1,5;2,5\n3,5;4,5\n", ";", 1, "a/b", 2, 0],
  "commas in every row's free text": ["name, title;age\nDoe, Jane;41\nRoe, Jon;35\n", ";", 1, "name, title/age", 2, 0],
  "semicolons in free text": ["id,tags\n1,a;b;c\n2,d;e;f\n", ",", 1, "id/tags", 2, 0],
  "a title with commas above tabs": ["Sales, by day, in euros\nday\tsum\n1\t2\n3\t4\n", "\t", 2, "day/sum", 2, 0],
  "a title padded to the table's width": ["Sales,,\n,,\nday,shop,sum\n1,a,2\n", ",", 3, "day/shop/sum", 1, 0],
  "a title longer than the table": [`${"Small print\n".repeat(12)}a;b\n1;2\n`, ";", 13, "a/b", 1, 0],
  "metadata": [
    "Station,Oslo\nHeight,94\nday,min,max,rain\n1,2,3,4\n2,3,4,5\n3,4,5,6\n",
    ",",
    3,
    "day/min/max/rain",
    3,
    0,
  ],
  "a title above years": ["Output\nland,2019,2020\nMali,1.5,2.5\n", ",", 2, "land/2019/2020", 1, 0],
  "a title above text, set off": ["Staff\n\nname,town\nAda,Leeds\nBo,York\n", ",", 3, "name/town", 2, 0],
  "comments that hold another delimiter": ["# a, b, c\n# d, e, f\n# g, h, i\nx;y\n1;2\n", ";", 4, "x/y", 1, 0],
  "comments as wide as the table": ["#unit,kg\n#site,north\nx,y\n1,2\n", ",", 3, "x/y", 1, 0],
  "a header that is a comment": ["# by hand\n#x,y\n1,2\n3,4\n", ",", 2, "#x/y", 2, 0],
  "rows that begin with a hash": ["hex;name\n#f00;red\n#00f;blue\n", ";", 1, "hex/name", 2, 0],
  "spaces around the delimiter": ["# by hand\nid , town\n1 , Leeds\n2 , York\n", ",", 2, "id/town", 2, 0],
  "an empty first header cell": [",value\n0,1.5\n1,2.5\n", ",", 1, "column1/value", 2, 0],
  "an empty first header cell above text": [",town\na,Leeds\nb,York\n", ",", 1, "column1/town", 2, 0],
  "a header with few names": ["id,,,\n1,2,3,4\n5,6,7,8\n", ",", 1, "id/column2/column3/column4", 2, 0],
  "trailing delimiters": ["a;b;\n1;2;\n3;4;\n", ";", 1, "a/b", 2, 0],
  "another sign at the end of each line": ["n, code;\n1, I;\n2, L;\n", ",", 1, "n/code;", 2, 0],
  "ragged rows": ["a|b|c\n1|2\n1|2|3\n1|2|3|4\n1\n", "|", 1, "a/b/c", 1, 3],
  "a header narrower than its rows": ["a,b\n1,2,3,4,5\n6,7,8,9,0\n", ",", 1, "a/b", 0, 2],
  "a header wider than its rows": ["a,b,c,d,e\n1,2\n3,4\n", ",", 1, "a/b/c/d/e", 0, 2],
  "one column": ["town\nLeeds\nYork\n", ",", 1, "town", 2, 0],
  "one column of decimal commas": ["price\n1,5\n2,25\n3\n", ";", 1, "price", 3, 0],
  "one column of names with commas": ["name\nDoe, Jane\nRoe, Jon\nPoe, Al\n", ";", 1, "name", 3, 0],
  "one column with a stray cell": ["town\nLeeds\nYork,x\nHull\nBath\nEly\n", ",", 1, "town", 4, 1],
  "one column with a stray semicolon": ["note\nfine\nlate;sorry\nfine\nok\n", ",", 1, "note", 4, 0],
};

for (const [title, [text, ...shape]] of Object.entries(SHAPES)) {
  test(`without a schema: ${title}`, async () => assert.deepEqual(await shapeOf(text), shape));
}

const DOUBTS = {
  "a header or a title above text": "name,,\nAda,Leeds,UK\nBo,York,UK\n",
  "a header of two lines": "north,,south,\nx,y,x,y\n1,2,3,4\n",
  "a small table above a large one": "k,v\n1,2\n\na,b,c,d,e\n1,2,3,4,5\n1,2,3,4,5\n",
  "sparse rows above a subheading": "item,,,\nnuts,4,,\nfruit,in,out,left\npear,1,2,3\n",
  "a title above rows with no header": "Readings\n\n1,2,3\n4,5,6\n",
};

for (const [title, text] of Object.entries(DOUBTS)) {
  test(`without a schema, nothing is skipped in doubt: ${title}`, async () => {
    const { report } = await profile(text);
    assert.equal(report.ok, false);
    assert.equal(report.issues[0]?.code, "AMBIGUOUS");
    assert.match(report.issues[0]!.message, /set skipLines/);
    assert.equal((await profile(text, { skipLines: 0 })).dialect.headerLine, 1);
  });
}

test("a header on line 1 is never skipped, however few of its cells or its rows' are filled", async () => {
  const cells = { words: ["", "ash", "elm", "NA"], numbers: ["", "1", "2.5", "NA"], dates: ["", "2024-01-31"] };
  const tables = fc.array(fc.constantFrom(...Object.values(cells)), { minLength: 2, maxLength: 6 }).chain((columns) =>
    fc.tuple(
      fc.tuple(...columns.map((_, index) => fc.constantFrom("", `name${"x".repeat(index)}`)))
        .filter((header) => header.some((cell) => cell !== "")),
      fc.array(fc.tuple(...columns.map((values) => fc.constantFrom(...values))), { minLength: 1, maxLength: 8 }),
      fc.constantFrom(",", ";", "\t", "|"),
    )
  );
  await fc.assert(
    fc.asyncProperty(tables, async ([header, rows, delimiter]) => {
      const { report } = await profile([header, ...rows].map((row) => row.join(delimiter)).join("\n"));
      if (report.ok) assert.deepEqual([report.dialect.headerLine, report.dialect.delimiter], [1, delimiter]);
    }),
    { seed: 6, numRuns: 500 },
  );
});

test("a schema's width tells the delimiter of a file without a header", async () => {
  const pairs = RowParser({ a: FloatParser(), b: FloatParser() }, { header: false });
  assert.deepEqual((await pairs.read("1,5;2,5\n3,5;4,5\n")).rows, [{ a: 1.5, b: 2.5 }, { a: 3.5, b: 4.5 }]);
  const notes = RowParser({ id: IntegerParser(), tags: StringParser(), by: StringParser() }, { header: false });
  assert.deepEqual((await notes.read("1,a;b,x\n")).rows, [{ id: 1, tags: "a;b", by: "x" }]);
});

test("records of several widths still show their delimiter", async () => {
  const batch = MultiRowParser({ cell: 1 }, {
    H: RowParser({ tag: StringParser() }),
    D: RowParser({ tag: StringParser(), payee: StringParser(), sum: FloatParser() }),
    T: RowParser({ tag: StringParser(), count: IntegerParser() }),
  });
  const report = await batch.check("H\nD|Doe, Jane|1,5\nD|Roe, Jon|2,5\nT|2\n");
  assert.deepEqual([report.dialect.delimiter, report.valid, report.ok], ["|", 4, true]);
});
