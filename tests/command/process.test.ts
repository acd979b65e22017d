import assert from "node:assert/strict";
import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { test } from "node:test";
import { inFolder, launch, PEOPLE, TAMIS } from "./support.ts";

const FILES = { "s.mjs": PEOPLE };
const CHECK_STDIN = [...TAMIS, "check", "-", "--schema", "s.mjs"];

function start([command, ...args]) {
  const child = spawn(command, args);
  let stderr = "";
  child.stderr.on("data", (chunk) => stderr += chunk);
  child.stdin.on("error", () => {});
  return { child, ended: once(child, "close").then(([status, signal]) => ({ status, signal, stderr })) };
}

test("the demo shows the report of the example and passes", () => {
  const [command, ...args] = launch("scripts/demo.mjs");
  const { status, stdout } = spawnSync(command, args, { encoding: "utf8" });
  assert.match(stdout, /orders.csv: 5 of 12 rows rejected/);
  assert.equal(status, 0);
});

test(
  "a closed pipe ends the command quietly",
  inFolder(FILES, async () => {
    const piped = ["bash", "-c", '"$@" | head -c 1; exit ${PIPESTATUS[0]}', "bash", ...CHECK_STDIN];
    const { child, ended } = start([...piped, "--json", "--max-issues", "5000"]);
    child.stdin.end(`name,age\n${"Ada,x\n".repeat(5000)}`);
    child.stdout.resume();
    assert.deepEqual(await ended, { status: 141, signal: null, stderr: "" });
  }),
);

test(
  "a run that stops early does not wait for the rest of standard input",
  inFolder(FILES, async () => {
    const { child, ended } = start([...CHECK_STDIN, "--stop-on-error", "0", "--no-detect"]);
    child.stdin.write("name,age\nAda,x\nBo,1\n");
    child.stdout.resume();
    assert.deepEqual(await ended, { status: 1, signal: null, stderr: "" });
    child.stdin.destroy();
  }),
);
