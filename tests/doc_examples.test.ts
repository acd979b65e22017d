// Every TypeScript block in the README, the docs and the doc comments is a module that has to compile and run.
// One with a title is a file of a walkthrough: it is compiled here, and walkthroughs.test.ts runs it.
import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { existsSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import process from "node:process";
import { after, test } from "node:test";
import { pathToFileURL } from "node:url";
import { ROOT } from "../scripts/project.mjs";

const DENO = process.versions.deno ? process.execPath : join(ROOT, "node_modules/.bin/deno");
const BLOCK = /^( *)(`{3,})(?:ts|typescript)\b(?: title="(.+)")?.*\n([^]*?)^ *\2$/gm;

const under = (folder: string, extension: string) =>
  readdirSync(join(ROOT, folder), { recursive: true }).filter((name) => name.endsWith(extension)).sort()
    .map((name) => `${folder}/${name}`);

const pages = ["README.md", "mod.ts", ...under("docs", ".md"), ...under("src", ".ts")]
  .filter((name) => existsSync(join(ROOT, name)))
  .map((name) => ({ name, text: readFileSync(join(ROOT, name), "utf8").replaceAll("\r\n", "\n") }));

/** Each block, pushed down to the line that it has on its page, so that errors name that line. */
function examplesIn({ name, text }) {
  const markdown = name.endsWith(".md") ? text : text.replace(/^ *\*(?: |$)/gm, "");
  return [...markdown.matchAll(BLOCK)].map(({ 1: indent, 3: title, 4: code, index }) => {
    const line = markdown.slice(0, index).split("\n").length;
    return { name, line, title, code: "\n".repeat(line) + code.replace(new RegExp(`^${indent}`, "gm"), "") };
  });
}

// Inside the checkout, the package's name and its dev dependencies resolve.
mkdirSync(join(ROOT, ".tmp"), { recursive: true });
const folder = mkdtempSync(join(ROOT, ".tmp/examples-"));
after(() => rmSync(folder, { recursive: true }));

const examples = pages.flatMap(examplesIn).map(({ name, line, title, code }) => {
  const path = join(folder, name.replace(/\W/g, "_"), title ?? `${line}.ts`);
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, code);
  return { place: `${name}:${line}`, title, path };
});

for (const { place, path } of examples.filter(({ title }) => title === undefined)) {
  test(`the example at ${place} runs`, async () => void await import(pathToFileURL(path).href));
}

test("the examples compile", { timeout: 120_000 }, () => {
  // Deno and Bun have this module, but the checkout has the types of Node 20, which lacks it.
  const sqlite = join(folder, "sqlite.d.ts");
  writeFileSync(sqlite, 'declare module "node:sqlite";\n');
  const check = spawnSync(DENO, ["check", "--quiet", sqlite, ...examples.map(({ path }) => path)], {
    encoding: "utf8",
  });
  assert.ifError(check.error);
  assert.equal(check.status, 0, check.stderr);
});

test("every @example holds a TypeScript block", () => {
  const tags = pages.filter(({ name }) => name.endsWith(".ts")).flatMap(({ name, text }) =>
    (text.match(/(?<=\* )@example\b[^]*?(?=\n *\* @|\*\/)/g) ?? []).map((tag) => ({ name, text: tag }))
  );
  assert.ok(tags.length > 0);
  assert.deepEqual(tags.filter((tag) => examplesIn(tag).length === 0), []);
});
