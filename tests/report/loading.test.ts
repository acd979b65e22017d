import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";

/** The modules that load with this one, before any `import()`. */
function loadedWith(url, loaded = new Set()) {
  if (loaded.has(url.href)) return loaded;
  loaded.add(url.href);
  for (
    const [, path] of readFileSync(url, "utf8").matchAll(/^(?:import|export) (?!type )[^;]*? from "(\.[^"]+)";$/gm)
  ) {
    loadedWith(new URL(path, url), loaded);
  }
  return loaded;
}

test("a plain check loads no renderer but the terminal's", () => {
  const loaded = [...loadedWith(new URL("../../src/command/check.ts", import.meta.url))];
  assert.ok(loaded.some((href) => href.includes("/report/terminal/")));
  assert.deepEqual(loaded.filter((href) => /\/src\/report\/(?:html|github|junit)/.test(href)), []);
});
