import assert from "node:assert/strict";
import { test } from "node:test";
import fc from "fast-check";
import { createParser, Field, IntegerParser, type Maybe, parsers, Schema, types, validators } from "@tamis/tamis";

function hostileValues(): unknown[] {
  const revoked = Proxy.revocable([], {});
  revoked.revoke();
  const traps = new Proxy({}, { get: () => () => assert.fail() });
  const cyclic: Record<string, unknown> = {};
  cyclic.a = cyclic;
  const tags = ["Decimal", "Date", "Set", "FormData", "URLSearchParams", "Temporal.PlainDate"];
  return [
    revoked.proxy,
    new Proxy({}, traps),
    new Proxy([1], traps),
    cyclic,
    Object.defineProperty({}, "a", { enumerable: true, get: () => assert.fail() }),
    Object.create(Set.prototype),
    Array.from({ length: 20_000 }).reduce((inner) => [inner], []),
    ...tags.map((tag) => ({ [Symbol.toStringTag]: tag })),
    new Date(NaN),
    Symbol(),
    () => {},
  ];
}

const anything = fc.anything({
  withBigInt: true,
  withBoxedValues: true,
  withDate: true,
  withMap: true,
  withSet: true,
  withNullPrototype: true,
  withSparseArray: true,
  withTypedArray: true,
  withUnicodeString: true,
  key: fc.constantFrom("a", "b", "__proto__", "toString", "then"),
  maxDepth: 2,
});

const examples = {
  minimum: validators.minimum(1),
  maximum: validators.maximum("m"),
  between: validators.between(parsers.parseDecimal("0.5").unwrap(), 9n),
  nonEmptyString: validators.nonEmptyString(),
  matchesRegex: validators.matchesRegex(/a/),
  length: validators.length(1, 2),
  minLength: validators.minLength(1, (value) => `${value}`),
  maxLength: validators.maxLength(1),
  inSet: validators.inSet([1, "a"]),
  uniqueItems: validators.uniqueItems(),
  subsetOf: validators.subsetOf([1]),
  supersetOf: validators.supersetOf([1]),
  isSorted: validators.isSorted(),
  predicate: validators.predicate((text: string) => text.length > 1, (text) => `${text}`),
};

function assertNeverThrows(steps: ((value: never) => Maybe<unknown>)[]): void {
  function run(value: unknown): void {
    for (const step of steps) {
      const { ok, issues } = step(value as never);
      if (!ok) assert.deepEqual(JSON.parse(JSON.stringify(issues)), issues);
    }
  }
  for (const value of hostileValues()) [value, [value, value], { a: value, b: value }].forEach(run);
  fc.assert(fc.property(anything, run), { seed: 3, numRuns: 300 });
}

test("no validator throws on any value, and every issue is plain JSON", () => {
  assert.deepEqual(Object.keys(examples).sort(), Object.keys(validators).sort());
  assertNeverThrows(Object.values(examples).flatMap((rule) => [rule, rule.not(), rule.or(examples.inSet)]));
});

test("nor does a Schema, a type or a created parser", () => {
  assertNeverThrows([
    Schema({ a: types.array(IntegerParser()), b: Field(parsers.parseInt, { default: 1 }) }, { strict: true }),
    types.record(types.set(types.optional(parsers.parseFloat))),
    types.set(types.union(types.literal(1, "a"), Schema({ a: parsers.parseBool }))),
    types.annotated(types.array(parsers.parseString), validators.uniqueItems()),
    createParser(BigInt, (value) => `${value}`),
  ]);
});
