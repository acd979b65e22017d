import assert from "node:assert/strict";
import { test } from "node:test";
import fc from "fast-check";
import {
  Dataset,
  DateParser,
  DecimalParser,
  fromTableSchema,
  IntegerParser,
  RowParser,
  StringParser,
} from "@tamis/tamis";

const link = (table, columns, parent, parentColumns) => ({
  table,
  columns,
  references: { table: parent, columns: parentColumns },
});
const faultsIn = ({ files }) => files.flatMap(({ file, issues }) => issues.map((i) => `${file}:${i.line} ${i.code}`));

const customers = RowParser({ id: IntegerParser(), name: StringParser().notNull() }, { primaryKey: "id" });
const orders = RowParser({ id: IntegerParser().unique(), customer: IntegerParser() });
const shop = Dataset({ orders, customers }, {
  files: { orders: "orders*.csv", customers: "customers*.csv" },
  foreignKeys: [link("orders", "customer", "customers", "id")],
});

test("a missing key names its parent, which is read first", async () => {
  const report = await shop.check({
    "orders.csv": "id,customer\n1,01\n2,7\n3,\n",
    "customers.csv": "id,name\n1,Ada\n",
  });
  assert.deepEqual(report.files.map(({ table }) => table), ["customers", "orders"]);
  assert.deepEqual([report.ok, report.rows, report.valid, report.rejected], [false, 4, 3, 1]);
  const [{ message, context, path }] = report.files[1].issues;
  assert.equal(message, 'Expected a value that is in "id" of "customers", got 7');
  assert.deepEqual([path, context], [["customer"], {
    columns: ["customer"],
    parentTable: "customers",
    parentColumns: ["id"],
  }]);
});

test("a parent that is rejected for another cell, or for a stray delimiter, still supplies its key", async () => {
  const report = await shop.check({
    "customers.csv": "id,name\n1,\n2,Byron, Ada\n3,Cy\n2,Di\n4,Ek, Eve\n",
    "orders.csv": "id,customer\n1,1\n2,2\n3,4\n",
  });
  assert.deepEqual(faultsIn(report), [
    "customers.csv:2 REQUIRED",
    "customers.csv:3 COLUMN_COUNT",
    "customers.csv:6 COLUMN_COUNT",
  ]);
});

test("where a parent's key could not be read, a missing key says that it may be there", async () => {
  for (const parent of ["id,name\n2,Bo\nl,Ada\n", "name,id\nBo,2\nByron, Ada,1\n"]) {
    const { files } = await shop.check({ "customers.csv": parent, "orders.csv": "id,customer\n1,1\n" });
    assert.match(files[1].issues[0].message, /got 1: it may be in a row of "customers" that could not be read$/);
  }
});

test("a parent that is missing or unreadable gives one note, and no false issues", async () => {
  const children = { "orders.csv": "id,customer\n1,1\n2,2\n" };
  for (const parents of [{}, { "customers.csv": "key,name\n1,Ada\n" }, { "customers.csv": "" }]) {
    const report = await shop.check({ ...parents, ...children });
    assert.equal(report.ok, false);
    assert.deepEqual(report.files.at(-1).issues, []);
    assert.deepEqual(report.files.at(-1).notes, [{
      code: "UNCHECKED_KEY",
      message: 'Did not check the foreign key on "customer", since not all of its parent "customers" could be read',
    }]);
  }
  const stopped = await shop.check({ "customers.csv": "id,name\n1,\n2,Bo\n", ...children }, { stopOnError: 0 });
  assert.deepEqual(stopped.files[1].issues, []);
});

test("keys are unique across a table's files, and a repeat names the file that had it first", async () => {
  const { files } = await shop.check({
    "customers_a.csv": "id,name\n1,Ada\n2,Bo\n",
    "customers_b.csv": "id,name\n",
    "customers_c.csv": "id,name\n3,Cy\n2,Di\n3,Ek\n",
    "customers_d.csv": "id,name\n3,Flo\n",
    "orders.csv": "id,customer\n1,1\n2,3\n",
  });
  assert.deepEqual(files.flatMap(({ issues }) => issues).map(({ message, context }) => [message, context.firstFile]), [
    ['Expected a unique value, got 2: line 3 of "customers_a.csv" has it too', "customers_a.csv"],
    ["Expected a unique value, got 3: line 2 has it too", undefined],
    ['Expected a unique value, got 3: line 2 of "customers_c.csv" has it too', "customers_c.csv"],
  ]);
});

