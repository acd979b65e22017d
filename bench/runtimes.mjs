import { execFileSync } from "node:child_process";
import { join } from "node:path";
import { ROOT } from "../scripts/project.mjs";

const [deno, bun] = ["deno", "bun"].map((name) => join(ROOT, "node_modules/.bin", name));
const versionOf = (command) => /\d[\d.]*/.exec(execFileSync(command, ["--version"], { encoding: "utf8" }))[0];

/** How to start a script on each runtime, by its name and version. */
export const RUNTIMES = {
  // Without its config file, Deno takes the installed package and not the source.
  [`Deno ${versionOf(deno)}`]: [deno, "run", "-A", "--no-config", "--node-modules-dir=manual"],
  [`Bun ${versionOf(bun)}`]: [bun],
};
