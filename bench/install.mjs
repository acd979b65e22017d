import { execSync } from "node:child_process";
import { join } from "node:path";
import { ROOT } from "../scripts/project.mjs";

/** Installs in the current directory its peers, and Tamis as a user gets it. The tarball goes to `folder`. */
export function install(folder) {
  const run = (command) => execSync(command, { encoding: "utf8", stdio: ["ignore", "pipe", "inherit"] }).trim();
  run("npm ci");
  const tarball = run(`npm pack "${ROOT}" --silent --pack-destination "${folder}"`).split("\n").at(-1);
  run(`npm install --no-save "${join(folder, tarball)}"`);
}
