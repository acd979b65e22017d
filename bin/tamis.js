#!/usr/bin/env node
// `bunx` obeys the line above wherever Node is installed. But Node 20 cannot load a schema written in TypeScript, nor a
// copy of this package that Bun took from git and left unbuilt, so a command that Bun started goes back to Bun.
import { existsSync } from "node:fs";
import process from "node:process";
import { fileURLToPath } from "node:url";

const onNode = process.versions.bun === undefined && process.versions.deno === undefined;
const startedByBun = () => process.env.npm_config_user_agent?.startsWith("bun/");
const isBuilt = () => existsSync(new URL("../dist/bundle", import.meta.url));

async function runWith(bun) {
  const { spawn } = await import("node:child_process");
  const child = spawn(bun, [fileURLToPath(import.meta.url), ...process.argv.slice(2)], { stdio: "inherit" });
  for (const signal of ["SIGINT", "SIGTERM", "SIGHUP"]) process.on(signal, () => child.kill(signal));
  child.on("error", (error) => {
    console.error(`tamis: this installation runs on Bun, which did not start: ${error.message}`);
    process.exit(2);
  });
  child.on("exit", (status, signal) => {
    if (signal === null) process.exit(status);
    process.removeAllListeners(signal);
    process.kill(process.pid, signal);
  });
}

if (onNode && startedByBun()) await runWith(process.env.npm_execpath ?? "bun");
else if (onNode && !isBuilt()) await runWith("bun");
else await import("@tamis/tamis/main");
