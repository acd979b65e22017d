import assert from "node:assert/strict";
import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { inTempFolder, onDeno, run } from "../host/child.ts";

const linesOf = (text: string) => text.trimEnd().split("\n");

test("examples/check_config.ts checks the file and the paths in it", () =>
  inTempFolder((cwd) => {
    const permissions = ["--allow-read", "--allow-write", "--allow-sys"];
    const check = (config?: object) => {
      if (config) writeFileSync(join(cwd, "backup.json"), JSON.stringify(config));
      const { status, stdout, stderr } = run("examples/check_config.ts", { cwd, permissions });
      return [status, ...linesOf(stdout + stderr)];
    };
    for (const name of ["photos", "vault"]) mkdirSync(join(cwd, name));
    assert.deepEqual(check(), [1, 'file: Expected a file, got "backup.json": it does not exist']);
    assert.deepEqual(check({ sources: ["photos"], target: "vault" }), [
      0,
      "Would copy photos to vault, and keep each copy for 30 days",
    ]);
    assert.deepEqual(check({ sources: ["photos", "music"], target: "backup.json" }), [
      1,
      'sources.1: Expected a path that is readable, got "music": it does not exist',
      'target: Expected a directory, got "backup.json": it is a file',
    ]);
  }));

test("examples/setup_wizard.ts asks until it has its settings, or the input ends", () => {
  const { stdout, stderr } = run("examples/setup_wizard.ts", {
    input: "My Shop\nmy-shop\n\nno\nhunter2\n0123456789ab\n",
  });
  assert.deepEqual(JSON.parse(stdout), { name: "my-shop", port: 8080, https: false, apiKey: "0123456789ab" });
  assert.match(stderr, /got "My Shop"/);
  assert.doesNotMatch(stderr, /hunter2/);
  assert.equal(run("examples/setup_wizard.ts", { input: "my-shop\n" }).status, 1);
});

const ENV = { APP_DATABASE_URL: "postgres://db.example.com/shop", APP_MAIL_FROM: "shop@example.com" };

test("examples/env_config.ts runs with permission for its own variables only", () => {
  const permissions = ["--allow-env=APP_*"];
  assert.equal(
    run("examples/env_config.ts", { env: ENV, permissions }).stdout,
    "Port 8080, database on db.example.com, info logs, mail from shop@example.com\n",
  );
  const env = { APP_PORT: "0", APP_DATABASE_URL: "mysql://root:hunter2@db.example.com" };
  const { status, stderr } = run("examples/env_config.ts", { env, permissions });
  assert.deepEqual([status, ...linesOf(stderr)], [
    1,
    "APP_PORT: Expected a value from 1 to 65535, got a hidden value",
    'APP_DATABASE_URL: Expected a URL with the scheme "postgres", got a hidden value',
    "APP_MAIL_FROM: Expected a value, got nothing",
  ]);
});

test("a variable that Deno denies does not pass for unset", { skip: !onDeno }, () => {
  const permissions = ["--allow-env=APP_DATABASE_URL,APP_LOG_LEVEL,APP_MAIL_*"];
  assert.equal(
    run("examples/env_config.ts", { env: ENV, permissions }).stderr,
    "APP_PORT: Expected a variable that Deno allows, got no permission: name it in --allow-env\n",
  );
});
