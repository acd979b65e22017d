// deno-lint-ignore-file require-await
import assert from "node:assert/strict";
import { test } from "node:test";
import {
  createParser,
  createValidator,
  deflate,
  failure,
  Field,
  IntegerParser,
  isError,
  isJust,
  parsers,
  Schema,
  startWith,
  StringParser,
  success,
  types,
  validators,
} from "@tamis/tamis";

const five = createValidator((s: string) => s.length === 5, (s) => [`Length is ${s.length}, not 5`]);
const toInt = createParser((s: string) => /^\d+$/.test(s) ? Number(s) : null, (s) => [`${s} is no integer`]);
const amount = (text: string) => startWith(text).then(five).then(toInt).then(validators.minimum(1000, "Too small"));
const messages = (text: string) => amount(text).value().issues?.map((issue) => issue.message);

test("a chain gives a Maybe with its target and its original", () => {
  const result = amount("10000").value();
  assert.ok(isJust(result) && !isError(result));
  assert.deepEqual([result.value, result.target, result.original], [10000, 10000, "10000"]);
  assert.equal(JSON.stringify(result), '{"ok":true,"value":10000}');
  assert.equal(result.map((n) => n + 1).unwrap(), 10001);
  const failed = amount("x").value();
  assert.ok(isError(failed) && !isJust(failed));
  assert.equal(failed.original, "x");
});

test("a failed validator lets the chain go on, and a failed parser ends it", () => {
  assert.deepEqual(messages("12"), ["Length is 2, not 5", "Too small"]);
  assert.deepEqual(messages("ab"), ["Length is 2, not 5", "ab is no integer"]);
  assert.equal(startWith(1).then(() => failure("Stop")).then(() => assert.fail()).value().issues?.length, 1);
  const both = validators.minimum(5).and(validators.maximum(0));
  assert.equal(startWith(1).then(both).then(both.or(both)).then(both.not().not()).value().issues?.length, 3);
});

test("a chain never changes, and runs each step once", () => {
  let calls = 0;
  const start = startWith(1).then((n) => success(n + ++calls));
  assert.equal(start.then(validators.minimum(5)).value().ok, false);
  assert.deepEqual([start.value().unwrap(), start.value().unwrap(), calls], [2, 2, 1]);
});

test("createParser fails on null, undefined, NaN and a throw, and on nothing else", () => {
  const same = createParser((value: unknown) => value, "No value");
  for (const value of [0, "", false]) assert.equal(same(value).unwrap(), value);
  for (const value of [null, undefined, NaN]) assert.equal(same(value).issues?.[0]?.message, "No value");
  assert.equal(createParser(JSON.parse, "No JSON")("{").issues?.[0]?.message, "No JSON");
  assert.equal(createParser(() => assert.fail("Broken"))(1).issues?.[0]?.message, "Broken");
});

test("a wrong step throws, even once the chain has ended", () => {
  assert.throws(() => amount("x").then(1 as never), TypeError);
  assert.throws(() => startWith(1).then(((n: number) => n) as never), /return a Maybe/);
  assert.throws(() => startWith(1).then((async () => failure("Late")) as never), /synchronous/);
  assert.throws(() => startWith(1).then(createParser(async () => null)), /synchronous/);
});

test("awaiting a chain, failed or not, gives its value()", async () => {
  const chains = [amount("10000"), amount("12"), amount("x"), deflate({ then: amount("x") }), startWith({ then() {} })];
  for (const chain of chains) {
    assert.deepEqual(await chain, chain.value());
    assert.deepEqual(await (async () => chain)(), chain.value());
  }
  assert.deepEqual(await Promise.all(chains), chains.map((chain) => chain.value()));
});

test("deflate joins chains and results", () => {
  const result = deflate({ a: amount("10000"), b: amount("20000").value(), c: success(3) })
    .mapDeflated(({ a, b, c }) => a + b + c).then(validators.minimum(1)).value();
  assert.equal(result.unwrap(), 30003);
  assert.deepEqual(result.original, { a: "10000", b: "20000", c: undefined });
});

test("deflate keeps every issue in key order, under its path, and then runs nothing", () => {
  const result = deflate({ z: amount("12"), good: amount("10000"), box: deflate({ a: amount("abcde") }) })
    .mapDeflated(() => assert.fail()).then(() => assert.fail()).value();
  assert.deepEqual(result.issues?.map((issue) => issue.path), [["z"], ["z"], ["box", "a"]]);
  assert.deepEqual(result.original, { z: "12", good: "10000", box: { a: "abcde" } });
});

test("mapDeflated does not run after a failed validator, and a throw in it is an issue", () => {
  const joined = deflate({ a: success(1) });
  const refused = joined.then(createValidator(() => false, "No")).mapDeflated(() => assert.fail());
  assert.equal(refused.then(validators.minimum(1)).value().issues?.length, 1);
  assert.equal(joined.mapDeflated(() => assert.fail("Broken")).value().issues?.[0]?.message, "Broken");
});

test("deflate keeps __proto__ as a key, and refuses what is no result", () => {
  assert.deepEqual(Object.keys(deflate({ ["__proto__"]: success({}) }).value().unwrap()), ["__proto__"]);
  for (const member of [1, null, { ok: false, issues: [] }]) {
    assert.throws(() => deflate({ a: member as never }), TypeError);
  }
});

test("one rule gives identical issues as a builder, a chain, a bind, a type and a Field", () => {
  const [integer, text] = [parsers.parseInt, parsers.parseString];
  const rules = [
    [IntegerParser().minValue(1), integer, validators.minimum(1), ["0", " x ", "1e3"]],
    [IntegerParser().maxValue(1, (n) => `${n}!`), integer, validators.maximum(1, (n) => `${n}!`), ["2"]],
    [IntegerParser().range(1, 5), integer, validators.between(1, 5), ["0", " 6", true]],
    [IntegerParser().valueSet([1, 2]), integer, validators.inSet([1, 2]), ["3"]],
    [StringParser().regexMatch(/^a/), text, validators.matchesRegex(/^a/), [" b ", 1]],
    [StringParser().minLength(2), text, validators.minLength(2), ["a"]],
    [StringParser().maxLength(2), text, validators.maxLength(2), ["abc"]],
  ] as const;
  for (const [builder, anyParser, anyValidator, inputs] of rules) {
    const [parser, validator] = [anyParser as typeof integer, anyValidator as ReturnType<typeof createValidator>];
    for (const input of inputs) {
      const { issues } = builder.build()(input);
      assert.equal(issues?.length, 1);
      assert.deepEqual(startWith(input).then(parser).then(validator).value().issues, issues);
      assert.deepEqual(parser(input).bind(validator).issues, issues);
      assert.deepEqual(types.annotated(parser, validator)(input).issues, issues);
      const schema = Schema({ x: Field(parser, { validators: [validator] }) });
      assert.deepEqual(schema({ x: input }).issues, [{ ...issues![0], path: ["x"] }]);
    }
  }
});
