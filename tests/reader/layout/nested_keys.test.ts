import assert from "node:assert/strict";
import { test } from "node:test";
import { BigIntParser, DecimalParser, FieldParser, IntegerParser, MultiRowParser, RowParser } from "@tamis/tamis";
import { firstMessage, notesOf, outline, parsed } from "../../rows/support/results.ts";

const at = (column, Parser = IntegerParser) => RowParser({ id: Parser({ column }) });

test("a dotted name reaches into objects and arrays, unless a key has that very name", () => {
  const objects = [
    { user: { id: 7 } },
    { "user": { id: 7 }, "user.id": 8 },
    { user: { id: 7 }, userId: 9 },
    { user: null },
    { user: {} },
    { user: "Ada" },
    { user: { id: "x" } },
  ];
  const rows = [[7], [8], [7], [null], [null], "6:INVALID_TYPE", "7:INVALID_FORMAT"];
  assert.deepEqual(outline(at("user.id"), objects), rows);
  assert.deepEqual(outline(at("user.id"), objects.map((object) => JSON.stringify(object)).join("\n")), rows);
  assert.deepEqual(outline(at("a.b.items.1.n"), '{"a.b":{"items":[{"n":1},{"n":2}]}}'), [[2]]);
  assert.deepEqual(outline(at("user.constructor"), [{ user: {} }]), [[null]]);
  assert.deepEqual(outline(at("user.id"), '{"user":{"id":1,"id":2}}'), ["1:DUPLICATE_COLUMN"]);
});

test("a nested value keeps its digits and its place", () => {
  assert.deepEqual(outline(at("m.k", DecimalParser), '{"m":{"k":0.12345678901234567890123}}'), [[
    "0.12345678901234567890123",
  ]]);
  const [{ raw, issues }] = parsed(at("m.k"), '{"m":{"j":1,"k":"x"}}').results;
  assert.equal(raw.slice(...issues[0].span), "x");
});

test("a dotted name that no object has gets a note, and its key is no extra one", () => {
  assert.deepEqual(notesOf(at("user.di"), '{"user":{"id":7}}'), { ABSENT_COLUMNS: 'No object has the key "user.di"' });
  assert.deepEqual(notesOf(at("user.id"), '{"user":{"id":7}}'), {});
});

test("an integer beyond 2^53 is a bigint at any depth", async () => {
  const line = '{"m":{"k":9007199254740993,"l":[[-9007199254740993,9007199254740991,"9007199254740993"]]}}\n';
  const { rows } = await at("m", FieldParser).read(line.repeat(3));
  assert.deepEqual(rows[2].id, {
    k: 9007199254740993n,
    l: [[-9007199254740993n, 9007199254740991, "9007199254740993"]],
  });
  const marked = [{ id: ["#0#1", "#1#", 2n ** 64n] }];
  for (const given of [rows, marked]) {
    assert.deepEqual(
      (await at("m", FieldParser).read(at("m", FieldParser).write(given, { format: "json" }))).rows,
      given,
    );
  }
  assert.deepEqual(outline(at("m.k", BigIntParser), line), [[9007199254740993n]]);
  assert.deepEqual(outline(at("m", FieldParser), '{"m":[[1e999,"1"],9007199254740993]}'), ["1:OUT_OF_RANGE"]);
});

test("a key picks the layout", () => {
  const layouts = { click: RowParser({ x: IntegerParser() }), 2: RowParser({ ms: IntegerParser().notNull() }) };
  const events = MultiRowParser({ key: "type" }, layouts, { extraColumns: "reject" });
  const objects = [{ type: "click", x: 1 }, { ms: 5, type: 2 }, { type: "other" }, { x: 1 }, { type: 2 }];
  const rows = [["click", { x: 1 }], ["2", { ms: 5 }], "3:UNKNOWN_RECORD_TYPE", "4:UNKNOWN_RECORD_TYPE", "5:REQUIRED"];
  const lines = objects.map((object) => JSON.stringify(object));
  for (const input of [objects, lines.join("\n"), `[${lines.join(",\n")}]`]) {
    assert.deepEqual(outline(events, input), rows);
  }
  assert.deepEqual(outline(events, '{"type":"click","type":2}\n{"type":'), ["1:DUPLICATE_COLUMN", "2:INVALID_JSON"]);
  assert.deepEqual(events.parseRow(lines[0]).value, { type: "click", row: { x: 1 } });
  assert.deepEqual(outline(MultiRowParser({ key: "meta.type" }, layouts), '{"meta":{"type":"click"},"x":1}'), [
    rows[0],
  ]);
  assert.throws(() => MultiRowParser({ key: "" }, layouts), TypeError);
});

test("longRows drops the cells past the header's last, and the hints say what is wrong", () => {
  const pairs = RowParser({ a: IntegerParser(), b: FieldParser() });
  const text = "a,b\n1,x,more\n2,y\n";
  assert.deepEqual(outline(pairs, text, { longRows: "truncate" }), [[1, "x"], [2, "y"]]);
  assert.match(notesOf(pairs, text, { longRows: "truncate" }).EXTRA_COLUMNS, /past cell 2 in 1 row/);
  assert.match(firstMessage(pairs, text), /put quotes .* longRows: "truncate"/);
  assert.match(firstMessage(pairs, "a,b\nr1,5,3\nr2,4,1"), /every row has one more cell than the header/);
});
