import assert from "node:assert/strict";
import { readdirSync, rmSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { follow, PAGES, readPage } from "../walkthroughs.mjs";
import { emptyFolder, pathWith, run, TARBALL, USER_ENV } from "./projects.mjs";

const SHELL_TOOLS = ["cat", "gzip", "sh"];

/** What the README's table of installs says. */
const READERS = {
  Bun: {
    install: ["bun", "add", TARBALL],
    aliases: { tamis: ["bunx", "--no-install", "tamis"] },
    path: pathWith("bun", "bunx", ...SHELL_TOOLS),
  },
  Deno: {
    install: ["npm", "install", TARBALL],
    aliases: { tamis: ["deno", "run", "-A", "npm:@tamis/tamis"], bun: ["deno", "run", "-A"] },
    path: pathWith("deno", ...SHELL_TOOLS),
  },
};

for (const [runtime, { install, ...shell }] of Object.entries(READERS)) {
  test(`${runtime}: the README and the guides hold in an empty folder with the tarball`, () => {
    const folder = emptyFolder(`walkthroughs-${runtime}`);
    run(folder, install);
    const installed = readdirSync(folder);
    for (const page of PAGES) {
      assert.deepEqual(follow(page, { ...shell, folder, env: USER_ENV }).split("\n"), readPage(page).split("\n"));
      const made = readdirSync(folder).filter((name) => !installed.includes(name));
      for (const name of made) rmSync(join(folder, name), { recursive: true });
    }
  });
}
