// Copies the version of package.json to the other files that hold it. `npm version` runs this before it commits.
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { readManifest, ROOT } from "./project.mjs";

const { version } = readManifest("package.json");

for (const name of ["deno.json", "jsr.json", "src/report/version.ts"]) {
  const path = join(ROOT, name);
  writeFileSync(path, readFileSync(path, "utf8").replace(/(?<="version": "|VERSION = ")[^"]*/, version));
}
