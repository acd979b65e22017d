import { realpathSync, statSync } from "node:fs";
import { isAbsolute, join, relative, sep } from "node:path";
import { cannot, codeOf, Refusal } from "../refusal.ts";

/** The path of a regular file of the package, or undefined if there is none. A link may not lead out of the folder. */
export function locate(root: string, name: string): string | undefined {
  const path = join(root, name);
  let within: string;
  try {
    within = relative(realpathSync.native(root), realpathSync.native(path));
  } catch (error) {
    if (["ENOENT", "ENOTDIR"].includes(codeOf(error))) return undefined;
    throw cannot(`read ${path}`, error);
  }
  if (within.split(sep)[0] === ".." || isAbsolute(within)) {
    throw new Refusal(`Cannot read ${path}: it is a link that leads out of the package's folder`);
  }
  // `./-` must not become standard input.
  return !statSync(path).isFile() ? undefined : path === "-" ? "./-" : path;
}
