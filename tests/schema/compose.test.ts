import assert from "node:assert/strict";
import { test } from "node:test";
import { failure, Field, IntegerParser, parsers, Schema, StringParser, success, types } from "@tamis/tamis";
import { outline } from "./outline.ts";

const name = StringParser().required();
const user = Schema(
  { id: parsers.parseInt, name, nick: StringParser(), page: Field(parsers.parseInt, { default: 1 }) },
  { strict: true },
);
const span = Schema({ from: parsers.parseInt, to: parsers.parseInt });
const inOrder = (v) => v.from <= v.to ? success("unused") : failure({ message: "It ends too early", path: ["to"] });

test("shape holds the fields as they were when the Schema was made", () => {
  const fields = { name };
  const { shape } = Schema(fields);
  fields.name = StringParser();
  assert.equal(shape.name, name);
  assert.ok(Object.isFrozen(shape) && !Object.isFrozen(fields));
  assert.deepEqual(Object.keys(user.omit("id").extend({ x: name }).shape), ["name", "nick", "page", "x"]);
});

test("extend adds and replaces fields, keeps strict, and leaves the first Schema alone", () => {
  const admin = user.extend({ id: StringParser().required(), level: parsers.parseInt });
  assert.deepEqual(outline(admin({ id: "a", other: 1 })), ["name REQUIRED", "level REQUIRED", "other UNKNOWN_FIELD"]);
  assert.deepEqual(outline(user({ id: "a", name: "b", level: 1 })), ["id INVALID_FORMAT", "level UNKNOWN_FIELD"]);
  assert.deepEqual(outline(Schema({ name }).extend(span.rule(inOrder))({ name: "a", from: 2, to: 1 })), [
    "to CUSTOM_ERROR",
  ]);
});

test("pick and omit take names or a list of them, and keep the declared order", () => {
  for (const some of [user.pick("name", "id"), user.pick(["id", "name"]), user.omit("nick", "page")]) {
    assert.deepEqual(Object.entries(some({ name: "Ada", id: "1" }).unwrap()), [["id", 1], ["name", "Ada"]]);
    assert.deepEqual(outline(some({ name: "Ada", id: "1", nick: "A" })), ["nick UNKNOWN_FIELD"]);
  }
  assert.throws(() => user.pick("nmae"), /the name of a field/);
  assert.throws(() => user.omit({ name: true }), TypeError);
});

test("under partial, an absent key stays absent and a present one is judged as before", () => {
  const patch = user.partial();
  assert.deepEqual(Object.keys(patch({ name: undefined }).unwrap()), []);
  assert.deepEqual(patch({ nick: null, page: null, id: "7" }).unwrap(), { id: 7, nick: null, page: 1 });
  assert.deepEqual(outline(patch({ name: null, id: "x" })), ["id INVALID_FORMAT", "name REQUIRED"]);
  assert.deepEqual(patch(new URLSearchParams("nick=")).unwrap(), { nick: null });
  assert.deepEqual(outline(patch.pick("name").extend({ id: parsers.parseInt })({})), ["id REQUIRED"]);
  assert.deepEqual(outline(Schema({ span }).partial()({ span: { from: 1 } })), ["span.to REQUIRED"]);
});

test("rules run once every field has passed, and all of them report", () => {
  const checked = span.rule(inOrder).rule((v) => v.to > 0 ? success(v) : assert.fail("Thrown"));
  assert.deepEqual(checked({ from: "1", to: "2" }).unwrap(), { from: 1, to: 2 });
  assert.deepEqual(checked({ from: 1, to: 0 }).errors, ["It ends too early", "Thrown"]);
  assert.deepEqual(outline(checked({ from: "x", to: 0 })), ["from INVALID_FORMAT"]);
  assert.deepEqual(outline(types.array(span.rule(inOrder).extend({ nick: StringParser() }))([{ from: 2, to: 1 }])), [
    "0.to CUSTOM_ERROR",
  ]);
  assert.ok(span({ from: 2, to: 1 }).ok);
});

test("a rule may be async, gets the signal, and is never skipped", async () => {
  const late = span.rule((v) => Promise.resolve(inOrder(v)));
  assert.deepEqual(outline(await Schema({ late }).validateAsync({ late: { from: 2, to: 1 } })), [
    "late.to CUSTOM_ERROR",
  ]);
  assert.deepEqual((await late["~standard"].validate({ from: 1, to: 2 })).value, { from: 1, to: 2 });
  assert.throws(() => late({ from: 1, to: 2 }), TypeError);
  let seen;
  const never = span.rule((_, { signal }) => new Promise(() => seen = signal));
  assert.deepEqual(outline(await never.validateAsync({ from: 1, to: 2 }, { timeout: 1 })), ["TIMEOUT"]);
  assert.ok(seen.aborted);
});

test("warnings outlast an async rule", async () => {
  const schema = Schema({ n: IntegerParser().warn(() => failure("Odd")) }).rule((v) => Promise.resolve(success(v)));
  const { value, warnings } = await schema.validateAsync({ n: 1 });
  assert.deepEqual([value, String(warnings)], [{ n: 1 }, "n: Odd"]);
});

test("a rule is neither dropped nor left without its fields", () => {
  const checked = span.rule(inOrder);
  const changes = [
    () => checked.pick("to"),
    () => checked.omit("to"),
    () => checked.partial(),
    () => checked.extend({ to: name }),
  ];
  for (const change of changes) assert.throws(change, { name: "TypeError", message: /rules/ });
  assert.ok(Schema(checked.shape).partial()({}).ok);
});
