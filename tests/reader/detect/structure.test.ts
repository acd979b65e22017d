import assert from "node:assert/strict";
import { test } from "node:test";
import { DateParser, FloatParser, IntegerParser, RowParser, StringParser } from "@tamis/tamis";
import { chunked, utf8 } from "../../rows/support/bytes.ts";
import { rowTest } from "../../rows/support/engines.ts";
import { firstMessage, notesOf, outline, parsed, streamed } from "../../rows/support/results.ts";

const columns = { id: IntegerParser(), name: StringParser() };
const people = RowParser(columns);
const CLEAN = "id,name\n1,Ada\n2,Bo\n";
const ROWS = [[1, "Ada"], [2, "Bo"]];

rowTest("any line ends, and any ending, read as the clean file", (RowParser) => {
  const endings = ["", "\n\x1a", "\x1a", "\r\n\0\0\0"].map((ending) => CLEAN.trim() + ending);
  const lineEnds = [CLEAN.replaceAll("\n", "\r\n"), CLEAN.replaceAll("\n", "\r"), "id,name\r1,Ada\r\n2,Bo\n"];
  for (const text of [`\ufeff${CLEAN}`, ...endings, ...lineEnds]) {
    assert.deepEqual(parsed(RowParser(columns), utf8(text)), parsed(RowParser(columns), CLEAN));
  }
});

rowTest("the delimiter is found, with a note", (RowParser) => {
  const people = RowParser(columns);
  for (const delimiter of [";", "\t", "|"]) {
    const text = `id${delimiter}name\n1${delimiter}a,b,c\n`;
    assert.deepEqual(outline(people, text), [[1, "a,b,c"]]);
    assert.equal(parsed(people, text).report.dialect.delimiter, delimiter);
    assert.deepEqual(Object.keys(notesOf(people, text)), ["DELIMITER"]);
  }
  assert.deepEqual(outline(people, "sep=^\nid^name\n1^Ada\nx^Bo"), [ROWS[0], "4:INVALID_FORMAT"]);
  assert.deepEqual(outline(people, ' id , "name"\n 1 ,  "Ada" \n2,\tBo'), ROWS);
});

rowTest("a one-column schema is not split by a sign in its data", (RowParser) => {
  const notes = RowParser({ note: StringParser() });
  assert.deepEqual(outline(notes, "note\na;b\nc;d"), [["a;b"], ["c;d"]]);
  assert.deepEqual(outline(notes, "a;b\nc;d", { header: false }), [["a;b"], ["c;d"]]);
  assert.deepEqual(outline(RowParser({ n: FloatParser() }), "n\n1,5\n2"), [[1.5], [2]]);
});

rowTest("lines above the header are skipped with a note, and lines stay physical", (RowParser) => {
  const people = RowParser(columns);
  for (const top of ["Staff, 2024\n\n", "name,Staff list\nExported,today\n", 'The "list\n```csv\n']) {
    const text = `${top}id,name\n1,Ada\nx,Bo\n${top.includes("`") ? "```" : ""}`;
    assert.deepEqual(outline(people, text), [ROWS[0], "5:INVALID_FORMAT"]);
    const { notes, dialect } = parsed(people, text).report;
    assert.match(notes[0].message, /^Skipped 2 lines above the header/);
    assert.equal(dialect.headerLine, 3);
  }
});

test("rows above a header are not taken for a title", () => {
  const sales = RowParser({ day: DateParser(), sum: FloatParser(), note: StringParser({ optional: true }) });
  assert.deepEqual(outline(people, "1,Ada\nid,name\n2,Bo"), ["1:AMBIGUOUS"]);
  assert.deepEqual(outline(sales, "31.01.2024;1,5\nday;sum\n01.02.2024;2"), ["1:AMBIGUOUS"]);
  assert.match(firstMessage(sales, "day,sum\n2024-01-31,1\nday,sum,note\n2024-02-01,2,x"), /skipLines: 2/);
  assert.deepEqual(outline(people, "1,Ada\nid,name\n2,Bo", { skipLines: 1 }), [ROWS[1]]);
});

rowTest("blank lines and rows of bare separators are skipped and counted", (RowParser) => {
  const text = "\nid;name\n;\n1;Ada\n \t\n;;;\n2;Bo\n\n";
  assert.deepEqual(outline(RowParser(columns), text), ROWS);
  assert.equal(notesOf(RowParser(columns), text).BLANK_LINES, "Skipped 5 blank lines");
});

rowTest("headers match in any case, order and spacing, an exact match first", (RowParser) => {
  const orders = RowParser({ orderId: IntegerParser(), name: StringParser() });
  for (const header of ["Order ID", "order_id", "ORDER-ID"]) {
    assert.deepEqual(outline(orders, `NAME,${header}\nAda,1`), [ROWS[0]]);
    assert.ok(notesOf(orders, `name,${header}\nAda,1`).MATCHED_HEADERS.includes(header));
  }
  assert.deepEqual(outline(orders, "order_id,orderId,name\n9,1,Ada"), [ROWS[0]]);
  const aliased = RowParser({ id: IntegerParser({ column: "No." }), name: StringParser({ column: ["Nom", "Who"] }) });
  assert.deepEqual(outline(aliased, "id,No.,who\n9,1,Ada"), [ROWS[0]]);
});

