// Runs the one suite on each runtime named in the arguments (default: Deno and Bun) and prints the total.
import { spawnSync } from "node:child_process";
import { existsSync, mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import process from "node:process";

const SUITES = {
  deno: (
    report,
  ) => ["test", "-A", "--no-check", "--ignore=tests/jsr", "--reporter=dot", `--junit-path=${report}`, "tests"],
  bun: (report) => ["test", "--dots", "--timeout=60000", "--reporter=junit", `--reporter-outfile=${report}`],
};

function run(command, args) {
  const { status, error } = spawnSync(command, args, { stdio: "inherit" });
  if (error) console.error(`Could not start ${command}: ${error.message}`);
  return status === 0;
}

const runtimes = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(SUITES);
const folder = mkdtempSync(join(tmpdir(), "tamis-test-"));
let passed = 0;
let failed = 0;
let skipped = 0;

for (const runtime of runtimes) {
  const report = join(folder, `${runtime}.xml`);
  const succeeded = run(runtime, SUITES[runtime](report));
  const xml = existsSync(report) ? readFileSync(report, "utf8") : "";
  const cases = xml.split(/<testcase\b/).slice(1);
  const failures = cases.filter((text) => /<(?:failure|error)\b/.test(text)).length;
  const skips = cases.filter((text) => /<skipped\b/.test(text)).length;
  passed += cases.length - failures - skips;
  skipped += skips;
  // A runner that crashes, or that a test makes exit, reports no failed case.
  failed += succeeded && cases.length > 0 ? failures : Math.max(failures, 1);
}
rmSync(folder, { recursive: true });

// The tests of inferred types pass by compiling.
if (runtimes.includes("deno") && !run("deno", ["check", "--quiet", "tests/types"])) failed++;

console.log(`${passed} passed, ${failed} failed${skipped > 0 ? `, ${skipped} skipped` : ""}`);
process.exitCode = failed === 0 ? 0 : 1;
