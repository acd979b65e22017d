import assert from "node:assert/strict";
import { test } from "node:test";
import {
  BooleanParser,
  failure,
  Field,
  IntegerParser,
  parsers,
  Schema,
  StringParser,
  success,
  validatedParser,
  validators,
} from "@tamis/tamis";
import { ask, Flags, loadEnv } from "@tamis/tamis/cli";
import { hasExtension } from "@tamis/tamis/fs";
import { mockInput } from "@tamis/tamis/testing";

const ports = Schema({
  minPort: IntegerParser().notNull(1),
  maxPort: IntegerParser().required().warn(validators.maximum(1024)),
});
const ordered = ports.rule((v) =>
  v.minPort <= v.maxPort ? success(v) : failure({ message: `Below ${v.minPort}`, path: ["maxPort"] })
);

test("loadEnv takes a Schema, with its rules and warnings, and shows no value", () => {
  assert.deepEqual(loadEnv(ordered, { env: { MAX_PORT: "80" } }), success({ minPort: 1, maxPort: 80 }));
  assert.equal(
    loadEnv(ordered, { env: { MIN_PORT: "90", MAX_PORT: "80" } }).error,
    "MAX_PORT: Expected a valid value, got a hidden value",
  );
  assert.equal(
    `${loadEnv(ordered, { env: { MAX_PORT: "8080" } }).warnings}`,
    "MAX_PORT: Expected at most 1024, got a hidden value",
  );
  assert.deepEqual(loadEnv(ports.partial(), { env: {} }).unwrap(), {});
  const telling = ports.rule((v) => failure(`Not ${v.maxPort}`));
  assert.equal(loadEnv(telling, { env: { MAX_PORT: "80" } }).error, "Expected a valid value, got a hidden value");
});

test("Flags takes a Schema, with its rules and warnings", () => {
  const flags = Flags(ordered, { aliases: { m: "maxPort" } });
  assert.deepEqual(flags.parse(["-m", "80"]), success({ minPort: 1, maxPort: 80 }));
  assert.equal(flags.parse(["-m80", "--min-port=90"]).error, "--max-port: Below 90");
  assert.equal(`${flags.parse(["-m8080"]).warnings}`, "--max-port: Expected at most 1024, got 8080");
  assert.deepEqual(Flags(ports.partial()).parse(["--min-port=2"]).unwrap(), { minPort: 2 });
});

test("help shows a Field's description, and hides a secret", () => {
  const token = Field(parsers.parseUuid, { description: "The API token", secret: true, default: "s3cret" });
  assert.match(Flags({ token }).help(), /--token <value> +The API token \(default: hidden\)/);
  for (const args of [["--token=s3cret"], ["--token=s3cret", "--token=s3cret"]]) {
    assert.doesNotMatch(Flags({ token }).parse(args).error, /s3cret/);
  }
});

test("a value after a switch's letter says what to write", () => {
  const flags = Flags({ verbose: BooleanParser(), quiet: BooleanParser() }, { aliases: { v: "verbose", q: "quiet" } });
  for (const arg of ["-v=no", "-qv=no"]) {
    assert.equal(
      flags.parse([arg]).error,
      `--verbose: Expected no value after a switch's letter, got "no": write --verbose=VALUE, or --no-verbose to turn it off`,
    );
  }
  assert.equal(flags.parse(["-x=no"]).issues[0].code, "UNKNOWN_FLAG");
});

test("a message that was written before the input was read is kept", async () => {
  const steps = [
    StringParser().minLength(12, "Too weak"),
    IntegerParser({ message: "Too weak" }),
    validators.predicate(() => false, "Too weak"),
    validatedParser(parsers.parseInt, validators.minimum(1), { message: "Too weak" }),
  ];
  for (const key of steps) {
    const nested = { db: Schema({ key: Field(key, { secret: true }) }) };
    assert.equal(loadEnv(nested, { env: { DB_KEY: "hunter2" } }).error, "DB_KEY: Too weak");
    assert.equal((await ask("Key", { parser: key, secret: true, io: mockInput(["hunter2"]) })).error, "Too weak");
  }
  const madeOfInput = (text: string) => parsers.parseInt(text, { message: `Not ${text}` });
  assert.doesNotMatch(loadEnv({ key: madeOfInput }, { env: { KEY: "hunter2" } }).error, /hunter2/);
});

test("ask refuses a default that its builder would, and keeps warnings", async () => {
  const parser = IntegerParser().range(1, 5).warn(validators.maximum(3));
  assert.throws(() => ask("N", { parser, default: 99, io: mockInput([]) }), /The default 99 is not valid/);
  assert.throws(
    () => ask("N", { parser, default: 99, secret: true, io: mockInput([]) }),
    /The default is not valid.*hidden/,
  );
  assert.equal(
    `${(await ask("N", { parser, default: 1, io: mockInput(["4"]) })).warnings}`,
    "Expected at most 3, got 4",
  );
});

test("hasExtension says why a dotfile has none", () => {
  assert.match(hasExtension(".env")("app/.env").error, /starts with a dot has no extension/);
  assert.doesNotMatch(hasExtension(".env")("app.txt").error, /dot/);
});