rowTest("a missing column is a fault, unless it is optional", (RowParser) => {
  const [issue] = parsed(RowParser(columns), "id,nmae\n1,Ada").report.issues;
  assert.deepEqual([issue.code, issue.path, issue.context.found], ["MISSING_COLUMN", ["name"], ["id", "nmae"]]);
  assert.match(issue.message, /got "id" and "nmae": did you mean "nmae"\?/);
  const lenient = RowParser({ ...columns, name: StringParser({ optional: true }) });
  assert.deepEqual(outline(lenient, "id\n1"), [[1, null]]);
  assert.match(notesOf(lenient, "id\n1").ABSENT_COLUMNS, /"name"/);
});

test("a header that is not cut into cells points at the delimiter, and suggests no column", () => {
  for (const { message } of parsed(people, "id name\n1 Ada").report.issues) assert.match(message, /check delimiter/);
  assert.deepEqual(outline(people, "id name\n1 Ada", { delimiter: " " }), [ROWS[0]]);
});

test("two headers that match one column are refused", () => {
  for (const text of ["id,name,id\n", "ID,name,Id\n"]) assert.deepEqual(outline(people, text), ["1:DUPLICATE_COLUMN"]);
});

rowTest("a row of another width is rejected, and a trailing separator passes only on every row", (RowParser) => {
  const people = RowParser(columns);
  assert.deepEqual(outline(people, "id,name\n1\n1,Ada\n1,Lovelace, Ada"), [
    "2:COLUMN_COUNT",
    ROWS[0],
    "4:COLUMN_COUNT",
  ]);
  assert.deepEqual(outline(people, "id,name\n1,Ada,\n2,Bo"), ["2:COLUMN_COUNT", ROWS[1]]);
  for (const header of ["id,name", "id,name,"]) {
    assert.deepEqual(outline(people, `${header}\n1,Ada,\n2,Bo,`), ROWS);
    assert.deepEqual(Object.keys(notesOf(people, `${header}\n1,Ada,\n2,Bo,`)), ["TRAILING_DELIMITER"]);
  }
  assert.equal(outline(people, `id,name\n${"1,Ada,\n".repeat(1000)}2,Bo,x`).at(-1), "1002:COLUMN_COUNT");
});

rowTest("a quote inside an unquoted cell is text, and a broken one costs one line", (RowParser) => {
  const people = RowParser(columns);
  assert.deepEqual(outline(people, 'id,name\n1,5" pipe\n2,6" x 2"'), [[1, '5" pipe'], [2, '6" x 2"']]);
  for (const broken of ['"Cy', '"Cy" Young']) {
    for (const bo of ["Bo", '"Bo"']) {
      assert.deepEqual(outline(people, `id,name\n3,${broken}\n1,Ada\n2,${bo}`), ["2:INVALID_QUOTE", ...ROWS]);
    }
  }
});

rowTest("accents are equal composed or decomposed, and a value stays as it came", (RowParser) => {
  const parser = RowParser({ "café": StringParser().valueSet(["é"]).unique() });
  assert.deepEqual(outline(parser, "cafe\u0301\ne\u0301\né"), [["e\u0301"], "3:DUPLICATE_KEY"]);
});

test("an empty file is a fault, and a header alone is not", () => {
  for (const input of ["", " \n\n", utf8("\ufeff"), []]) assert.deepEqual(outline(people, input), ["1:EMPTY_INPUT"]);
  for (const text of ["id,name", "id,name\n\n", "[]"]) {
    const { ok, rows, notes } = parsed(people, text).report;
    assert.deepEqual([ok, rows, notes.at(-1).code], [true, 0, "NO_ROWS"]);
  }
});

rowTest("the rule of a Markdown table is skipped, with a note", async (RowParser) => {
  const texts = RowParser({ id: StringParser(), name: StringParser() });
  for (const text of ["| id | name |\n|---|---|\n| 1 | Ada |\n", "id | name\r\n:-- | :---:\r\n1 | Ada"]) {
    assert.deepEqual(outline(texts, text), [["1", "Ada"]]);
    assert.deepEqual(outline(RowParser(columns), text.split("\n")), [[1, "Ada"]]);
    assert.equal(notesOf(texts, text).SKIPPED_LINES, "Skipped line 2, the rule of a Markdown table");
    assert.deepEqual(await streamed(texts, chunked(text)), parsed(texts, text));
  }
  assert.deepEqual(outline(RowParser(columns), "# Staff\n\n|id|name|\n|---|---|\n|x|Bo|"), ["5:INVALID_FORMAT"]);
  assert.deepEqual(outline(texts, "id|name\n---|---\n"), []);
});

test("dashes that are no Markdown rule stay a row", () => {
  const texts = RowParser({ id: StringParser(), name: StringParser() });
  assert.deepEqual(outline(texts, "id|name\n-|-"), [["-", "-"]]);
  assert.deepEqual(outline(texts, "id|name\n---|"), [["---", null]]);
  assert.deepEqual(outline(texts, "id|name\n1|Ada\n---|---"), [["1", "Ada"], ["---", "---"]]);
  for (const text of ['id|name\n"---"|"---"', "id,name\n---,---"]) {
    assert.deepEqual(outline(texts, text), [["---", "---"]]);
  }
  assert.deepEqual(outline(texts, "id|name\n---|---", { delimiter: "|", detect: false }), [["---", "---"]]);
});

test("records that come as cells get no note of a delimiter", () => {
  const { report } = parsed(people, [[1, "Ada"], [2, "Bo"]], { header: false });
  assert.deepEqual([report.valid, report.notes, report.dialect.delimiter], [2, [], ","]);
});
