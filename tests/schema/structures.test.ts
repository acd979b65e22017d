import assert from "node:assert/strict";
import { test } from "node:test";
import { failure, Field, IntegerParser, parsers, Schema, StringParser, success, types } from "@tamis/tamis";
import { outline } from "./outline.ts";

const { parseInt, parseString } = parsers;
const byName = types.tagged("kind", {
  circle: Schema({ r: parseInt }, { strict: true }),
  square: Schema({ side: parseInt }),
});
const byField = types.tagged("kind", [
  Schema({ kind: types.literal("circle"), r: parseInt }, { strict: true }),
  Schema({ kind: StringParser().required().changeCase("lower").valueSet(["square"]), side: parseInt }),
]);

test("tagged gives the issues of the one branch that the tag picks", () => {
  for (const shape of [byName, byField]) {
    assert.deepEqual(shape({ kind: " circle ", r: "2" }).unwrap(), { kind: "circle", r: 2 });
    assert.deepEqual(shape(new URLSearchParams("side=3&kind=square")).unwrap(), { kind: "square", side: 3 });
    assert.deepEqual(outline(shape({ kind: "circle", side: 1 })), ["r REQUIRED", "side UNKNOWN_FIELD"]);
    assert.equal(shape({ kind: "constructor" }).error, 'kind: Expected "circle" or "square", got "constructor"');
    assert.deepEqual([{}, { kind: "" }, []].flatMap((data) => outline(shape(data))), [
      "kind REQUIRED",
      "kind REQUIRED",
      "INVALID_TYPE",
    ]);
  }
  assert.ok(byField({ kind: "SQUARE", side: 1 }).ok);
});

test("a tag may be a number or have a default, and a branch may be async", async () => {
  const versions = types.tagged("v", [
    Schema({ v: Field(types.literal(1), { default: 1 }) }),
    Schema({ v: types.literal(2, 3) }).rule(() => Promise.resolve(failure("Later"))),
  ]);
  assert.deepEqual(versions({}).unwrap(), { v: 1 });
  assert.equal((await success({ v: "3" }).bindAsync(versions)).error, "Later");
});

test("tagged refuses branches that no tag tells apart", () => {
  const a = Schema({ kind: types.literal("a") });
  for (const schemas of [[], [a, a], [Schema({})], [Schema({ kind: parseString })], [parseInt], { b: a }, null]) {
    assert.throws(() => types.tagged("kind", schemas), TypeError);
  }
});

test("a tuple has one item for each step", () => {
  const pair = types.tuple(parseString, IntegerParser());
  assert.deepEqual([pair(["a", "1"]).unwrap(), pair('["a", null]').unwrap()], [["a", 1], ["a", null]]);
  assert.deepEqual(outline(pair([1, "x"])), ["0 INVALID_TYPE", "1 INVALID_FORMAT"]);
  assert.deepEqual([["a"], ["a", 1, 2]].map((items) => pair(items).error), [
    "Expected 2 items, got 1",
    "Expected 2 items, got 3",
  ]);
  assert.deepEqual([{}, new Set(["a", 1])].flatMap((other) => outline(pair(other))), ["INVALID_TYPE", "INVALID_TYPE"]);
  assert.throws(() => types.tuple(), TypeError);
  assert.throws(() => types.tuple([parseInt]), /an argument of its own/);
});

test("lazy makes of null what its step does", () => {
  const list = Schema({ n: parseInt, next: types.lazy(() => types.optional(list)), last: types.lazy(() => parseInt) });
  assert.deepEqual(list({ n: 1, last: 2 }).unwrap(), { n: 1, next: null, last: 2 });
  assert.deepEqual(outline(list({ n: 1, last: null, next: { n: "x" } })), [
    "next.n INVALID_FORMAT",
    "next.last REQUIRED",
    "last REQUIRED",
  ]);
});

test("lazy follows async steps at every level", async () => {
  const name = Field(parseString, { validators: [(s) => Promise.resolve(s === "x" ? failure("Taken") : success(s))] });
  const tree = Schema({ name, kids: Field(types.array(types.lazy(() => tree)), { default: [] }) });
  const result = await tree.validateAsync({ name: "a", kids: [{ name: "b", kids: [{ name: "x" }] }] });
  assert.deepEqual(outline(result), ["kids.0.kids.0.name CUSTOM_ERROR"]);
});

test("data that is too deep or holds itself is refused, across waits too", async () => {
  const refuseLater = () => Promise.resolve(failure("No"));
  const node = Schema({ left: types.optional(types.lazy(() => node)), right: types.optional(types.lazy(() => node)) });
  const waiting = Schema({ left: types.optional(types.union(refuseLater, types.lazy(() => waiting))) });
  const nest = (depth) => Array.from({ length: depth }).reduce((left) => ({ left }), null);
  const loop = {};
  Object.assign(loop, { left: loop, right: loop });
  assert.ok(node(nest(256)).ok && (await waiting.validateAsync(nest(256))).ok);
  for (const data of [nest(257), nest(100_000), loop]) {
    assert.deepEqual([...new Set(node(data).issues.map(({ code }) => code))], ["TOO_DEEP"]);
    assert.match(JSON.stringify((await waiting.validateAsync(data)).issues), /TOO_DEEP/);
  }
  const shared = {};
  assert.ok(node({ left: shared, right: shared }).ok);
});

const order = Schema({
  tags: Field(types.array(parseString), { default: [] }),
  words: Field(parsers.parseList, { default: [] }),
  items: Field(types.array(Schema({ q: parseInt, sizes: types.optional(types.set(parseInt)) })), { default: [] }),
  at: types.optional(types.tuple(parseInt, parseInt)),
  scores: types.optional(types.record(parseInt)),
}, { strict: true });
const sent = (query: string) => order(new URLSearchParams(query));

test("a form names lists and parts with brackets or dots", () => {
  assert.deepEqual(sent("tags[]=a").unwrap().tags, ["a"]);
  assert.deepEqual(sent("tags[]=a&tags[]=b&words[]=c,d").unwrap().words, ["c,d"]);
  assert.deepEqual(sent("tags[10]=c&tags.2=b&tags[0]=a").unwrap().tags, ["a", "b", "c"]);
  for (
    const query of [
      "items.0.q=1&items.0.sizes=2",
      "items[0][q]=1&items[0][sizes][]=2",
      "items[0].q=1&items.0[sizes].0=2",
    ]
  ) {
    assert.deepEqual(sent(query).unwrap().items, [{ q: 1, sizes: new Set([2]) }]);
  }
  const { at, scores } = sent("at.1=5&at.0=4&scores[ada]=1&scores.b.c=2&scores[__proto__]=3").unwrap();
  assert.deepEqual([at, Object.entries(scores)], [[4, 5], [["ada", 1], ["b.c", 2], ["__proto__", 3]]]);
});

test("a form's issue has the form's own index, and no entry is lost in silence", () => {
  assert.deepEqual(outline(sent("items.7.q=x&items.999999999.q=1")), ["items.7.q INVALID_FORMAT"]);
  assert.deepEqual(outline(sent("items[][q]=1&tags.a=1&words.0=a")), [
    "tags INVALID_TYPE",
    "words INVALID_TYPE",
    "items INVALID_TYPE",
  ]);
  assert.deepEqual(
    ["at.0=1&at.5=2", "at.1=2", "tags=a&tags.0=b", "other[]=1"].flatMap((query) => outline(sent(query))),
    [
      "at TOO_LONG",
      "at TOO_SHORT",
      "tags.1 INVALID_TYPE",
      "other[] UNKNOWN_FIELD",
    ],
  );
});
