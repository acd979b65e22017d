import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import { posix } from "node:path";
import { test } from "node:test";

const source = new URL("../src/", import.meta.url);
const files = readdirSync(source, { recursive: true, encoding: "utf8" })
  .filter((name) => name.endsWith(".ts")).map((name) => name.replaceAll("\\", "/"));
const imports = files.flatMap((file) => {
  const code = readFileSync(new URL(file, source), "utf8").replace(/\/\*\*[^]*?\*\//g, "");
  return [...code.matchAll(/^(?:import|export|\}).* from "([^"]+)";$|\bimport\("([^"]+)"\)/gm)].map((match) => {
    const specifier = match[1] ?? match[2];
    const isOwn = specifier.startsWith(".");
    return { file, isOwn, target: isOwn ? posix.join(posix.dirname(file), specifier) : specifier };
  });
});

const LAYERS = [
  "core",
  "parsers",
  "validators",
  "builders",
  "chain",
  "schema",
  "reader",
  "engine",
  "writer",
  "rows",
  "profile",
  "formats",
  "report",
  "host",
  "adapters",
  "testing",
  "command",
];

const layerOf = (path: string) => LAYERS.indexOf(path.split("/")[0]);

test("imports point only to the same layer or an earlier one", () => {
  const own = imports.filter(({ isOwn, target }) => isOwn && target !== "../mod.ts");
  assert.ok(own.length > 100);
  assert.deepEqual(files.filter((file) => layerOf(file) < 0), []);
  assert.deepEqual(own.filter(({ file, target }) => layerOf(target) < 0 || layerOf(target) > layerOf(file)), []);
});

/** The two sub-folders of one folder that an import goes between, if it does. */
function siblingsOf({ file, target }) {
  const [from, to] = [file, target].map((path) => path.split("/").slice(0, -1));
  const depth = from.findIndex((name, index) => name !== to[index]);
  return depth < 0 || depth >= to.length ? [] : [[from, to].map((path) => path.slice(0, depth + 1).join("/"))];
}

test("at every depth, no folders import each other in a circle", () => {
  let edges = imports.filter(({ isOwn, target }) => isOwn && target !== "../mod.ts").flatMap(siblingsOf);
  assert.ok(edges.some(([from]) => from.includes("/")));
  for (let count = Infinity; edges.length < count;) {
    count = edges.length;
    const importers = new Set(edges.map(([from]) => from));
    edges = edges.filter(([, to]) => importers.has(to));
  }
  assert.deepEqual([...new Set(edges.map((edge) => edge.join(" → ")))], []);
});

test("only the command and the reports import the main entry point", () => {
  const layers = imports.filter(({ target }) => target === "../mod.ts").map(({ file }) => LAYERS[layerOf(file)]);
  assert.deepEqual(layers.filter((layer) => layer !== "command" && layer !== "report"), []);
});

test("only the host and the command import from the runtime", () => {
  const layers = imports.filter(({ target }) => target.startsWith("node:")).map(({ file }) => LAYERS[layerOf(file)]);
  assert.deepEqual([...new Set(layers)].sort(), ["command", "host"]);
});
