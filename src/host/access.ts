import { accessSync, closeSync, constants, openSync, type Stats } from "node:fs";
import process from "node:process";
import { errnoOf, isSandboxed } from "./host_fault.ts";

/** The bits are the same in a file's mode and for `access`. */
const BITS = { read: 4, write: 2, execute: 1 };
const REFUSALS = ["EACCES", "EPERM", "EROFS", "ETXTBSY"];

export type Access = keyof typeof BITS;

/** Whether this process may use an entry that exists. It throws where the host does not say. */
export function mayAccess(path: string, stats: Stats, access: Access): boolean {
  try {
    if (stats.isFile() && access !== "execute") {
      // Opening gets the system's own answer, and Deno's. It changes nothing in the file.
      closeSync(openSync(path, access === "read" ? constants.O_RDONLY : constants.O_WRONLY));
      return true;
    }
    if (stats.isDirectory() && access === "write") askSandboxToWrite(path);
    // Deno's `access` follows no link, and knows neither groups nor root.
    if (process.versions.deno !== undefined && process.platform !== "win32") return modeAllows(stats, BITS[access]);
    accessSync(path, BITS[access]);
    return true;
  } catch (error) {
    if (REFUSALS.includes(errnoOf(error)!)) return false;
    throw error;
  }
}

/** No system opens a directory for writing, but Deno checks its own permission first. */
function askSandboxToWrite(directory: string): void {
  try {
    closeSync(openSync(directory, constants.O_WRONLY));
  } catch (error) {
    if (isSandboxed(error)) throw error;
  }
}

function modeAllows({ mode, uid, gid }: Stats, bit: number): boolean {
  const user = process.getuid!();
  if (user === 0) return bit !== BITS.execute || (mode & 0o111) !== 0;
  const shift = uid === user ? 6 : [process.getgid!(), ...process.getgroups?.() ?? []].includes(gid) ? 3 : 0;
  return (mode >> shift & bit) !== 0;
}
