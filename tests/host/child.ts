import { spawnSync, type SpawnSyncOptions } from "node:child_process";
import { mkdtempSync, realpathSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import process from "node:process";
import { fileURLToPath } from "node:url";

export const onDeno = process.versions.deno !== undefined;

/** The arguments that make this runtime run a script, named from the project's root. Only Deno has permissions. */
export function argumentsFor(script: string, permissions: string[] = []) {
  const path = fileURLToPath(new URL(`../../${script}`, import.meta.url));
  // Deno's `spawn` grants everything to a Deno that is started with no permission flag at all.
  return onDeno ? ["run", "--quiet", "--no-prompt", "--deny-net", ...permissions, path] : [path];
}

/** Runs a script to its end, in a process of its own. */
export function run(script: string, options: SpawnSyncOptions & { args?: string[]; permissions?: string[] } = {}) {
  const { args = [], permissions, env, ...rest } = options;
  return spawnSync(process.execPath, [...argumentsFor(script, permissions), ...args], {
    input: "",
    ...rest,
    env: { ...process.env, NO_COLOR: "1", ...env },
    encoding: "utf8",
  });
}

export function inTempFolder(use: (folder: string) => void) {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), "tamis-")));
  try {
    use(folder);
  } finally {
    rmSync(folder, { recursive: true });
  }
}
