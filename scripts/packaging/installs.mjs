import assert from "node:assert/strict";
import { Buffer } from "node:buffer";
import { readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { gzipSync } from "node:zlib";
import { ENTRY_POINTS } from "../project.mjs";
import { GIT_URL, pathWith, pinned, project, run, TARBALL } from "./projects.mjs";
import { TABLE_FILES } from "./table_files.mjs";
import { TOOLS } from "./tools.mjs";
import { BUN_PROJECT, TSC } from "./typescript.mjs";

const ONLY_BUN = pathWith("bun", "bunx", "git", "sh");
const ONLY_DENO = pathWith("deno");
const ONLY_NODE = pathWith("node", "npm", "npx", "git", "sh", "basename", "sed", "uname");

const TSC_5 = join(TOOLS, "node_modules/typescript/bin/tsc");
const STRICT = ["--noEmit", "--strict", "--skipLibCheck", "false", "--allowImportingTsExtensions"];
const NODE_PROJECT = [...STRICT, "--target", "es2022", "--module", "nodenext", "--lib", "es2022", "--types", "node"];
const WEB_PROJECT = [...STRICT, "--target", "esnext", "--module", "preserve", "--lib", "esnext,dom"];

/** In Windows-1252, 0x80 is "€", and 0x93 and 0x94 are curly quotes. */
const ORDERS = "id;note;placed;total\r\n1;\x93caf\xe9\x94 \x80;31/01/2024;12,50\r\n2;tea;30/02/2024;3,00\r\n";

/** The library and the command read a gzipped file from Excel, with a good row and a bad one. */
function assertMainJob(app, { runtime, tamis, schema, path }) {
  writeFileSync(join(app, "orders.csv.gz"), gzipSync(Buffer.from(ORDERS, "latin1")));
  assert.equal(run(app, [...runtime, "library.js"], { path }), "The library works\n");

  const check = [...tamis, "check", "orders.csv.gz", "--schema", schema];
  const report = JSON.parse(run(app, [...check, "--json", "--valid", "valid.jsonl"], { path, status: 1 }));
  assert.deepEqual([report.valid, report.issues.map(({ line, path }) => [line, ...path])], [1, [[3, "placed"]]]);
  const valid = JSON.parse(readFileSync(join(app, "valid.jsonl"), "utf8"));
  assert.deepEqual([valid.note, valid.placed], ["“café” €", "2024-01-31"]);
  rmSync(join(app, "valid.jsonl"));
  assert.match(run(app, check, { path, status: 1 }), /orders\.csv\.gz:3/);

  for (const { name, bytes, place } of TABLE_FILES) {
    writeFileSync(join(app, name), bytes);
    const output = run(app, [...tamis, "check", name, "--schema", schema], { path, status: 1 });
    assert.ok(output.includes(`${name}:${place}:`), output);
  }
}

/** What follows can pass only without loading the polyfill. */
function breakPolyfill(app) {
  // Bun links files from its cache, so the file is replaced and not written into.
  const entry = join(app, "node_modules/temporal-polyfill/index.js");
  rmSync(entry);
  writeFileSync(entry, 'throw new Error("The polyfill was loaded");\n');
}

function assertTypes(app, tsc, options, ...files) {
  run(app, ["node", tsc, ...options, "types.ts", ...files]);
}

for (const [kind, source] of Object.entries({ tarball: TARBALL, git: GIT_URL })) {
  test(`bun add, from ${kind}`, () => {
    const app = project(`bun-${kind}`);
    run(app, ["bun", "add", source, pinned("bun-types")], { path: ONLY_BUN });
    breakPolyfill(app);
    const job = { runtime: ["bun"], tamis: ["bunx", "--no-install", "tamis"], schema: "schema.ts" };
    assertMainJob(app, { ...job, path: ONLY_BUN });
    // With Node on the PATH too, bunx starts the command on Node.
    assertMainJob(app, job);
    assertTypes(app, TSC, BUN_PROJECT, "native_types.ts");
    if (kind === "tarball") assertTypes(app, TSC_5, BUN_PROJECT);
  });

  test(`npm install, from ${kind}`, () => {
    const app = project(`npm-${kind}`);
    run(app, ["npm", "install", source, pinned("@types/node")], { path: ONLY_NODE });
    assertMainJob(app, { runtime: ["node"], tamis: ["npx", "--no", "tamis"], schema: "orders.js", path: ONLY_NODE });
    for (const tsc of [TSC, TSC_5]) assertTypes(app, tsc, NODE_PROJECT);
    assertTypes(app, TSC, WEB_PROJECT, "native_types.ts");
    assertTypes(app, TSC_5, WEB_PROJECT);
  });
}

test("Deno, from the tarball", () => {
  const app = project("deno-tarball");
  run(app, ["npm", "install", TARBALL]);
  breakPolyfill(app);
  const runtime = ["deno", "run", "--allow-read"];
  const tamis = ["deno", "run", "-A", "npm:@tamis/tamis"];
  assertMainJob(app, { runtime, tamis, schema: "schema.ts", path: ONLY_DENO });
  run(app, ["deno", "check", "types.ts", "native_types.ts"], { path: ONLY_DENO });
});

test("publint finds nothing", () => {
  run(TOOLS, ["npx", "--no", "--", "publint", "run", "--strict", TARBALL]);
});

test("the types are not wrong", () => {
  const entryPoints = ENTRY_POINTS.map(([subpath]) => subpath);
  run(TOOLS, ["npx", "--no", "--", "attw", TARBALL, "--profile", "esm-only", "--entrypoints", ...entryPoints]);
});
