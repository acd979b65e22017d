import fs from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { demand } from "../core/options.ts";
import { file, type FileSource } from "./file.ts";

/**
 * The files of a folder and of its sub-folders, for a Dataset to read, by names such as `"2024/orders.csv"`. Names that
 * begin with a dot are left out, and so are links to folders. It lists them at once, and opens none.
 */
export function folder(path: string | URL): Map<string, FileSource> {
  demand(typeof path === "string" || path instanceof URL, "a path", path);
  const root = typeof path === "string" ? path : fileURLToPath(path);
  const files = new Map<string, FileSource>();
  function list(prefix: string): void {
    for (const entry of fs.readdirSync(join(root, prefix), { withFileTypes: true })) {
      if (entry.name.startsWith(".")) continue;
      const name = prefix + entry.name;
      if (entry.isDirectory()) list(`${name}/`);
      else if (fs.statSync(join(root, name), { throwIfNoEntry: false })?.isFile()) {
        files.set(name, file(join(root, name)));
      }
    }
  }
  list("");
  return files;
}
