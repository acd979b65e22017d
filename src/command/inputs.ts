import { closeSync, openSync, statSync } from "node:fs";
import { file } from "../host/fs.ts";
import type { Io } from "./io.ts";
import { cannot, Refusal, trying } from "./refusal.ts";

/** A file or standard input, as a source of rows. An I/O error is a Refusal that names it. */
export interface Input extends AsyncIterable<Uint8Array> {
  /** As it was typed. */
  readonly path: string;
  /** For people. */
  readonly name: string;
  /** Only a regular file has one, and only a regular file can be read again. */
  readonly size: number | undefined;
}

export const STANDARD_STREAM = "-";

/** Throws before any is read, so that a slip in the last name does not cost a long run. */
export function findInputs(paths: readonly string[], io: Io): Input[] {
  if (paths.indexOf(STANDARD_STREAM) !== paths.lastIndexOf(STANDARD_STREAM)) {
    throw new Refusal("Cannot read standard input twice: give - only once");
  }
  return paths.map((path) => {
    if (path === STANDARD_STREAM) return input({ path, name: "<stdin>", size: undefined }, io.stdin.open);
    return input({ path, name: path, size: readableSize(path, `read ${path}`) }, () => file(path));
  });
}

/** Throws unless the path can be read. A pipe has no size. */
export function readableSize(path: string, action: string): number | undefined {
  const stats = trying(action, () => statSync(path));
  if (stats.isDirectory()) throw cannot(action, { code: "EISDIR" });
  if (!stats.isFile()) return undefined;
  trying(action, () => closeSync(openSync(path, "r")));
  return stats.size;
}

export function input(
  { path, name, size }: Pick<Input, "path" | "name" | "size">,
  open: () => AsyncIterable<Uint8Array>,
): Input {
  async function* chunks(): AsyncGenerator<Uint8Array> {
    try {
      yield* open();
    } catch (error) {
      throw cannot(`read ${name}`, error);
    }
  }
  return { path, name, size, [Symbol.asyncIterator]: chunks };
}
