import assert from "node:assert/strict";
import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { existsSync, writeFileSync } from "node:fs";
import process from "node:process";
import { test } from "node:test";
import { inFolder, launch, listing, PEOPLE, read, schemaModule, TAMIS } from "./support.ts";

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
  assert.match(stdout, /orders.csv: all 12 rows well-formed, with \d+ warnings/);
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

const MANY_ROWS = `name,age\n${"Ada,1\n".repeat(30_000)}`;

const SPINS = schemaModule('t.RowParser({ name: t.StringParser() }).rule(() => { console.log("on"); for (;;); })');

for (const signal of ["SIGINT", "SIGTERM", "SIGKILL"]) {
  test(
    `${signal} halfway leaves the earlier output as it was`,
    inFolder({ ...FILES, "v.csv": "earlier" }, async () => {
      const outputs = ["--valid", "v.csv", "--passed", "p.csv", "--html", "r.html", "--rejects", "-"];
      const { child, ended } = start([...CHECK_STDIN, ...outputs]);
      child.stdin.write(MANY_ROWS + "Bo,x\n".repeat(2000));
      await once(child.stdout, "data");
      child.stdout.resume();
      child.kill(signal);
      // As under Ctrl-C, the input ends at the same moment.
      child.stdin.destroy();
      assert.deepEqual(await ended, { status: null, signal, stderr: "" });
      assert.equal(read("v.csv"), "earlier");
      assert.deepEqual(listing(), ["s.mjs", "v.csv"]);
    }),
  );

  test(
    `${signal} ends a run whose schema never yields`,
    inFolder({ "a.csv": "name\nAda\n", "s.mjs": SPINS }, async () => {
      const { child, ended } = start([...TAMIS, "check", "a.csv", "--schema", "s.mjs", "--valid", "v.csv"]);
      await once(child.stdout, "data");
      child.stdout.resume();
      child.kill(signal);
      assert.deepEqual(await ended, { status: null, signal, stderr: "" });
      assert.deepEqual(listing(), ["a.csv", "s.mjs"]);
    }),
  );
}

const inShell = (script, args) => spawnSync("bash", ["-c", script, "bash", ...args], { encoding: "utf8" });

test(
  "an output that outgrows its room gives one line, and no output changes",
  inFolder({ ...FILES, "a.csv": MANY_ROWS, "v.csv": "earlier" }, () => {
    // The limit falls inside the last write, which then succeeds in part.
    const args = [...CHECK_STDIN, "--rejects", "r.csv", "--valid", "v.csv"];
    const { status, stderr } = inShell('ulimit -f 170; "$@" < a.csv', args);
    assert.match(stderr, /^tamis: Cannot write v.csv: .*too large.*\n$/);
    assert.equal(status, 2);
    assert.deepEqual([listing(), read("v.csv")], [["a.csv", "s.mjs", "v.csv"], "earlier"]);
  }),
);

test(
  "a file that is redirected to standard input is an input too",
  inFolder({ ...FILES, "a.csv": "name,age\nAda,x\n" }, () => {
    const { status, stderr } = inShell('"$@" --valid a.csv < a.csv', CHECK_STDIN);
    assert.deepEqual([status, read("a.csv")], [2, "name,age\nAda,x\n"]);
    assert.match(stderr, /also an input/);
  }),
);

test(
  "a schema's stray rejection gives one line and status 2",
  inFolder({ "s.mjs": `${PEOPLE}Promise.reject(new Error("Forgotten"));` }, async () => {
    const { child, ended } = start([...CHECK_STDIN, "--valid", "v.csv"]);
    child.stdout.resume();
    assert.deepEqual(await ended, { status: 2, signal: null, stderr: "tamis: Forgotten\n" });
    child.stdin.destroy();
    assert.deepEqual(listing(), ["s.mjs"]);
  }),
);

test(
  "standard error on a full device gives status 2",
  { skip: !existsSync("/dev/full") },
  inFolder({ "a.csv": "a,b\n1,2\n" }, () => {
    assert.equal(inShell('"$@" 2>/dev/full', [...TAMIS, "check", "a.csv", "--valid", "-"]).status, 2);
  }),
);

/** Neither runtime may look for the package anywhere else. */
const ISOLATED = process.versions.deno ? ["run", "-A", "--config", "deno.json"] : ["--no-install"];

test(
  "a schema that cannot find the package is told an import that works",
  inFolder({ "a.csv": "a,b\n1,2\n", "deno.json": "{}", "package.json": "{}" }, () => {
    const run = (...args) => inShell('"$@"', [TAMIS[0], ...ISOLATED, TAMIS.at(-1), ...args]);
    writeFileSync("s.mjs", run("infer", "a.csv").stdout);
    const { status, stderr } = run("check", "a.csv", "--schema", "s.mjs");
    assert.equal(status, 2);
    const [, source] = /^tamis: .* not installed for it: import from (".*") instead.*\n$/.exec(stderr);
    writeFileSync("s.mjs", read("s.mjs").replace('"@tamis/tamis"', source));
    assert.equal(run("check", "a.csv", "--schema", "s.mjs").status, 0);
  }),
);
