import assert from "node:assert/strict";
import { test } from "node:test";
import { ErrorCode, failure, IntegerParser, type Maybe, success, ValidationError } from "@tamis/tamis";

const good: Maybe<number> = success(2);
const bad: Maybe<number> = failure("No");
const unreachable = (): never => assert.fail("Expected no call");

test("a Success and a Failure tell themselves apart", () => {
  assert.deepEqual([good.ok, good.isSuccess(), good.isFailure(), good.issues], [true, true, false, undefined]);
  assert.deepEqual([bad.ok, bad.isSuccess(), bad.isFailure()], [false, false, true]);
});

test("bind and map apply to a Success, and a Failure passes itself on", () => {
  assert.equal(good.map((n) => n + 1).unwrap(), 3);
  assert.equal(good.bind((n) => success(n * 5)).unwrap(), 10);
  assert.equal(good.bind(() => bad), bad);
  assert.equal(success("7").bind(IntegerParser()).unwrap(), 7);
  assert.equal(bad.bind(unreachable), bad);
  assert.equal(bad.map(unreachable), bad);
  assert.throws(() => good.bind(5 as never), TypeError);
});

test("bindAsync takes async steps, sync steps and builders", async () => {
  assert.equal((await good.bindAsync((n) => Promise.resolve(success(n + 1)))).unwrap(), 3);
  assert.equal((await good.bindAsync((n) => success(-n))).unwrap(), -2);
  assert.equal((await good.bindAsync(IntegerParser().minValue(3))).issues?.[0]?.code, "BELOW_MINIMUM");
  assert.equal(await bad.bindAsync(unreachable), bad);
});

test("a Maybe comes out of a promise as it went in", async () => {
  assert.equal(await Promise.resolve(good), good);
  assert.equal(await Promise.resolve(bad), bad);
});

test("valueOr and match choose by ok, not by truth", () => {
  assert.equal(success(0).valueOr(9), 0);
  assert.equal(success(null).valueOr(9), null);
  assert.equal(bad.valueOr(9), 9);
  assert.equal(good.match({ success: (n) => n, failure: unreachable }), 2);
  assert.equal(bad.match({ success: unreachable, failure: (issues) => issues[0]!.message }), "No");
});

test("unwrap throws a ValidationError that has the issues", () => {
  assert.throws(() => bad.unwrap(), (error) => {
    assert.ok(error instanceof ValidationError && error instanceof Error);
    assert.deepEqual([error.name, error.message, error.issues], ["ValidationError", "No", bad.issues]);
    return true;
  });
});

test("failure takes a message, an issue or several", () => {
  const result = failure(["A", { message: "B", code: "TOO_LONG", path: ["x", 0], context: { maxLength: 1 } }]);
  assert.deepEqual(result.issues, [
    { code: "CUSTOM_ERROR", message: "A", path: [], context: {} },
    { code: "TOO_LONG", message: "B", path: ["x", 0], context: { maxLength: 1 } },
  ]);
  assert.deepEqual(result.errors, ["A", "B"]);
  assert.equal(result.error, "A; x.0: B");
  assert.deepEqual(failure({ message: "No" }).issues, bad.issues);
  for (const reason of [[], {}, null, 5]) assert.throws(() => failure(reason as never), TypeError);
});

test("JSON has ok with the value or the issues", () => {
  assert.equal(JSON.stringify(good), '{"ok":true,"value":2}');
  assert.deepEqual(JSON.parse(JSON.stringify(bad)), { ok: false, issues: bad.issues });
});

test("each error code is its own name", () => {
  assert.deepEqual(Object.values(ErrorCode), Object.keys(ErrorCode));
});
