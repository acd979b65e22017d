// Packs the working tree, and makes projects outside the checkout that install it.
import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { cpSync, existsSync, mkdirSync, mkdtempSync, realpathSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { delimiter, join } from "node:path";
import process from "node:process";
import { pathToFileURL } from "node:url";
import { readManifest, ROOT } from "../project.mjs";

const TEMP = realpathSync(mkdtempSync(join(tmpdir(), "tamis-package-")));
process.on("exit", () => rmSync(TEMP, { recursive: true }));

// What `npm run` adds to the environment describes the checkout, and not the projects made here.
export const USER_ENV = Object.fromEntries(
  Object.entries(process.env).filter(([name]) => !/^(NODE$|npm_(?!config_registry))/.test(name)),
);
const PATH = [join(ROOT, "node_modules/.bin"), process.env.PATH].join(delimiter);

/** Runs a program, demands its exit status, and gives its standard output. */
export function run(cwd, [program, ...args], { path = PATH, status = 0 } = {}) {
  const env = { ...USER_ENV, PATH: path, NO_COLOR: "1" };
  const result = spawnSync(program, args, { cwd, env, input: "", encoding: "utf8", maxBuffer: Infinity });
  assert.ifError(result.error);
  assert.equal(result.status, status, `${program} ${args.join(" ")}\n${result.stdout}${result.stderr}`);
  return result.stdout;
}

export function locate(program) {
  const path = PATH.split(delimiter).map((folder) => join(folder, program)).find(existsSync);
  assert.ok(path, `Expected ${program} on the PATH`);
  return path;
}

export function emptyFolder(name) {
  const path = join(TEMP, name);
  mkdirSync(path);
  return path;
}

/** The PATH of a machine that has only these programs. */
export function pathWith(...programs) {
  const path = emptyFolder(`path-${programs.join("-")}`);
  for (const program of programs) symlinkSync(locate(program), join(path, program));
  return path;
}

/** A new project that holds the files of consumer/. */
export function project(name) {
  const path = emptyFolder(name);
  writeFileSync(join(path, "package.json"), '{ "private": true, "type": "module" }\n');
  cpSync(join(ROOT, "scripts/packaging/consumer"), path, { recursive: true });
  return path;
}

/** A dev dependency, at the checkout's version. */
export const pinned = (name) => `${name}@${readManifest("package.json").devDependencies[name]}`;

/** A repository of the working tree as it is, committed or not. */
function commitWorkingTree() {
  const path = emptyFolder("repository");
  const files = run(ROOT, ["git", "ls-files", "-z", "--cached", "--others", "--exclude-standard"]).split("\0");
  for (const file of files.filter((file) => file && existsSync(join(ROOT, file)))) {
    cpSync(join(ROOT, file), join(path, file));
  }
  run(path, ["git", "init"]);
  run(path, ["git", "add", "."]);
  run(path, ["git", "-c", "user.name=Tamis", "-c", "user.email=tamis@example.com", "commit", "-m", "Working tree"]);
  return path;
}

const repository = commitWorkingTree();
export const GIT_URL = `git+${pathToFileURL(repository)}`;

symlinkSync(join(ROOT, "node_modules"), join(repository, "node_modules"));
export const TARBALL = join(repository, run(repository, ["npm", "pack", "--silent"]).trim());
// Packing changes package.json for a moment, and must put it back.
run(repository, ["git", "diff", "--exit-code"]);
