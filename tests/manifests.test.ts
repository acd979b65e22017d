import assert from "node:assert/strict";
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { packageExports } from "../scripts/exports.mjs";
import { readManifest, ROOT } from "../scripts/project.mjs";

const [npm, deno, jsr, lock] = ["package.json", "deno.json", "jsr.json", "package-lock.json"].map(readManifest);

test("the manifests agree on name, version and licence", () => {
  const identity = ({ name, version, license }) => ({ name, version, license });
  for (const manifest of [deno, jsr, lock.packages[""]]) assert.deepEqual(identity(manifest), identity(npm));
});

test("the manifests agree on exports; `node scripts/write_exports.mjs` mends package.json", () => {
  assert.deepEqual(jsr.exports, deno.exports);
  // As text, since the order of conditions matters.
  assert.equal(JSON.stringify(npm.exports, null, 2), JSON.stringify(packageExports({ packed: false }), null, 2));
  for (const source of Object.values(deno.exports)) assert.ok(existsSync(join(ROOT, source)), source);
});

test("the manifests agree on dependencies", () => {
  const specifiers = Object.entries(npm.dependencies).map(([name, range]) => [name, `npm:${name}@${range}`]);
  assert.deepEqual(jsr.imports, Object.fromEntries(specifiers));
  assert.deepEqual(lock.packages[""].dependencies, npm.dependencies);
  assert.deepEqual(lock.packages[""].devDependencies, npm.devDependencies);
});

test("the dependencies are exactly the packages that the source imports", () => {
  const imported = readdirSync(join(ROOT, "src"), { recursive: true })
    .filter((name) => name.endsWith(".ts"))
    .flatMap((name) => readFileSync(join(ROOT, "src", name), "utf8").split("\n"))
    .flatMap((line) => /^(?:(?:import|export|\}).* from |[^*]*\bimport\()"((?:@[^/]+\/)?[^./"][^/"]*)/.exec(line)?.[1])
    .filter((name) => name !== undefined && !name.startsWith("node:") && name !== npm.name);
  assert.deepEqual([...new Set(imported)].sort(), Object.keys(npm.dependencies));
});

test("the lock file is tied to no registry", () => {
  assert.deepEqual(Object.keys(lock.packages).filter((path) => "resolved" in lock.packages[path]), []);
});

test("in the checkout, the package's name is its source", async () => {
  assert.equal((await import("@tamis/tamis")).success, (await import("../src/core/maybe.ts")).success);
});
