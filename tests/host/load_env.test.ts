import assert from "node:assert/strict";
import { test } from "node:test";
import { BooleanParser, failure, Field, IntegerParser, parsers, Schema, StringParser } from "@tamis/tamis";
import { loadEnv } from "@tamis/tamis/cli";
import { assertFailure, assertSuccess } from "@tamis/tamis/testing";

const text = StringParser().notNull();
const db = Schema({ host: text, poolSize: IntegerParser().notNull(4) });

test("a key names its variable in capitals, after the prefix", () => {
  const fields = { databaseUrl: text, apiURL: text, s3Bucket: text, HTTPProxy: text, LOG_LEVEL: text, userIDs: text };
  const names = ["DATABASE_URL", "API_URL", "S3_BUCKET", "HTTP_PROXY", "LOG_LEVEL", "USER_IDS"].map((name) =>
    `APP_${name}`
  );
  const env = Object.fromEntries(names.map((name) => [name, name]));
  assert.deepEqual(Object.values(loadEnv(fields, { prefix: "APP_", env }).unwrap()), names);
});

test("an empty variable is unset", () => {
  const fields = { port: IntegerParser().notNull(8080), debug: BooleanParser() };
  assertSuccess(loadEnv(fields, { env: { PORT: "", DEBUG: "" } }), { port: 8080, debug: null });
  assertFailure(loadEnv({ name: parsers.parseString }, { env: { NAME: "" } }), "REQUIRED");
});

test("a nested Schema adds its name and the delimiter", () => {
  assertSuccess(loadEnv({ db }, { env: { DB_HOST: "a" } }), { db: { host: "a", poolSize: 4 } });
  assertSuccess(
    loadEnv({ main: Schema({ db }) }, { delimiter: "__", env: { MAIN__DB__HOST: "a", MAIN__DB__POOL_SIZE: "2" } }),
    {
      main: { db: { host: "a", poolSize: 2 } },
    },
  );
});

test("an optional Schema is null only if none of its variables is set", () => {
  const fields = { db: Field(db, { required: false }) };
  assertSuccess(loadEnv(fields, { env: {} }), { db: null });
  assertFailure(loadEnv(fields, { env: { DB_POOL_SIZE: "2" } }), "REQUIRED");
});

test("every problem is reported at once, under its variable's name", () => {
  const fields = { port: IntegerParser().range(1, 65535), db, key: StringParser().notNull(undefined, "Ask for a key") };
  const result = loadEnv(fields, { prefix: "APP_", env: { APP_PORT: "70000", APP_DB_POOL_SIZE: "many" } });
  assertFailure(result);
  assert.deepEqual(result.issues.map(({ path, code, message, context }) => [path, code, message, context]), [
    [["APP_PORT"], "OUT_OF_RANGE", "Expected a value from 1 to 65535, got a hidden value", {
      minimum: 1,
      maximum: 65535,
    }],
    [["APP_DB_HOST"], "REQUIRED", "Expected a value, got nothing", {}],
    [["APP_DB_POOL_SIZE"], "INVALID_FORMAT", "Expected an integer, got a hidden value", { type: "integer" }],
    [["APP_KEY"], "REQUIRED", "Ask for a key", {}],
  ]);
});

test("a check on a whole Schema is reported under the name that its variables share", () => {
  const fields = { db: Field(db, { validators: [({ host }) => failure({ message: host, path: [host] })] }) };
  const result = loadEnv(fields, { env: { DB_HOST: "inner" } });
  assertFailure(result);
  assert.equal(result.error, "DB: Expected a valid value, got a hidden value");
});

test("two fields may not read one variable", () => {
  assert.throws(() => loadEnv({ dbHost: text, db }, { env: {} }), /"DB_HOST" twice/);
});
