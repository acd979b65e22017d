// Checks the example file with the real command. The file has faults, so the demo passes when the command finds them.
import { spawnSync } from "node:child_process";
import process from "node:process";
import { fileURLToPath } from "node:url";

const DATA_HAS_ISSUES = 1;
const ARGS = ["check", "examples/orders/orders.csv", "--schema", "examples/orders/schema.ts"];
const MAIN = "src/command/main.ts";
const root = fileURLToPath(new URL("..", import.meta.url));

// Node 20 cannot run TypeScript, so it borrows the Deno that npm installed.
const [runtime, ...launch] = process.versions.bun
  ? [process.execPath, MAIN]
  : process.versions.deno
  ? [process.execPath, "run", "-A", MAIN]
  : [process.execPath, "node_modules/deno/bin.cjs", "run", "-A", MAIN];

console.log(`$ tamis ${ARGS.join(" ")}\n`);
const { status, error, stderr } = spawnSync(runtime, [...launch, ...ARGS], {
  cwd: root,
  stdio: ["ignore", "inherit", "pipe"],
});

// A runtime that crashes gives status 1 too.
if (status === DATA_HAS_ISSUES && !/error/i.test(stderr)) {
  console.log("\nThose faults were planted, and status 1 says that the data has issues. Mend one and run this again.");
} else {
  console.error(
    `${error?.message ?? stderr}\nExpected a report of the planted faults, got none, and status ${status}.`,
  );
  process.exitCode = 1;
}
