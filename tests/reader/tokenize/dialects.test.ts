import assert from "node:assert/strict";
import { test } from "node:test";
import { IntegerParser, MultiRowParser, profile, RowParser, StringParser } from "@tamis/tamis";
import { chunked, utf8 } from "../../rows/support/bytes.ts";
import { firstMessage, notesOf, outline, parsed, streamed } from "../../rows/support/results.ts";

const columns = { id: IntegerParser(), text: StringParser() };
const texts = RowParser(columns);
const written = (parser, rows, options?) => [...parser.write(rows, options)].join("");

/** The rows, which must not depend on where the chunks are cut. */
async function rowsOf(parser, text, options?) {
  assert.deepEqual(await streamed(parser, chunked(utf8(text)), options), parsed(parser, utf8(text), options));
  return outline(parser, text, options);
}

test("keepEmptyText keeps empty text apart from null, in columns of text", async () => {
  const options = { keepEmptyText: true };
  const rows = [[1, null], [2, ""], [null, "a"], [4, null], [5, ""]];
  assert.deepEqual(await rowsOf(texts, 'id,text\n1,\n2,""\n"",a\n4, \n5,""\n', options), rows);
  const objects = [{ id: 1, text: null }, { id: 2, text: "" }, { id: "", text: "a" }, { id: 4 }, { id: 5, text: "" }];
  assert.deepEqual(outline(texts, objects, options), rows);
  assert.deepEqual(await rowsOf(texts, JSON.stringify(objects), options), rows);
  const filled = RowParser({ id: IntegerParser(), text: StringParser().notNull().minLength(1) }, options);
  assert.deepEqual(outline(filled, 'id,text\n1,\n2,""\n3', { shortRows: "pad" }), [
    "2:REQUIRED",
    "3:TOO_SHORT",
    "4:REQUIRED",
  ]);
});

test("empty text and null are written apart, and a profile sees that they are", async () => {
  const parser = RowParser({ text: StringParser(), id: IntegerParser() }, { keepEmptyText: true });
  const rows = [{ text: "", id: 1 }, { text: null, id: 2 }, { text: "", id: null }, { text: null, id: null }];
  for (const format of ["delimited", "json"]) {
    const text = written(parser, rows, { format });
    assert.deepEqual((await parser.read(text)).rows, rows);
    assert.equal((await profile(text)).options.keepEmptyText, true);
  }
  assert.equal((await profile('id,text\n"1",""\n"2","a"\n')).options.keepEmptyText, undefined);
});

const DUMP = '1\ta\\tb\\nc\\\\n\n2\t\\N\n\\N\t\n4\t"x\\\ty\\\nz\n5\t\\\\N\n\\.\n';

test("dump reads what PostgreSQL and MySQL write", async () => {
  const rows = [[1, "a\tb\nc\\n"], [2, null], [null, ""], [4, '"x\ty\nz'], [5, "\\N"]];
  assert.deepEqual(await rowsOf(texts, DUMP, { dump: true }), rows);
  const enclosed = { dump: true, delimiter: ",", quote: '"' };
  assert.deepEqual(await rowsOf(texts, '1,"a\\"\\nb"\n2,\\N\n', enclosed), [[1, 'a"\nb'], [2, null]]);
  assert.deepEqual(outline(RowParser({ text: StringParser() }), "a\n\n\\N\n", { dump: true }), [["a"], [""], [null]]);
});

test("a dump is written as one, unless quotes are asked for", async () => {
  const parser = RowParser(columns, { dump: true });
  const { rows } = await parser.read(`${DUMP}6\t=1\n`);
  assert.deepEqual((await parser.read(written(parser, rows))).rows, rows);
  assert.equal(written(parser, rows.slice(1, 3)), "2\t\\N\n\\N\t\n");
  assert.equal(written(parser, rows.slice(1, 3), { quote: '"' }), 'id,text\n2,\n,""\n');
});

test("a dump is named without its option, and a profile sees it", async () => {
  assert.match(firstMessage(texts, "\\N\ta\n", { header: false }), /set dump: true/);
  assert.match(notesOf(texts, "1\t\\N\n", { header: false }).DUMP, /set dump: true/);
  const { options, rows } = await profile(DUMP);
  assert.deepEqual([options.dump, rows], [true, 5]);
  assert.equal((await profile("1\t\\N\n2\tC:\\dir\n")).options.dump, undefined);
});

test("Excel's text formulas are their text", async () => {
  const text = '="id",text\n1,="0012"\n="2","=""00,13"""\n3,="a"&B1\n4,=""\n';
  assert.deepEqual(await rowsOf(texts, text), [[1, "0012"], [2, "00,13"], [3, '="a"&B1'], [4, null]]);
  assert.match(notesOf(texts, text).EXCEL_TEXT, /="id"/);
  assert.deepEqual(outline(texts, 'id,text\n1,="0012"', { excelText: false }), [[1, '="0012"']]);
  assert.match(firstMessage(texts, 'id,text\n="1",a', { detect: false }), /set excelText: true/);
  const { columns: [zip], options } = await profile('zip\n="0012"\n="0013"\n');
  assert.deepEqual([zip.type, zip.examples, options.excelText], ["string", ["0012", "0013"], true]);
});

