import assert from "node:assert/strict";
import { test } from "node:test";
import { checked } from "../support.ts";
import { jsonOf, strictly, times } from "./support.ts";

const orders = () =>
  times(100, (n) => ({
    user: { age: 20 + n % 30, since: `2024-01-${10 + n % 20}`, ...n % 2 && { nick: "x" } },
    lines: times(n % 3, (at) => ({ sku: "tea", price: at + 0.5 })),
    gift: n % 4 ? null : { wrap: true },
    stock: { [2000 + n]: n % 9 },
  }));

test("objects, arrays and records are described", async () => {
  const { module, rejected } = await strictly(jsonOf(orders()));
  assert.deepEqual(rejected, []);
  assert.equal(
    module.slice(module.indexOf("export default")),
    `export default RowParser({
  user: Schema({
    age: IntegerParser().notNull(),
    since: DateParser().notNull(),
    nick: StringParser(),
  }),
  lines: types.array(Schema({
    sku: StringParser().notNull(),
    price: FloatParser().notNull(),
  })),
  gift: types.optional(Schema({
    wrap: BooleanParser().notNull(),
  })),
  stock: types.record(IntegerParser().notNull()),
}, { format: "json" });
`,
  );
  const plain = await checked(jsonOf(orders()));
  assert.deepEqual(plain.columns.map(({ strictType }) => strictType), ["object", "array", "object", "object"]);
});

test("a fault inside is rejected under its path", async () => {
  const rows = orders();
  rows[2].user.since = "2024-02-30";
  rows[5].lines[1].price = "free";
  delete rows[9].user.age;
  rows[20].lines = 7;
  rows[30].stock.other = [];
  const { issues } = await strictly(jsonOf(rows));
  assert.deepEqual(issues.map(({ row, path }) => [row - 1, path.join(".")]), [
    [2, "user.since"],
    [5, "lines.1.price"],
    [9, "user.age"],
    [20, "lines"],
    [30, "stock.other"],
  ]);
});

test("whatever is too deep, too wide, too long or too mixed passes whole", async () => {
  const deep = times(30, () => 0).reduce((inner) => ({ in: inner }), 1);
  const wide = Object.fromEntries(times(500, (n) => [`key${n}`, n]));
  const tree = (level) => level === 0 ? 1 : Object.fromEntries(times(25, (n) => [`k${n}`, tree(level - 1)]));
  const rows = [
    { deep, wide, mixed: [1, "a", {}], none: {}, empty: [], long: times(100_001, () => 1), "": { a: 1 } },
    { deep, wide, mixed: { a: 1 }, none: {}, empty: [], long: [], "": { a: 1 } },
  ];
  const { module, parser } = await strictly(jsonOf(rows));
  assert.equal(module.match(/Schema\(/g).length, 8);
  assert.match(module, /wide: types\.record\(IntegerParser/);
  assert.deepEqual(Object.values((await parser.read(jsonOf(rows))).rows[0]), Object.values(rows[0]));

  const large = await strictly(jsonOf([{ tree: tree(3) }]));
  assert.ok(large.module.split("\n").length < 12_000);
  assert.deepEqual((await large.parser.read(jsonOf([{ tree: tree(3) }]))).rows, [{ tree: tree(3) }]);
});

test("a declared null value among objects is no fault", async () => {
  const rows = times(60, (n) => ({ a: n === 5 ? "void" : { b: n } }));
  assert.deepEqual((await strictly(jsonOf(rows), { nullValues: ["void"] })).rejected, []);
});
