// Runs one contender once, and prints what it found, its time with imports, and its peak memory.
import process from "node:process";
import { peakKilobytes } from "./peak_memory.mjs";
import { WORKLOADS } from "./workloads/workloads.mjs";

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
