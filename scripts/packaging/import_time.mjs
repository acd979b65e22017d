// Prints how long importing the installed package takes, beside zod: the median of fresh processes, taken in turns.
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { GIT_URL, pinned, project, run, TARBALL } from "./projects.mjs";

const ROUNDS = 21;
const SETUPS = {
  "Deno, tarball": { install: ["npm", "install", TARBALL], runtime: ["deno", "run"] },
  "Bun, tarball": { install: ["bun", "add", TARBALL], runtime: ["bun"] },
  "Bun, git": { install: ["bun", "add", GIT_URL], runtime: ["bun"] },
  "Node, tarball": { install: ["npm", "install", TARBALL], runtime: ["node"] },
};
const PACKAGES = { tamis: "@tamis/tamis", zod: "zod" };

const median = (values) => values.sort((a, b) => a - b)[values.length >> 1];

for (const [setup, { install, runtime }] of Object.entries(SETUPS)) {
  const app = project(setup.replace(", ", "-"));
  run(app, [...install, pinned("zod")]);
  const times = { tamis: [], zod: [] };
  for (const [name, specifier] of Object.entries(PACKAGES)) {
    const script =
      `const start = performance.now(); await import("${specifier}"); console.log(performance.now() - start);`;
    writeFileSync(join(app, `${name}.js`), script);
  }
  for (let round = 0; round < ROUNDS; round++) {
    for (const name in times) times[name].push(Number(run(app, [...runtime, `${name}.js`])));
  }
  console.log(`${setup}: ${median(times.tamis).toFixed(0)} ms, zod ${median(times.zod).toFixed(0)} ms`);
}
