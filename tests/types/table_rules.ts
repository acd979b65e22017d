import {
  createValidator,
  fromTableSchema,
  type Infer,
  IntegerParser,
  type Maybe,
  MultiRowParser,
  profile,
  RowParser,
  StringParser,
  success,
  type TableSchema,
  toTableSchema,
} from "@tamis/tamis";
import { typeOf } from "./exact.ts";

type Person = { id: number; name: string | null };
const columns = { id: IntegerParser().notNull().unique(), name: StringParser() };
const people = RowParser(columns, { primaryKey: "id", uniqueKeys: [["id", "name"]] });
typeOf(people).is<RowParser<Person>>();

// Keys name columns.
// @ts-expect-error: no such column
RowParser(columns, { primaryKey: ["id", "age"] });
// @ts-expect-error: a unique key is a list
RowParser(columns, { uniqueKeys: ["id"] });
people.check("", { foreignKeys: [{ columns: ["id"], references: new Set([1]) }] });
// @ts-expect-error: no such column
people.check("", { foreignKeys: [{ columns: "age", references: [] }] });

// A rule sees the row, and leaves its type as it is.
const ruled = people.rule((row) => {
  typeOf(row).is<Person>();
  return success("unused");
});
typeOf(ruled).is<RowParser<Person>>();
typeOf(people.rule(createValidator((row: Person) => row.id > 0, "No id"))).is<RowParser<Person>>();
// @ts-expect-error: a rule returns a Maybe
people.rule((row) => row.id > 0);
// @ts-expect-error: the row has no age
people.rule((row: { age: number }) => success(row));

// The lines come as the rows do.
declare const arriving: AsyncIterable<Person>;
typeOf(people.write([{ id: 1, name: null }])).is<Generator<string, void, undefined>>();
typeOf(people.write(arriving, { format: "json" })).is<AsyncGenerator<string, void, undefined>>();
// @ts-expect-error: an id is never null
people.write([{ id: null, name: null }]);
// @ts-expect-error: results are not rows
people.write(people.parse(""));
// @ts-expect-error: no such format
people.write([], { format: "xml" });

const batch = MultiRowParser({ cell: 1 }, { P: people, 9: RowParser({ total: IntegerParser() }) });
type Tagged = { type: "P"; row: Person } | { type: "9"; row: { total: number | null } };
typeOf<Infer<typeof batch>>().is<Tagged>();
typeOf(batch.parseRow("")).is<Maybe<Tagged>>();
for (const record of (await batch.read("")).rows) if (record.type === "P") typeOf(record.row).is<Person>();
// @ts-expect-error: a layout is a RowParser
MultiRowParser({ cell: 1 }, { P: IntegerParser() });
// @ts-expect-error: a slice has an end
MultiRowParser({ start: 1 }, { P: people });
// @ts-expect-error: keys belong to a layout
batch.check("", { primaryKey: "id" });

typeOf(fromTableSchema({})).is<RowParser<Record<string, unknown>>>();
typeOf(toTableSchema(people)).is<TableSchema>();
typeOf(toTableSchema(await profile(""))).is<TableSchema>();
// @ts-expect-error: several layouts make no table
toTableSchema(batch);
