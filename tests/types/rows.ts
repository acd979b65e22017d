import type { StandardSchemaV1 } from "@standard-schema/spec";
import {
  ConstantParser,
  DateParser,
  type ErrorCode,
  type Infer,
  IntegerParser,
  type Maybe,
  parsers,
  type Report,
  type RowIssue,
  RowParser,
  type RowResult,
  Schema,
  StringParser,
  success,
} from "@tamis/tamis";
import { file } from "@tamis/tamis/fs";
import { typeOf } from "./exact.ts";

const people = RowParser({
  id: IntegerParser().notNull().unique(),
  size: StringParser().notNull().valueSet(["S", "M"]),
  born: DateParser(),
});
type Person = { id: number; size: "S" | "M"; born: Temporal.PlainDate | null };

typeOf<Infer<typeof people>>().is<Person>();
typeOf<StandardSchemaV1.InferOutput<typeof people>>().is<Person>();
typeOf(people.parseRow("1,S,")).is<Maybe<Person>>();
typeOf([...people.parse("")]).is<RowResult<Person>[]>();
typeOf(people.parse([["1"], { id: 1 }, "1"]).report).is<Report>();
typeOf(people.check(file("people.csv"))).is<Promise<Report>>();
typeOf(people.read(new Blob())).is<Promise<{ rows: Person[]; report: Report }>>();
typeOf(people.stream(new Response()).report).is<Report>();

for await (const result of people.stream(new Blob().stream())) {
  typeOf(result.line).is<number>();
  if (result.ok) {
    typeOf(result.value).is<Person>();
    typeOf(result.row).is<number>();
  } else {
    typeOf(result.issues).is<readonly RowIssue[]>();
    typeOf<typeof result.row>().is<number | undefined>();
    typeOf(result.raw).is<string>();
  }
}
typeOf<Report["counts"]>().is<{ column: string | null; code: ErrorCode; count: number }[]>();

const pairs = RowParser([["name", StringParser()], ["2024", IntegerParser().notNull()]]);
typeOf<Infer<typeof pairs>>().is<{ name: string | null; "2024": number }>();

const steps = RowParser({
  plain: parsers.parseBool,
  own: (text: string) => success([text]),
  built: IntegerParser().build(),
  nested: Schema({ zip: StringParser().notNull() }),
  constant: ConstantParser("x"),
});
typeOf<Infer<typeof steps>>().is<
  { plain: boolean; own: string[]; built: number | null; nested: { zip: string }; constant: "x" }
>();

people.check("", { onProgress: ({ totalBytes }) => typeOf<typeof totalBytes>().is<number | undefined>() });

// @ts-expect-error: a Blob cannot be read without waiting
people.parse(new Blob());
// @ts-expect-error: no such format
people.check("", { format: "csv" });
// @ts-expect-error: no such option
people.check("", { delimeter: ";" });
// @ts-expect-error: a column is a step
RowParser({ id: 5 });
// @ts-expect-error: no such column
RowParser({ id: IntegerParser() }, { primaryKey: "di" });

for await (const { rows, rejected, warnings } of people.warn((row) => success(row)).batches("")) {
  typeOf<typeof rows>().is<Infer<typeof people>[]>();
  typeOf<typeof rejected>().is<Extract<RowResult<unknown>, { ok: false }>[]>();
  typeOf<typeof warnings>().is<RowIssue[] | undefined>();
}
// @ts-expect-error: a warning sees the row
people.warn((row: string) => success(row));
