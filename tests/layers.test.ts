import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import { posix } from "node:path";
import { test } from "node:test";

const LAYERS = [
  "core",
  "parsers",
  "validators",
  "builders",
  "chain",
  "schema",
  "rows",
  "host",
  "adapters",
  "testing",
  "command",
];
const PUBLIC_API = ["../mod.ts", "host/fs.ts", "host/cli.ts"];

const source = new URL("../src/", import.meta.url);
const imports = readdirSync(source, { recursive: true, encoding: "utf8" }).filter((name) => name.endsWith(".ts"))
  .flatMap((name) => {
    const file = name.replaceAll("\\", "/");
    const code = readFileSync(new URL(file, source), "utf8").replace(/\/\*\*[^]*?\*\//g, "");
    return [...code.matchAll(/^(?:import|export|\}).* from "([^"]+)";$/gm)].map(([, specifier]) => {
      const isOwn = specifier!.startsWith(".");
      return { file, isOwn, target: isOwn ? posix.join(posix.dirname(file), specifier!) : specifier! };
    });
  });

const layerOf = (path: string) => LAYERS.indexOf(path.split("/")[0]!);
const inCommand = (path: string) => path.startsWith("command/");

test("imports point only to the same layer or an earlier one", () => {
  const own = imports.filter(({ file, isOwn }) => isOwn && !inCommand(file));
  assert.ok(own.length > 100);
  assert.deepEqual(own.filter(({ file, target }) => layerOf(target) < 0 || layerOf(target) > layerOf(file)), []);
});

test("the command uses the public API alone", () => {
  const outside = imports.filter(({ file, isOwn, target }) => isOwn && inCommand(file) && !inCommand(target));
  assert.deepEqual([...new Set(outside.map(({ target }) => target))].sort(), PUBLIC_API.toSorted());
});

test("only the host and the command import from the runtime", () => {
  const layers = imports.filter(({ target }) => target.startsWith("node:")).map(({ file }) => LAYERS[layerOf(file)]);
  assert.deepEqual([...new Set(layers)].sort(), ["command", "host"]);
});
