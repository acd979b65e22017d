// Installs the dependencies, Deno and Bun among them, unless they are there and up to date.
import { spawnSync } from "node:child_process";
import { statSync } from "node:fs";
import process from "node:process";

const modified = (path) => statSync(path, { throwIfNoEntry: false })?.mtimeMs ?? 0;

if (modified("node_modules/.package-lock.json") < modified("package-lock.json")) {
  process.exitCode = spawnSync("npm ci", { shell: true, stdio: "inherit" }).status ?? 1;
}
