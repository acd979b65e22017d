import assert from "node:assert/strict";
import { test } from "node:test";
import { type } from "arktype";
import * as v from "valibot";
import { z } from "zod";
import { failure, Field, fromStandardSchema, IntegerParser, parsers, Schema, success, types } from "@tamis/tamis";
import { outline } from "./outline.ts";

const foreign = {
  zod: z.object({ ids: z.array(z.string().transform(Number)) }),
  valibot: v.object({ ids: v.array(v.pipe(v.string(), v.transform(Number))) }),
  arktype: type({ ids: type("string").pipe((text) => Number(text)).array() }),
};

for (const [vendor, schema] of Object.entries(foreign)) {
  test(`${vendor}: a schema becomes a step, with its output, messages and paths`, async () => {
    const step = fromStandardSchema(schema);
    assert.deepEqual(step({ ids: ["1"] }).unwrap(), { ids: [1] });
    const bad = { ids: ["1", 2] };
    const { message } = (await schema["~standard"].validate(bad)).issues![0]!;
    assert.deepEqual(step(bad).issues, [{ code: "CUSTOM_ERROR", message, path: ["ids", 1], context: { vendor } }]);
    assert.deepEqual(outline(Schema({ step })({ step: bad })), ["step.ids.1 CUSTOM_ERROR"]);
    assert.deepEqual(step(1).issues?.[0]?.path, []);
  });
}

const isFree = (name: string) => Promise.resolve(name !== "ada");
const asynchronous = {
  zod: z.string().refine(isFree, "Taken"),
  valibot: v.pipeAsync(v.string(), v.checkAsync(isFree, "Taken")),
};

for (const [vendor, schema] of Object.entries(asynchronous)) {
  test(`${vendor}: an async schema is awaited, or throws`, async () => {
    const name = fromStandardSchema(schema);
    assert.equal((await success("bo").bindAsync(name)).unwrap(), "bo");
    assert.equal((await success("ada").bindAsync(name)).issues?.[0]?.message, "Taken");
    assert.deepEqual(outline(await Schema({ name }).validateAsync({ name: "ada" })), ["name CUSTOM_ERROR"]);
    const field = Field(parsers.parseString, { validators: [name] });
    assert.deepEqual(outline(await Schema({ field }).validateAsync({ field: "ada" })), ["field CUSTOM_ERROR"]);
    assert.throws(() => name("ada"), TypeError);
    assert.throws(() => Schema({ name }).validate({ name: "ada" }), TypeError);
  });
}

test("a foreign schema sees null, but a missing key is REQUIRED", () => {
  const schema = Schema({ a: fromStandardSchema(z.string().nullable()), b: fromStandardSchema(z.coerce.string()) });
  assert.deepEqual(outline(schema({ a: null })), ["b REQUIRED"]);
});

test("a foreign message is cut, and safe to print", () => {
  const { message } = fromStandardSchema(v.number())(`\u001b[2J${"x".repeat(1000)}`).issues![0]!;
  assert.ok(message.length < 420 && !message.includes("\u001b"));
});

test("a schema that throws, or fails without an issue, gives a Failure", () => {
  for (const validate of [() => assert.fail(), () => ({ issues: [] })]) {
    const step = fromStandardSchema({ "~standard": { version: 1, vendor: "test", validate } });
    assert.deepEqual(outline(step(1)), ["CUSTOM_ERROR"]);
  }
  assert.throws(() => fromStandardSchema({} as never), TypeError);
});

test("one of our own keeps its codes", () => {
  assert.deepEqual(outline(fromStandardSchema(IntegerParser().minValue(1))("0")), ["BELOW_MINIMUM"]);
});

test("a Schema and a type are Standard Schemas, async only where they have to be", async () => {
  const { version, vendor, validate } = Schema({ ids: types.array(parsers.parseInt) })["~standard"];
  assert.deepEqual([version, vendor], [1, "tamis"]);
  assert.deepEqual(validate({ ids: "[1]" }), success({ ids: [1] }));
  const late = types.array(() => Promise.resolve(failure("No")))["~standard"].validate([1]);
  assert.ok(late instanceof Promise);
  assert.deepEqual((await late).issues?.[0]?.path, [0]);
});
