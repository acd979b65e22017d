// What the other scripts know about the project.
import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import process from "node:process";
import { fileURLToPath } from "node:url";

export const ROOT = fileURLToPath(new URL("..", import.meta.url));

export const readManifest = (name) => JSON.parse(readFileSync(join(ROOT, name), "utf8"));

/** Each entry point's subpath and source file, such as `["./fs", "./src/host/fs.ts"]`. */
export const ENTRY_POINTS = Object.entries(readManifest("deno.json").exports);

/** Writes a `.js` and a `.d.ts` for each source file. Checking the types is left to `deno check`. */
export function compile(outDir, ...flags) {
  execFileSync(process.execPath, [
    join(ROOT, "node_modules/typescript/bin/tsc"),
    ...["--ignoreConfig", "--noCheck", "--declaration", "--verbatimModuleSyntax", "--rewriteRelativeImportExtensions"],
    ...["--target", "es2022", "--module", "nodenext", "--lib", "esnext,dom", "--types", "node"],
    ...["--exactOptionalPropertyTypes", "--rootDir", ".", "--outDir", outDir, ...flags],
    ...ENTRY_POINTS.map(([, source]) => source),
  ], { cwd: ROOT, stdio: ["ignore", "inherit", "inherit"] });
}
