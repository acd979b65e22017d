import assert from "node:assert/strict";
import { test } from "node:test";
import { failure, parsers, success } from "@tamis/tamis";
import { assertFailure, assertSuccess } from "@tamis/tamis/testing";
import { temporal } from "../../src/parsers/dates/temporal.ts";

const decimal = (text: string) => parsers.parseDecimal(text).unwrap();
const date = (text: string) => temporal.PlainDate.from(text);

function cyclic(name: string) {
  const node: Record<string, unknown> = { name };
  node.self = node;
  return node;
}

class Sealed {
  #value;
  constructor(value: number) {
    this.#value = value;
  }
  get value() {
    return this.#value;
  }
}

test("assertSuccess shows the issues of a Failure", () => {
  assert.throws(() => assertSuccess(parsers.parseInt("x")), {
    name: "AssertionError",
    message: 'Expected a Success, got a Failure (INVALID_FORMAT): Expected an integer, got "x"',
  });
});

test("assertSuccess passes equal values", () => {
  const pairs = [
    [NaN, NaN],
    [decimal("1.50"), decimal("1.5")],
    [{ a: [date("2024-01-31")], b: 1 }, { b: 1, a: [date("2024-01-31")] }],
    [new Set([1, 2]), new Set([2, 1])],
    [new Map([["a", 1n]]), new Map([["a", 1n]])],
    [Object.create(null), {}],
    [new Uint8Array([1]), new Uint8Array([1])],
    [cyclic("a"), cyclic("a")],
  ];
  for (const [value, expected] of pairs) assert.doesNotThrow(() => assertSuccess(success(value), expected));
});

test("assertSuccess tells different values apart, at any depth", () => {
  const pairs = [
    [date("2024-01-31"), date("2024-01-30")],
    [date("2024-01-31"), "2024-01-31"],
    [decimal("0.10000000000000000001"), decimal("0.1")],
    [decimal("1"), 1],
    [1n, 1],
    [0, -0],
    [null, undefined],
    [new Date(0), new Date(1)],
    [new URL("https://example.com/a"), new URL("https://example.com/b")],
    [{ a: undefined }, {}],
    [new Set([1]), [1]],
    [new Sealed(1), new Sealed(2)],
    [() => 1, () => 1],
    [cyclic("a"), cyclic("b")],
  ];
  for (const [value, expected] of pairs) {
    assert.throws(() => assertSuccess(success(value), expected), { name: "AssertionError" });
    assert.throws(() => assertSuccess(success({ in: [value] }), { in: [expected] }), { name: "AssertionError" });
  }
});

test("assertFailure looks for a code, a text or a pattern in every issue", () => {
  const result = failure(["Too dull", { code: "TOO_LONG", message: "Not REQUIRED" }]);
  for (const sought of [undefined, "TOO_LONG", "dull", /^Not/g]) assertFailure(result, sought);
  for (const sought of ["REQUIRED", "Dull", /^dull/]) {
    assert.throws(() => assertFailure(result, sought), { name: "AssertionError" });
  }
  assert.throws(() => assertFailure(success([1])), { message: "Expected a Failure, got the value [1]" });
});

test("a promise that was not awaited passes neither assertion", () => {
  assert.throws(() => assertFailure(Promise.resolve(failure("no")) as never), TypeError);
  assert.throws(() => assertSuccess(Promise.resolve(success(1)) as never), TypeError);
});
