import assert from "node:assert/strict";
import { test } from "node:test";
import * as v from "valibot";
import {
  DateParser,
  failure,
  Field,
  fromStandardSchema,
  IntegerParser,
  parsers,
  RowParser,
  Schema,
  StringParser,
  types,
  validators,
} from "@tamis/tamis";
import { outline } from "./outline.ts";

const errorsOf = (field, ...inputs: unknown[]) => inputs.map((a) => Schema({ a: field })({ a }).errors?.join());

test("a builder's message is for its type's own failure, and required has its own", () => {
  const age = IntegerParser({ message: "Digits, please" }).required("Age is required").minValue(18);
  assert.deepEqual(errorsOf(age, "x", true, "", 9), [
    "Digits, please",
    "Digits, please",
    "Age is required",
    "Expected at least 18, got 9",
  ]);
  assert.equal(age.build()("x").issues[0].code, "INVALID_FORMAT");
  assert.deepEqual(errorsOf(DateParser({ message: (text) => `${text}?` }), " soon "), ["soon?"]);
  assert.deepEqual(errorsOf(IntegerParser().notNull(1).required(), ""), ["Expected a value, got nothing"]);
  assert.throws(() => IntegerParser({ message: 1 }), TypeError);
});

test("the message holds in rows, with detected marks and formats", async () => {
  const rows = RowParser({ n: IntegerParser({ message: "No number" }), d: DateParser({ message: "No day" }) });
  const { rows: read, report } = await rows.read(`n;d\n${"1.234.567;31/01/2024\n".repeat(50)}x;y\n`);
  assert.deepEqual([read.length, read[0].n, report.issues.map(({ message }) => message)], [50, 1234567, [
    "No number",
    "No day",
  ]]);
});

test("a Field's message leaves checks, validators and parts alone", () => {
  const message = "Wrong";
  const email = Field(parsers.parseEmail, { message, validators: [() => failure("Taken")] });
  assert.deepEqual(errorsOf(email, "x", "a@b.io", undefined), ["Wrong", "Taken", "Expected a value, got nothing"]);
  assert.deepEqual(errorsOf(Field(IntegerParser().minValue(1, "Low"), { message }), "x", 0), ["Wrong", "Low"]);
  assert.deepEqual(errorsOf(Field(Schema({ b: IntegerParser().required("No b") }), { message }), 1, {}), [
    "Wrong",
    "No b",
  ]);
});

test("a secret field's issues and warnings hold nothing of the value", async () => {
  const secret = (step, more = {}) => Field(step, { secret: true, ...more });
  const password = StringParser().required("Choose one").minLength(12);
  assert.deepEqual(errorsOf(secret(password), "hunter2", "", undefined), [
    "Expected a length of at least 12, got a hidden value",
    "Choose one",
    "Choose one",
  ]);
  const telltales = [
    secret(StringParser().minLength(12, (text) => text)),
    secret(StringParser().warn(validators.minLength(12))),
    secret((text) => parsers.parseInt(text, { message: `Not ${text}` })),
    secret(StringParser().pipe((text) => validators.minLength(12, text)(text))),
    secret(parsers.parseString, { validators: [(text) => Promise.resolve(failure(text))] }),
    secret(parsers.parseInt, { message: (text) => text }),
  ];
  for (const a of telltales) {
    const result = await Schema({ a }).validateAsync({ a: "hunter2" });
    assert.doesNotMatch(JSON.stringify(result.issues ?? result.warnings), /hunter|7/);
  }
  assert.throws(
    () => secret(StringParser().minLength(12), { default: "hunter2" }),
    ({ message }) => !message.includes("hunter2"),
  );
  const slow = Schema({ a: secret(() => new Promise(() => {})) });
  assert.match((await slow.validateAsync({ a: "x" }, { timeout: 1 })).error, /within 1 ms/);
});

test("a Field is a column", async () => {
  const people = RowParser({
    id: Field(IntegerParser({ column: "No" }).unique(), { required: true, validators: [validators.minimum(1)] }),
    home: Field(Schema({ zip: parsers.parseInt }), { required: false }),
    role: Field(StringParser().addFunc((s) => s === "-" ? null : s), {
      default: "guest",
      validators: [validators.minLength(2)],
    }),
  });
  const lines = [{ No: 1, home: { zip: "7" } }, { No: 2, role: "-" }, { No: 2 }, { No: 0, home: {}, role: "x" }, {}];
  const { rows, report } = await people.read(lines.map((line) => JSON.stringify(line)).join("\n"));
  assert.deepEqual(rows, [{ id: 1, home: { zip: 7 }, role: "guest" }, { id: 2, home: null, role: "guest" }]);
  assert.deepEqual(outline(report), [
    "id DUPLICATE_KEY",
    "id BELOW_MINIMUM",
    "home.zip REQUIRED",
    "role TOO_SHORT",
    "id REQUIRED",
  ]);
  assert.deepEqual(
    (await RowParser({ a: parsers.parseInt, n: Field(parsers.parseInt, { default: 5 }) }).read("a,n\n1,\n")).rows,
    [{ a: 1, n: 5 }],
  );
  assert.throws(() => RowParser({ a: Field(parsers.parseInt, { secret: true }) }), /secret/);
});

test("warnings within a column reach the report", async () => {
  const age = IntegerParser().warn(validators.maximum(110));
  const upper = StringParser().changeCase("upper").warn(validators.inSet(["A"])).addFunc((s) => s.length);
  const rows = RowParser({ kids: types.array(age), own: StringParser().pipe(age), upper });
  const { ok, warnings } = await rows.check("kids;own;upper\n[1,120];130;a\n[];1;b\n");
  assert.deepEqual([ok, outline({ issues: warnings })], [true, [
    "kids.1 ABOVE_MAXIMUM",
    "own ABOVE_MAXIMUM",
    "upper NOT_IN_SET",
  ]]);
});

test("an item of a valibot Set has no key in the path", () => {
  const step = fromStandardSchema(v.object({ ids: v.set(v.number()) }));
  assert.deepEqual(step({ ids: new Set(["x"]) }).issues?.[0]?.path, ["ids"]);
});
