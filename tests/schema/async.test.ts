// deno-lint-ignore-file require-await
import assert from "node:assert/strict";
import { test } from "node:test";
import {
  failure,
  Field,
  FieldParser,
  type FieldValidator,
  type Maybe,
  parsers,
  Schema,
  startWith,
  success,
  types,
  validators,
} from "@tamis/tamis";
import { outline } from "./outline.ts";

const checked = (...list: FieldValidator<number>[]) => Field(parsers.parseInt, { validators: list });
const never = (): Promise<never> => new Promise(() => {});
const refuse = async () => failure("Taken");

test("fields run concurrently, nested ones too, and issues keep the declared order", async () => {
  const releases: (() => void)[] = [];
  const gate = () => new Promise<Maybe<number>>((resolve) => releases.push(() => resolve(failure("no"))));
  const inner = Schema({ c: checked(gate) });
  const schema = Schema({ a: checked(gate), b: inner, list: types.array(types.optional(inner)) });
  const result = schema.validateAsync({ a: 1, b: { c: 1 }, list: [null, { c: 1 }] });
  assert.equal(releases.length, 3);
  for (const release of releases.reverse()) release();
  assert.deepEqual(outline(await result), ["a CUSTOM_ERROR", "b.c CUSTOM_ERROR", "list.1.c CUSTOM_ERROR"]);
});

test("sync validators run first, wherever they stand", async () => {
  const calls: string[] = [];
  const declared = async () => (calls.push("declared"), success(0));
  const promising = () => (calls.push("promising"), Promise.resolve(success(0)));
  const plain = (n: number) => n === 1 ? failure("One") : success(n);
  const schema = Schema({ x: checked(declared, promising, plain, validators.minimum(1)) });
  assert.deepEqual(outline(await schema.validateAsync({ x: 0 })), ["x BELOW_MINIMUM"]);
  assert.deepEqual(calls, []);
  assert.equal((await schema.validateAsync({ x: 1 })).issues?.[0]?.message, "One");
  assert.deepEqual(calls.splice(0), ["promising"]);
  assert.deepEqual((await schema.validateAsync({ x: 2 })).unwrap(), { x: 2 });
  assert.deepEqual(calls, ["promising", "declared"]);
});

test("a timeout fails the unfinished fields, keeps the other issues and aborts the signal", async () => {
  let seen: AbortSignal | undefined;
  const untilAborted: FieldValidator<number> = (_, { signal }) =>
    new Promise((_, reject) => (seen = signal).addEventListener("abort", () => reject(signal.reason)));
  const schema = Schema({
    slow: checked(untilAborted),
    bad: parsers.parseInt,
    nested: Schema({ taken: checked(refuse), deaf: checked(never), fine: checked(async (n) => success(n)) }),
    either: types.union(never, parsers.parseInt),
  });
  const data = { slow: 1, bad: "x", nested: { taken: 1, deaf: 1, fine: 1 }, either: 1 };
  const result = await schema.validateAsync(data, { timeout: 5 });
  assert.deepEqual(outline(result), [
    "slow TIMEOUT",
    "bad INVALID_FORMAT",
    "nested.taken CUSTOM_ERROR",
    "nested.deaf TIMEOUT",
    "either TIMEOUT",
  ]);
  assert.deepEqual(result.issues?.[0]?.context, { timeout: 5 });
  assert.equal(seen?.reason.name, "TimeoutError");
});

test("an abort cancels the unfinished fields, and no later check starts", async () => {
  const controller = new AbortController();
  let calls = 0;
  const counted = async () => success(calls++);
  const schema = Schema({ a: checked(never, counted), b: parsers.parseInt });
  const result = schema.validateAsync({ a: 1 }, { signal: controller.signal });
  controller.abort();
  assert.deepEqual(outline(await result), ["a CANCELLED", "b REQUIRED"]);
  const late = await Schema({ a: checked(counted) }).validateAsync({ a: 1 }, { signal: controller.signal });
  assert.deepEqual(outline(late), ["a CANCELLED"]);
  assert.equal(calls, 0);
});

test("no timer and no listener outlives a validation, however it ends", async () => {
  const { setTimeout, clearTimeout } = globalThis;
  const live = new Set<unknown>();
  let started = 0;
  const signal = {
    addEventListener: (_: string, listener: unknown) => live.add(listener),
    removeEventListener: (_: string, listener: unknown) => live.delete(listener),
  } as unknown as AbortSignal;
  Object.assign(globalThis, {
    setTimeout: () => (live.add(++started), started),
    clearTimeout: (timer: unknown) => live.delete(timer),
  });
  try {
    for (const validator of [success, refuse, () => 1, async () => 1]) {
      await Schema({ x: checked(validator as never) }).validateAsync({ x: 1 }, { timeout: 60_000, signal })
        .catch(() => {});
    }
  } finally {
    Object.assign(globalThis, { setTimeout, clearTimeout });
  }
  assert.deepEqual([started, live.size], [4, 0]);
});

test("a rejection becomes an issue", async () => {
  const result = await Schema({ x: checked(() => Promise.reject(new Error("Store is down"))) }).validateAsync({ x: 1 });
  assert.deepEqual(result.issues, [{ code: "CUSTOM_ERROR", message: "Store is down", path: ["x"], context: {} }]);
});

test("an async check is never skipped: where it cannot be awaited, it throws", async () => {
  const thenable = () => ({ then: (resolve: (result: unknown) => void) => resolve(failure("Taken")) });
  const destructuring: FieldValidator<number> = (_, { signal }) => Promise.reject(signal.aborted);
  for (const validator of [refuse, thenable as never, destructuring]) {
    const schema = Schema({ x: checked(validator) });
    const data = { x: 1 };
    assert.throws(() => schema.validate(data), TypeError);
    assert.throws(() => Schema({ schema }).validate({ schema: data }), TypeError);
    assert.throws(() => types.union(schema, FieldParser())(data), TypeError);
    assert.throws(() => success(data).bind(schema), TypeError);
    assert.throws(() => startWith(data).then(schema), TypeError);
    await assert.rejects(Schema({ a: FieldParser().pipe(schema) }).validateAsync({ a: data }), TypeError);
    assert.deepEqual(outline(await schema.validateAsync(data)), ["x CUSTOM_ERROR"]);
    assert.deepEqual(outline(await success(data).bindAsync(schema)), ["x CUSTOM_ERROR"]);
    assert.equal((await schema["~standard"].validate(data)).issues?.length, 1);
  }
});

test("an async validator that gives no Maybe rejects, and does not pass", async () => {
  const schema = Schema({ x: checked((async () => false) as never) });
  await assert.rejects(schema.validateAsync({ x: 1 }), /Expected a step to return a Maybe/);
});

test("a value that has a then is not awaited", async () => {
  const schema = Schema({ then: Field(FieldParser(), { validators: [async () => success(0)] }), list: FieldParser() });
  const result = await Schema({ schema }).validateAsync({ schema: { then: never, list: [[1]] } });
  assert.deepEqual(result.unwrap(), { schema: { then: never, list: [[1]] } });
});

test("bad options reject", async () => {
  for (const options of [{ timeout: -1 }, { timeout: NaN }, { timeout: 2 ** 31 }, { timeuot: 1 }, { signal: {} }]) {
    await assert.rejects(Schema({}).validateAsync({}, options as never), TypeError);
  }
  assert.ok((await Schema({}).validateAsync({}, { timeout: Infinity })).ok);
});
