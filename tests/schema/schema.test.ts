import assert from "node:assert/strict";
import { test } from "node:test";
import { FieldParser, IntegerParser, parsers, Schema, StringParser, success, types } from "@tamis/tamis";
import { outline } from "./outline.ts";

const address = Schema({ zip: StringParser().notNull().regexMatch(/^\d{5}$/) }, { strict: true });
const user = Schema({ age: IntegerParser().notNull().range(0, 120), admin: parsers.parseBool, address });

test("a Schema parses each field and drops unknown keys", () => {
  const data = { extra: 1, address: { zip: "12345" }, admin: "no", age: " 36 " };
  const value = user.validate(data).unwrap();
  assert.deepEqual(value, { age: 36, admin: false, address: { zip: "12345" } });
  assert.deepEqual(Object.keys(value), ["age", "admin", "address"]);
  assert.equal(data.age, " 36 ");
});

test("every failed field is reported in declared order, with its path", () => {
  const result = user.validate({ address: { zip: "1" }, age: 121 });
  assert.deepEqual(outline(result), ["age OUT_OF_RANGE", "admin REQUIRED", "address.zip PATTERN_MISMATCH"]);
  assert.equal(result.issues?.[0]?.message, "Expected a value from 0 to 120, got 121");
});

test("strict refuses unknown keys, after the declared ones, and suggests a name", () => {
  const result = address.validate({ zpi: "12345", colour: undefined });
  assert.deepEqual(outline(result), ["zip REQUIRED", "zpi UNKNOWN_FIELD", "colour UNKNOWN_FIELD"]);
  assert.equal(result.issues?.[1]?.message, 'Expected a known field, got "zpi": did you mean "zip"?');
});

test("a Schema serves as a step", () => {
  assert.deepEqual(parsers.parseJson('{"zip":"12345"}').bind(address).unwrap(), { zip: "12345" });
  assert.deepEqual(FieldParser().pipe(address).build()({}).issues, address({}).issues);
  assert.deepEqual([{ zip: "12345" }, {}].map(address.validate).map((result) => result.ok), [true, false]);
});

test("what does not keep its data in keys is refused, and never read as an empty object", () => {
  const lenient = Schema({ name: StringParser() });
  for (const data of [null, undefined, 1, "{}", [], new Map([["name", "a"]]), new Date(0), Promise.resolve({})]) {
    assert.deepEqual(outline(lenient.validate(data)), ["INVALID_TYPE"]);
  }
  assert.match(lenient(Promise.resolve()).issues![0]!.message, /it is a Promise$/);
  assert.deepEqual(lenient(Object.assign(Object.create(null), { name: "a" })).unwrap(), { name: "a" });
});

test("inherited keys are missing", () => {
  const schema = Schema({ toString: StringParser(), constructor: FieldParser(), role: parsers.parseString });
  assert.deepEqual(outline(schema.validate(Object.create({ role: "admin" }))), ["role REQUIRED"]);
  assert.deepEqual(Object.values(schema.validate({ role: "a" }).unwrap()), [null, null, "a"]);
});

test("__proto__ is an ordinary key", () => {
  const data = JSON.parse('{"__proto__": {"admin": true}}');
  const value = Schema({ ["__proto__"]: FieldParser() }).validate(data).unwrap();
  assert.equal(Object.getPrototypeOf(value), Object.prototype);
  assert.deepEqual(Object.entries(value), [["__proto__", { admin: true }]]);
  assert.deepEqual(outline(Schema({}, { strict: true }).validate(data)), ["__proto__ UNKNOWN_FIELD"]);
  assert.deepEqual(outline(Schema({}, { strict: true })(new URLSearchParams("__proto__=1"))), [
    "__proto__ UNKNOWN_FIELD",
  ]);
});

test("a getter is read once, and one that throws fails its own field", () => {
  let reads = 0;
  const data = {
    get age() {
      throw new Error("no");
    },
    get admin() {
      return reads++ === 0 ? "maybe" : "yes";
    },
  };
  assert.deepEqual(outline(user.validate(data)), ["age INVALID_TYPE", "admin INVALID_FORMAT", "address REQUIRED"]);
  assert.equal(reads, 1);
  const keyless = new Proxy({}, { ownKeys: () => assert.fail() });
  assert.deepEqual(outline(address.validate(keyless)), ["INVALID_TYPE"]);
});

test("a step that throws fails its field, and one that gives no Maybe is a TypeError", () => {
  assert.deepEqual(outline(Schema({ a: () => assert.fail("broken") }).validate({ a: 1 })), ["a CUSTOM_ERROR"]);
  assert.throws(() => Schema({ a: (() => 1) as never }).validate({ a: 1 }), TypeError);
});

test("a bad definition throws when it is made", () => {
  assert.throws(() => Schema({ age: 1 as never }), /the field "age"/);
  assert.throws(() => Schema([] as never), TypeError);
  assert.throws(() => Schema({}, { strcit: true } as never), /did you mean "strict"/);
});

function formOf(query: string): FormData {
  const form = new FormData();
  for (const [name, value] of new URLSearchParams(query)) form.append(name, value);
  return form;
}

for (
  const [kind, make] of [["FormData", formOf], ["URLSearchParams", (q: string) => new URLSearchParams(q)]] as const
) {
  test(`${kind}: dotted names reach a nested Schema`, () => {
    assert.deepEqual(user.validate(make("age=3&admin=on&address.zip=12345")).unwrap(), {
      age: 3,
      admin: true,
      address: { zip: "12345" },
    });
    assert.deepEqual(outline(user(make("age=3&admin=on&address.zip=12345&address.x=1"))), ["address.x UNKNOWN_FIELD"]);
    assert.deepEqual(outline(user(make("age=3&admin=on&address.zip=12345&address=1"))), ["address INVALID_TYPE"]);
    assert.deepEqual(Schema({ "a.b": parsers.parseInt })(make("a.b=1")).unwrap(), { "a.b": 1 });
  });

  test(`${kind}: a repeated name fills a list, and fails a single value`, () => {
    const schema = Schema({ tags: types.optional(types.array(parsers.parseString)), page: IntegerParser() });
    assert.deepEqual(schema(make("tags=a&page=1&tags=b")).unwrap(), { tags: ["a", "b"], page: 1 });
    assert.deepEqual(schema(make("tags=[1]")).unwrap(), { tags: ["[1]"], page: null });
    assert.deepEqual(schema(make("tags=&page=")).unwrap(), { tags: null, page: null });
    assert.deepEqual(outline(schema(make("page=1&page=2"))), ["page INVALID_TYPE"]);
  });
}

test("a file reaches its step, and a file input left empty is missing", () => {
  const schema = Schema({ photo: (input) => success((input as File).name) });
  const form = new FormData();
  form.set("photo", new File([], "empty.png"));
  assert.deepEqual(schema(form).unwrap(), { photo: "empty.png" });
  form.set("photo", new File([], ""));
  assert.deepEqual(outline(schema(form)), ["photo REQUIRED"]);
});
