import assert from "node:assert/strict";
import { spawn } from "node:child_process";
import { once } from "node:events";
import process from "node:process";
import { test } from "node:test";
import { BooleanParser, IntegerParser, parsers, validators } from "@tamis/tamis";
import { ask } from "@tamis/tamis/cli";
import { assertFailure, assertSuccess, mockInput } from "@tamis/tamis/testing";
import { argumentsFor, run } from "./child.ts";

const SCRIPT = "tests/host/fixtures/three_questions.ts";
const port = { parser: parsers.parseInt, validator: validators.between(1, 65535) };
const answersTo = (input: string) => JSON.parse(run(SCRIPT, { input }).stdout);

test("a bad answer is explained, and asked for again", async () => {
  const io = mockInput(["http", "0", "443"]);
  assertSuccess(await ask("Port", { ...port, retry: 2, io }), 443);
  assert.deepEqual(io.output.split("\n"), [
    "Port: http",
    'Expected an integer, got "http"',
    "Port: 0",
    "Expected a value from 1 to 65535, got 0",
    "Port: 443",
    "",
  ]);
});

test("retry counts the attempts after the first", async () => {
  for (const [retry, attempts] of [[undefined, 1], [false, 1], [0, 1], [3, 4]] as const) {
    const io = mockInput(Array(9).fill("0"));
    assertFailure(await ask("Port", { ...port, retry, io }), "OUT_OF_RANGE");
    assert.equal(io.prompts.length, attempts);
  }
  assertSuccess(await ask("Port", { ...port, retry: true, io: mockInput([...Array(500).fill("x"), "1"]) }), 1);
});

test("the end of input cancels, whatever the default and the retries", async () => {
  assertFailure(await ask("Port", { ...port, default: 80, retry: true, io: mockInput(["x"]) }), "CANCELLED");
});

test("a default is shown, and taken on an empty line", async () => {
  const io = mockInput(["", " ", "", ""]);
  assertSuccess(await ask("Port: ", { ...port, default: 8080, io }), 8080);
  assertSuccess(await ask("Go on?", { parser: parsers.parseBool, default: false, io }), false);
  assertSuccess(await ask("Workers", { parser: IntegerParser().notNull(4), io }), 4);
  assertFailure(await ask("Port", { ...port, default: 0, io }), "OUT_OF_RANGE");
  assert.deepEqual(io.prompts, ["Port [8080]: ", "Go on? [false] ", "Workers [4]: ", "Port [0]: "]);
});

test("without a default, the parser decides what an empty line is", async () => {
  const io = mockInput(["", "", "", ""]);
  assertSuccess(await ask("Note", { io }), "");
  assertFailure(await ask("Port", { ...port, io }), "EMPTY_STRING");
  assertSuccess(await ask("Age", { parser: IntegerParser(), validator: validators.minimum(1), io }), null);
  assertFailure(await ask("Sure?", { parser: BooleanParser().notNull(), io }), "REQUIRED");
});

test("a secret keeps its spaces, and neither it nor its default is shown", async () => {
  const io = mockInput(["hunter2", " correct horse "]);
  const options = { secret: true, validator: validators.minLength(9), default: "swordfish", retry: 1, io };
  assertSuccess(await ask("Password", options), " correct horse ");
  assert.equal(
    io.output,
    "Password [hidden]: \nExpected a length of at least 9, got a hidden value\nPassword [hidden]: \n",
  );
});

test("questions asked at once take their turns", async () => {
  const io = mockInput(["x", "1", "2"]);
  const answers = await Promise.all([ask("A", { ...port, retry: 1, io }), ask("B", { ...port, io })]);
  assert.deepEqual(answers.map((answer) => answer.unwrap()), [1, 2]);
});

test("bad options throw before anything is asked", () => {
  for (const options of [{ retry: -1 }, { retries: 1 }, { secret: "yes" }, { parser: 1 }]) {
    assert.throws(() => ask("Port", options as never), TypeError);
  }
});

test("three answers piped in at once serve three questions", () => {
  const { stdout, stderr, status } = run(SCRIPT, { input: "Ada\n443\ns3cret\n" });
  assert.deepEqual([stdout, stderr, status], ['["Ada",443,"s3cret"]\n', "Name: \nPort [8080]: \nToken: \n", 0]);
});

test("piped input may have a byte-order mark, CRLF, no last line end, or too few lines", () => {
  assert.deepEqual(answersTo("\ufeffZoë\r\nx\r\n\r\nlast"), ["Zoë", 8080, "last"]);
  assert.deepEqual(answersTo("Ada\n"), ["Ada", "CANCELLED", "CANCELLED"]);
});

test("an overlong line is refused, and none of it answers the next question", () => {
  assert.deepEqual(answersTo(`${"9".repeat(1_500_000)}\n443\nx\n`), ["INPUT_TOO_LONG", 443, "x"]);
});

test("the process ends though its input stays open", async () => {
  const child = spawn(process.execPath, argumentsFor(SCRIPT), { stdio: ["pipe", "ignore", "ignore"] });
  child.stdin.write("Ada\n443\ns3cret\n");
  const [status] = await once(child, "exit");
  child.stdin.destroy();
  assert.equal(status, 0);
});