test("a row may refer to a later one of its own table, and other cells' callbacks still run once", async () => {
  const seen = [];
  const name = StringParser().addFunc((name) => (seen.push(name), name));
  const staff = RowParser({ id: IntegerParser().unique(), boss: IntegerParser(), name });
  const firm = Dataset({ staff }, { files: { staff: "*" }, foreignKeys: [link("staff", "boss", "staff", "id")] });
  const files = { a: "id,boss,name\n1,2,Al\n2,3,Bo\n", b: "id,boss,name\n3,3,Cy\n4,9,Di\n" };
  assert.deepEqual(faultsIn(await firm.check(files)), ["b:3 UNKNOWN_KEY"]);
  assert.deepEqual(seen, ["Al", "Bo", "Cy", "Di"]);
  await assert.rejects(
    firm.check({ a: new Blob([files.a]).stream() }),
    /Expected "a" to be text, bytes, a Blob or file/,
  );
});

test("a composite key compares values, in any order of columns, and needs no unique parent", async () => {
  const rates = RowParser({ day: DateParser({ formats: "%d/%m/%Y" }), size: DecimalParser() });
  const sales = RowParser({ size: IntegerParser(), day: DateParser() });
  const books = Dataset({ rates, sales }, { foreignKeys: [link("sales", ["size", "day"], "rates", ["size", "day"])] });
  const report = await books.check({
    "rates.csv": "day,size\n31/01/2024,5.00\n31/01/2024,5\n01/02/2024,6\n",
    "sales.jsonl": '{"size":5,"day":"2024-01-31"}\n{"size":6,"day":"2024-01-31"}\n{"size":7}\n',
  });
  assert.deepEqual(faultsIn(report), ["sales.jsonl:2 UNKNOWN_KEY"]);
  assert.match(report.files[1].issues[0].message, /a \("size", "day"\) that is in "rates", got \(6, 2024-01-31\)$/);
});

test("Table Schemas bring their own foreign keys, and a clash of types is named", async () => {
  const reference = (resource) => ({ fields: "ref", reference: { resource, fields: "id" } });
  const schemaOf = (type, ...foreignKeys) =>
    fromTableSchema({ fields: [{ name: "id", type }, { name: "ref", type }], foreignKeys });
  const tables = {
    a: schemaOf("integer", reference("")),
    b: schemaOf("string", reference("a")),
    c: schemaOf("number", reference("a"), reference("elsewhere")),
  };
  const { files: [a, b, c] } = await Dataset(tables).check({
    a: "id,ref\n1,2\n2,1",
    b: "id,ref\n1,1",
    c: "id,ref\n1,2.0",
  });
  assert.deepEqual([a.ok, a.notes, c.ok], [true, [], true]);
  assert.match(b.issues[0].message, /the types "string" and "integer", whose values are never equal$/);
  assert.deepEqual(c.notes.map(({ message }) => message), [
    'Did not check the foreign key on "ref", since its parent "elsewhere" is not at hand',
  ]);
});

test("any links among tables, cycles included, give what plain sets give", async () => {
  const names = ["a", "b", "c"];
  const cell = fc.integer({ min: 0, max: 9 });
  const table = fc.record({
    parent: fc.constantFrom(...names),
    target: fc.constantFrom("id", "tag"),
    files: fc.array(fc.array(fc.record({ id: cell, tag: cell, ref: cell }), { maxLength: 5 }), {
      minLength: 1,
      maxLength: 3,
    }),
  });
  const parser = RowParser({ id: IntegerParser().unique(), tag: IntegerParser().maxValue(99), ref: IntegerParser() });
  await fc.assert(
    fc.asyncProperty(fc.record({ a: table, b: table, c: table }), fc.boolean(), async (tables, asRecords) => {
      const sources = {};
      const expected = [];
      for (const [name, { parent, target, files }] of Object.entries(tables)) {
        const known = new Set(tables[parent].files.flat().map((row) => row[target]));
        const ids = new Set();
        files.forEach((rows, index) => {
          const lines = ["id,tag,ref", ...rows.map(({ id, tag, ref }) => `${id},${tag},${ref}`)];
          sources[name + index] = asRecords ? lines : lines.join("\n");
          rows.forEach(({ id, ref }, row) => {
            if (ids.has(id)) expected.push(`${name}${index}:${row + 2} DUPLICATE_KEY`);
            if (!known.has(ref)) expected.push(`${name}${index}:${row + 2} UNKNOWN_KEY`);
            ids.add(id);
          });
        });
      }
      const dataset = Dataset({ a: parser, b: parser, c: parser }, {
        files: { a: "a?", b: "b?", c: "c?" },
        foreignKeys: names.map((name) => link(name, "ref", tables[name].parent, tables[name].target)),
      });
      const report = await dataset.check(sources);
      assert.deepEqual(faultsIn(report).sort(), expected.sort());
      assert.deepEqual((await dataset.read(sources)).report, report);
    }),
    { seed: 11, numRuns: 100 },
  );
});
