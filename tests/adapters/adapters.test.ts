import assert from "node:assert/strict";
import { test } from "node:test";
import { sValidator } from "@hono/standard-validator";
import { Command } from "commander";
import { Hono } from "hono";
import { z } from "zod";
import { failure, IntegerParser, parsers, Schema, StringParser, success } from "@tamis/tamis";
import { forCliffy, forCommander, forZod } from "@tamis/tamis/adapters";

const port = IntegerParser().notNull().range(1, 65535);
const OUT_OF_RANGE = "Expected a value from 1 to 65535, got 0";

function command(written: string[] = []) {
  return new Command().exitOverride().configureOutput({ writeErr: (text) => written.push(text) });
}

test("commander gets parsed options and arguments", () => {
  const program = command().option("--port <n>", "", forCommander(port), 80)
    .argument("<count>", "", forCommander(parsers.parseInt))
    .parse(["--port", "443", "007"], { from: "user" });
  assert.deepEqual([program.opts(), program.processedArgs], [{ port: 443 }, [7]]);
});

test("commander reports a failure as its own usage error", () => {
  const written: string[] = [];
  const program = command(written).option("--port <n>", "", forCommander(port));
  assert.throws(() => program.parse(["--port", "0"], { from: "user" }), { name: "CommanderError", exitCode: 1 });
  assert.deepEqual(written, [`error: option '--port <n>' argument '0' is invalid. ${OUT_OF_RANGE}\n`]);
});

test("commander's previous value never reaches the step", () => {
  const program = command().option("--x <x>", "", forCommander((...args: string[]) => success(args)));
  assert.deepEqual(program.parse(["--x", "a", "--x", "b"], { from: "user" }).opts(), { x: ["b"] });
});

test("forCliffy names the option, in an error of the class that it was given", () => {
  class UsageError extends Error {}
  const argument = { label: "Option", name: "--port", type: "port", value: "0" };
  assert.equal(forCliffy(port)({ ...argument, value: "443" }), 443);
  assert.throws(() => forCliffy(port)(argument), { message: `Option "--port": ${OUT_OF_RANGE}` });
  assert.throws(() => forCliffy(port, UsageError)(argument), UsageError);
});

test("zod gets the value, or each issue with its path and code", () => {
  const pair = () => failure([{ message: "First", path: [0] }, { message: "Second", path: [1] }]);
  const schema = z.object({ port: z.string().transform(forZod(port)), pair: z.any().transform(forZod(pair)) });
  assert.deepEqual(schema.pick({ port: true }).parse({ port: "443" }), { port: 443 });
  const { issues } = schema.safeParse({ port: "0", pair: 1 }).error!;
  assert.deepEqual(issues.map(({ path, message }) => [path, message]), [
    [["port"], OUT_OF_RANGE],
    [["pair", 0], "First"],
    [["pair", 1], "Second"],
  ]);
  assert.deepEqual((issues[0] as z.core.$ZodIssueCustom).params, {
    code: "OUT_OF_RANGE",
    context: { minimum: 1, maximum: 65535 },
  });
});

test("zod runs no later refinement after a failure", () => {
  const schema = z.string().transform(forZod(port)).refine((value) => value.toFixed() !== "");
  assert.equal(schema.safeParse("0").error?.issues.length, 1);
});

test("Hono validates a request with a Schema as it is", async () => {
  const app = new Hono().get("/", sValidator("query", Schema({ port })), (c) => c.json(c.req.valid("query")));
  assert.deepEqual(await (await app.request("/?port=443")).json(), { port: 443 });
  const refused = await app.request("/?port=0");
  const { error: [issue] } = await refused.json();
  assert.deepEqual([refused.status, issue.path, issue.message], [400, ["port"], OUT_OF_RANGE]);
});

test("a variadic argument or option of commander gives all its values, and leaves the default alone", () => {
  const fallback = [9];
  const number = forCommander(IntegerParser());
  const parse = () =>
    command().argument("<n...>", "", number).option("--more <n...>", "", number, fallback)
      .parse(["1", "", "3", "--more", "4", "5"], { from: "user" });
  for (const program of [parse(), parse()]) {
    assert.deepEqual([program.processedArgs, program.opts(), fallback], [[[1, null, 3]], { more: [4, 5] }, [9]]);
  }
});

test("a blank is null for commander's argument, and an error for an option that would get another type", () => {
  const number = forCommander(IntegerParser());
  assert.deepEqual(command().argument("<n>", "", number).parse([""], { from: "user" }).processedArgs, [null]);
  assert.throws(() => command().option("--n <n>", "", number).parse(["--n", ""], { from: "user" }), /Expected a value/);
  const text = command().option("--s <s>", "", forCommander(StringParser()));
  assert.deepEqual(text.parse(["--s", ""], { from: "user" }).opts(), { s: "" });
});

test("an adapter cannot report a warning, so it refuses the step", () => {
  for (const adapt of [forCliffy, forCommander, forZod]) assert.throws(() => adapt(port.warn(success)), /warn\(\)/);
});
