// Runs one contender once, and prints what it found, its time with imports, and its peak memory.
import { readFileSync } from "node:fs";
import process from "node:process";
import { WORKLOADS } from "./workloads/workloads.mjs";

/** On Linux, `maxRSS` starts from the size of the parent process. */
function peakKilobytes() {
  if (process.platform !== "linux") return process.resourceUsage().maxRSS;
  return Number(
    /VmHWM:\s+(\d+)/.exec(readFileSync("/proc/self/status", "utf8"))[1],
  );
}

const [workload, path, contender, variant] = process.argv.slice(2);
const start = performance.now();
const { run } = await import(`./contenders/${contender}.mjs`);
const found = await run(WORKLOADS[workload] ?? workload, path, variant);
console.log(
  JSON.stringify({
    time: performance.now() - start,
    ...found,
    megabytes: peakKilobytes() * 1024 / 1e6,
  }),
);