const batch = MultiRowParser({ start: 1, end: 1 }, {
  H: RowParser({ sender: StringParser({ start: 2, end: 7 }) }),
  D: RowParser({ cents: IntegerParser({ start: 2, end: 7 }) }),
});
const fixed = { name: StringParser({ start: 1, end: 4 }), n: IntegerParser({ start: 5, end: 6 }) };

test("recordLength cuts records that have no line ends", async () => {
  const rows = [["H", { sender: "ACME" }], ["D", { cents: 4250 }], ["D", { cents: 1000 }]];
  for (const text of ["HACME  D004250D001000", "HACME  D004250D001000\r\n", "HACME  \nD004250\nD001000\x1a"]) {
    assert.deepEqual(await rowsOf(batch, text, { recordLength: 7 }), rows);
  }
  const people = RowParser(fixed, { recordLength: 7 });
  assert.deepEqual(await rowsOf(people, "Zoë😀12 Ada 13 Bo  14"), [["Zoë😀", 12], ["Ada", 13], "3:COLUMN_COUNT"]);
  assert.deepEqual(await rowsOf(people, "Zoë12 Ada 13 ", { widthUnit: "bytes" }), [["Zoë", 12], ["Ada", 13]]);
  assert.equal(written(people, [{ name: "Zoë", n: 1 }, { name: "Ada", n: 13 }]), "Zoë  1 Ada 13 ");
});

test("without recordLength, such a file is no valid row", async () => {
  assert.match((await profile("HACME  D004250D001000")).notes[0].message, /set recordLength/);
  assert.match(firstMessage(batch, "HACME  D004250D001000"), /set recordLength: 7/);
  assert.match(firstMessage(RowParser(fixed), "Ada 12 Bo  13 Cy  14 "), /set recordLength: 7/);
  assert.deepEqual(outline(RowParser(fixed), "Ada 12 lives in London"), [["Ada", 12]]);
  assert.deepEqual(outline(RowParser(fixed), "Ada 12Bo  13", { extraColumns: "ignore" }), [["Ada", 12]]);
});

const ids = RowParser({ id: IntegerParser() });

test("objects may follow one another as jq prints them, and a broken one costs only its row", async () => {
  const pretty = [{ id: 1, tags: [{ a: "}" }] }, { id: 2 }].map((object) => JSON.stringify(object, null, 2)).join("\n");
  for (
    const text of [
      pretty,
      pretty.replace(/^ +/gm, ""),
      '{ "id": 1,\n  "a": 0 }\n\n{"id":2}',
      '{\n"id": 1\n}\n{\n"id": 2\n}',
    ]
  ) {
    assert.deepEqual(await rowsOf(ids, text), [[1], [2]]);
    assert.equal((await profile(text)).rows, 2);
  }
  assert.deepEqual(await rowsOf(ids, '{\n  "id": 1,\n{\n  "id": 2\n}\n{\n  "id": 3'), [
    "1:INVALID_JSON",
    [2],
    "6:INVALID_JSON",
  ]);
  assert.deepEqual(outline(ids, pretty, { format: "json", detect: false }), [[1], [2]]);
});

test("recordPath names the array inside an object", async () => {
  const document = {
    meta: { data: ["]"] },
    result: { n: 2, items: [{ id: 1 }, { id: "x" }, { id: 3 }], next: null },
    z: 0,
  };
  const options = { recordPath: "result.items" };
  assert.deepEqual(await rowsOf(ids, JSON.stringify(document), options), [[1], "1:INVALID_FORMAT", [3]]);
  assert.deepEqual(await rowsOf(ids, JSON.stringify(document, null, 1), { ...options, detect: false }), [
    [1],
    "13:INVALID_FORMAT",
    [3],
  ]);
  assert.deepEqual(await rowsOf(ids, '{"data":[]}', { recordPath: "data" }), []);
  assert.match(firstMessage(ids, JSON.stringify(document, null, 1)), /set recordPath: "result.items"/);
  assert.match(
    firstMessage(ids, '{"a":1,"b":[]}', { recordPath: "data" }),
    /an array at "data", got an object with "a" and "b"/,
  );
});

test("what stands around that array must be whole", async () => {
  for (const ending of ["", ",", ',"n":}', ',"n":1', ',"data":[]}', "}}", "} x", ",}"]) {
    assert.deepEqual(await rowsOf(ids, `{"data":[{"id":1}]${ending}`, { recordPath: "data" }), [[1], "1:INVALID_JSON"]);
  }
});

test("that array streams, and a profile finds it", async () => {
  async function* endless() {
    yield '{"data":[';
    while (true) yield '{"id":1},'.repeat(1000);
  }
  const results = ids.stream(endless(), { recordPath: "data", maxRecordLength: 100 });
  for await (const { ok, row } of results) if (!ok || row === 200_000) break;
  assert.equal(results.report.valid, 200_000);
  const { options, rows } = await profile('{"count":2,"data":[{"id":1},{"id":2}]}');
  assert.deepEqual([options.recordPath, rows], ["data", 2]);
  assert.equal((await profile('{"type":"x","features":[{"id":1},\n{"id":2}],"bbox":[0]}')).rows, 2);
  assert.equal((await profile('{"id":7,"items":[{"qty":1}]}')).options.recordPath, undefined);
});
