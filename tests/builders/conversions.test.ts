import assert from "node:assert/strict";
import { test } from "node:test";
import { z } from "zod";
import * as mini from "zod/mini";
import {
  createParser,
  failure,
  Field,
  FieldParser,
  fromStandardSchema,
  IntegerParser,
  parsers,
  RowParser,
  Schema,
  startWith,
  StringParser,
  types,
  validatedParser,
  validators,
} from "@tamis/tamis";
import { gives, messageOf, outcome } from "../outcomes.ts";

const orNull = (text: string) => text === "n/a" ? null : text;

test("a Maybe from a plain function counts as a step's", () => {
  const atLeast5 = validators.minimum(5);
  gives(IntegerParser().addFunc(atLeast5), ["1", "BELOW_MINIMUM"], ["5", 5]);
  gives(IntegerParser().addFunc((n) => n > 0 ? n * 2 : failure("No")), ["0", "CUSTOM_ERROR"], ["2", 4]);
  gives(createParser(parsers.parseInt), ["x", "INVALID_FORMAT"], ["5", 5]);
  assert.deepEqual([1, 5].map((n) => outcome(startWith(n).mapDeflated(atLeast5).value())), ["BELOW_MINIMUM", 5]);
});

test("data that only looks like a Maybe stays a value", () => {
  const reply = { ok: false, issues: ["late"] };
  assert.deepEqual(StringParser().addFunc(() => reply).build()("x").unwrap(), reply);
});

test("notNull catches a null from the conversion before it", () => {
  const text = StringParser().addFunc(orNull);
  gives(text.notNull(), ["n/a", "REQUIRED"], ["", "REQUIRED"], ["a", "a"]);
  gives(text.notNull("none").addFunc((s) => s.length), ["n/a", 4], ["", 4], ["a", 1]);
  gives(text.valueSet(["a", "b"]).notNull("b"), ["n/a", "b"], ["c", "NOT_IN_SET"]);
  gives(StringParser().addFunc(() => undefined).notNull(), ["a", "REQUIRED"]);
  gives(StringParser().pipe(IntegerParser({ nullValues: ["-"] })).notNull(0), ["-", 0], ["7", 7]);
  assert.equal(messageOf(text.required("Say something").build()("n/a")), "Say something");
  assert.deepEqual(Schema({ a: Field(text.notNull(), { default: "x" }) })({ a: "n/a" }).unwrap(), { a: "x" });
});

test("a conversion after notNull may still give null", () => {
  gives(StringParser().notNull().addFunc(orNull), ["n/a", null], ["", "REQUIRED"]);
});

test("a converted null is null in rows too", async () => {
  const text = StringParser().addFunc(orNull);
  const { rows, report } = await RowParser({ a: text.notNull(), b: text.notNull("-") }).read("a,b\nx,n/a\nn/a,y\n");
  assert.deepEqual(rows, [{ a: "x", b: "-" }]);
  assert.deepEqual(report.issues.map(({ line, code }) => [line, code]), [[3, "REQUIRED"]]);
});

test("NaN and an invalid Date are no values", () => {
  const toDate = (text: string) => new Date(text);
  gives(createParser(toDate), ["nope", "CUSTOM_ERROR"]);
  gives(createParser(Number), ["nope", "CUSTOM_ERROR"], ["0", 0]);
  gives(validatedParser(toDate, validators.predicate(() => true)), ["nope", "INVALID_FORMAT"]);
  assert.equal(createParser(toDate)("1970-01-01").unwrap().getTime(), 0);
});

test("unique() in a piped builder is enforced", async () => {
  const { issues } = await RowParser({ id: StringParser().pipe(IntegerParser().unique()) }).check("id\n1\n01\n");
  assert.deepEqual(issues.map(({ line, code }) => [line, code]), [[3, "DUPLICATE_KEY"]]);
});

test("unique() where it cannot be enforced is a TypeError", () => {
  const id = IntegerParser().unique();
  const user = Schema({ id });
  const definitions = [
    () => RowParser({ user }),
    () => RowParser({ order: Schema({ user: types.union(types.optional(user)) }) }),
    () => RowParser({ user: FieldParser().pipe(user) }),
    () => RowParser({ user: FieldParser().pipe(FieldParser().pipe(user).unique()) }),
    () => RowParser({ id: types.annotated(id) }),
    () => types.array(id),
    () => types.record(user),
    () => parsers.parseList("1,1", { element: id }),
    () => IntegerParser().warn(id),
  ];
  for (const define of definitions) assert.throws(define, { name: "TypeError", message: /unique\(\)/ }, String(define));
  assert.ok(user({ id: 1 }).ok);
});

test("a zod callback that throws fails its row, and the run goes on", async () => {
  const schemas = [z.string().transform((s) => BigInt(s)), mini.pipe(mini.string(), mini.transform((s) => BigInt(s)))];
  for (const schema of schemas) {
    const { rows, report } = await RowParser({ a: fromStandardSchema(schema) }).read("a\n1\nx\n2\n");
    assert.deepEqual(rows, [{ a: 1n }, { a: 2n }]);
    assert.deepEqual(report.issues.map(({ line, code }) => [line, code]), [[3, "CUSTOM_ERROR"]]);
    assert.match(report.issues[0]!.message, /BigInt/);
  }
  gives(fromStandardSchema(z.string().refine((s) => JSON.parse(s))), ["{", "CUSTOM_ERROR"], ["1", "1"]);
  assert.throws(() => fromStandardSchema(z.string().transform((s) => Promise.resolve(s)))("a"), TypeError);
});
