import assert from "node:assert/strict";
import { test } from "node:test";
import { failure, Field, parsers, Schema, success } from "@tamis/tamis";
import { exists } from "@tamis/tamis/fs";

test("bind throws for a step that gives no Maybe", async () => {
  const one = parsers.parseInt("1");
  assert.throws(() => one.bind(() => Promise.resolve(failure("Taken"))), { name: "TypeError", message: /bindAsync/ });
  assert.throws(() => success("a").bind(exists), { name: "TypeError", message: /call it first/ });
  assert.throws(() => one.bind(String), { name: "TypeError", message: /success\(\)/ });
  await assert.rejects(one.bindAsync(() => Promise.resolve(true)), TypeError);
});

test("an option that was meant for a parser function throws, and names the right one", () => {
  const slips = [
    [parsers.parseList, "elementParser", "element"],
    [parsers.parseSet, "element_parser", "element"],
    [parsers.parseDict, "valueParser", "value"],
    [parsers.parseDict, "pair_separator", "pairSeparator"],
    [parsers.parseInt, "errorMessage", "message"],
    [parsers.parseDate, "format", "formats"],
    [parsers.parseUrl, "scheme", "schemes"],
    [parsers.parseUuid, "verison", "version"],
  ];
  for (const [parse, wrong, right] of slips) {
    assert.throws(() => parse("1", { [wrong]: 1 }), { message: `Unknown option "${wrong}": did you mean "${right}"?` });
  }
  assert.ok(["1", "2"].map(parsers.parseInt).every(({ ok }) => ok));
  assert.ok(Schema({ a: Field(parsers.parseString, { validators: [parsers.parseList] }) })({ a: "x" }).ok);
});

test("results and issues read as text, and issues stay plain data", () => {
  const result = Schema({ a: parsers.parseInt, b: parsers.parseInt })({ a: "x" });
  const [first, second] = ['a: Expected an integer, got "x"', "b: Expected a value, got nothing"];
  assert.deepEqual([`${result}`, `${result.issues}`, `${result.issues[1]}`], [
    `Failure(${first}; ${second})`,
    `${first}; ${second}`,
    second,
  ]);
  for (const lone of [{ ...result.issues[0] }, Object.freeze({ ...result.issues[0] })]) {
    assert.equal(`${failure([lone]).issues}`, first);
  }
  assert.equal(`${success("a")}`, 'Success("a")');
  assert.deepEqual(structuredClone(result.issues), result.issues);
  assert.deepEqual(JSON.parse(JSON.stringify(result.issues)), result.issues);
});
