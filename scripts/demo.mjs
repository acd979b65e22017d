// Checks the example file with the real command, without a schema and with one. The file has faults, so the demo passes
// when the command finds them.
import { spawnSync } from "node:child_process";
import process from "node:process";
import { fileURLToPath } from "node:url";

const PASSES = 0;
const DATA_HAS_ISSUES = 1;
const CHECK = ["check", "examples/orders/orders.csv"];
const MAIN = "src/command/main.ts";
const root = fileURLToPath(new URL("..", import.meta.url));

// Node 20 cannot run TypeScript, so it borrows the Deno that npm installed.
const [runtime, ...launch] = process.versions.bun
  ? [process.execPath, MAIN]
  : process.versions.deno
  ? [process.execPath, "run", "-A", MAIN]
  : [process.execPath, "node_modules/deno/bin.cjs", "run", "-A", MAIN];

function show(args, expectedStatus) {
  console.log(`$ tamis ${args.join(" ")}\n`);
  const { status, error, stderr } = spawnSync(runtime, [...launch, ...args], {
    cwd: root,
    stdio: ["ignore", "inherit", "pipe"],
  });
  // A runtime that crashes gives status 1 too.
  if (status !== expectedStatus || /error/i.test(stderr)) {
    console.error(`${error?.message ?? stderr}\nExpected a report and status ${expectedStatus}, got status ${status}.`);
    process.exit(1);
  }
  console.log();
}

show(CHECK, PASSES);
show([...CHECK, "--schema", "examples/orders/schema.ts"], DATA_HAS_ISSUES);
console.log("Those faults were planted, and status 1 says that the data has issues. Mend one and run this again.");
