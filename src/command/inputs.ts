import { type BigIntStats, closeSync, fstatSync, openSync, statSync } from "node:fs";
import { file, type FileSource } from "../host/fs.ts";
import { BORROWED_CHUNKS } from "../reader/source/borrowed_chunks.ts";
import type { Io } from "./io.ts";
import { cannot, CHANGED, ClosedPipe, Refusal, trying } from "./refusal.ts";

/** A file or standard input, as a source of rows. An I/O error is a Refusal that names it. */
export interface Input extends AsyncIterable<Uint8Array> {
  /** As it was typed. */
  readonly path: string;
  /** For people. */
  readonly name: string;
  /** Only a regular file has one, and only a regular file can be read again. */
  readonly size: number | undefined;
}

type Open = () => AsyncIterable<Uint8Array>;

export const STANDARD_STREAM = "-";

/** Throws before any is read, so that a slip in the last name does not cost a long run. */
export function findInputs(paths: readonly string[], io: Io): Input[] {
  if (paths.indexOf(STANDARD_STREAM) !== paths.lastIndexOf(STANDARD_STREAM)) {
    throw new Refusal("Cannot read standard input twice: give - only once");
  }
  return paths.map((path) => {
    if (path !== STANDARD_STREAM) {
      const open = unchanged(() => statSync(path, { bigint: true }), () => borrowedChunks(file(path)));
      return input({ path, name: path, size: readableSize(path, `read ${path}`) }, open);
    }
    const { descriptor, open } = io.stdin;
    const watched = descriptor === undefined ? open : unchanged(() => fstatSync(descriptor, { bigint: true }), open);
    return input({ path, name: "<stdin>", size: undefined }, watched);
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

/** Throws at either end of a reading if a regular file is no longer what the first reading began with. */
export function unchanged<Args extends unknown[], T>(
  stat: () => BigIntStats,
  open: (...args: Args) => AsyncIterable<T>,
): (...args: Args) => AsyncIterable<T> {
  let first: string | undefined;
  function demandSame(): void {
    const stats = stat();
    const version = stats.isFile() ? `${stats.dev} ${stats.ino} ${stats.size} ${stats.mtimeNs}` : "";
    first ??= version;
    if (version !== first) throw new Error(CHANGED);
  }
  return async function* (...args): AsyncGenerator<T> {
    demandSame();
    yield* open(...args);
    demandSame();
  };
}

/** Chunks that are good only until the next is asked for. */
export function borrowedChunks(source: Input | FileSource): AsyncGenerator<Uint8Array> {
  return Reflect.get(source, BORROWED_CHUNKS)();
}

/** `open` may use a chunk's memory again. */
export function input(
  { path, name, size }: Pick<Input, "path" | "name" | "size">,
  open: Open,
): Input {
  async function* chunks(): AsyncGenerator<Uint8Array> {
    try {
      yield* open();
    } catch (error) {
      throw error instanceof Refusal || error instanceof ClosedPipe ? error : cannot(`read ${name}`, error);
    }
  }
  async function* copies(): AsyncGenerator<Uint8Array> {
    for await (const chunk of chunks()) yield chunk instanceof Uint8Array ? new Uint8Array(chunk) : chunk;
  }
  return { path, name, size, [Symbol.asyncIterator]: copies, [BORROWED_CHUNKS]: chunks };
}
