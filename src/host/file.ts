import fs from "node:fs";
import { demand } from "../core/options.ts";
import { BORROWED_CHUNKS } from "../reader/source/borrowed_chunks.ts";
import { RANDOM_ACCESS, type RandomAccess } from "../reader/source/random_access.ts";

/** A file as a source of rows. Each reading opens it anew. */
export interface FileSource extends AsyncIterable<Uint8Array> {
  /** The path as it was given. */
  readonly path: string | URL;
  /** The file's size in bytes at this moment. It throws if there is no such file. */
  readonly size: number;
}

const CHUNK_BYTES = 512 * 1024;
/** One call takes less than 2 GiB. */
const LONGEST_READ = 2 ** 30;

/**
 * Names a file for a RowParser to read. Nothing is opened until then. A reading rejects if the file is cut short or
 * rewritten under it, while one that only grows is read to its new end.
 */
export function file(path: string | URL): FileSource {
  demand(typeof path === "string" || path instanceof URL, "a path", path);
  return {
    path,
    get size(): number {
      return fs.statSync(path).size;
    },
    async *[Symbol.asyncIterator](): AsyncGenerator<Uint8Array> {
      for await (const chunk of borrowedChunks(path)) yield chunk.slice();
    },
    [BORROWED_CHUNKS]: () => borrowedChunks(path),
    [RANDOM_ACCESS]: () => randomAccess(path),
  };
}

/** `node:fs/promises` is slower to load and to call. */
export function called<T>(start: (done: (error: Error | null, result?: T) => void) => void): Promise<T> {
  return new Promise((resolve, reject) => start((error, result) => error ? reject(error) : resolve(result!)));
}

/** One buffer fills while the other is in use. */
async function* borrowedChunks(path: string | URL): AsyncGenerator<Uint8Array> {
  const descriptor = await called<number>((done) => fs.open(path, "r", done));
  const fill = (buffer: Uint8Array): Promise<number> =>
    called((done) => fs.read(descriptor, buffer, 0, buffer.length, null, done));
  let ahead: Promise<number> | undefined;
  try {
    const stats = fs.fstatSync(descriptor);
    // A read from a pipe may never end, and would have to before closing.
    const readsAhead = stats.isFile() && stats.size > CHUNK_BYTES;
    let current = new Uint8Array(readsAhead ? CHUNK_BYTES : CHUNK_BYTES / 8);
    let spare = readsAhead ? new Uint8Array(CHUNK_BYTES) : current;
    for (let length; (length = await (ahead ?? fill(current))) > 0; [current, spare] = [spare, current]) {
      ahead = readsAhead ? fill(spare) : undefined;
      // Its error is met when it is awaited.
      ahead?.catch(() => {});
      yield current.subarray(0, length);
    }
    const now = fs.fstatSync(descriptor);
    if (stats.isFile() && (now.size < stats.size || now.size === stats.size && now.mtimeMs !== stats.mtimeMs)) {
      throw Object.assign(new Error(`${path} changed while it was being read`), { code: "ERR_FILE_CHANGED" });
    }
  } finally {
    await ahead?.catch(() => {});
    await called((done) => fs.close(descriptor, done));
  }
}

async function randomAccess(path: string | URL): Promise<RandomAccess | undefined> {
  if (!fs.statSync(path).isFile()) return undefined;
  const descriptor = await called<number>((done) => fs.open(path, "r", done));
  return { ...randomAccessTo(descriptor), close: () => called((done) => fs.close(descriptor, done)) };
}

/** Reads a file that is open, and leaves it so. */
export function randomAccessTo(descriptor: number): RandomAccess {
  return {
    size: fs.fstatSync(descriptor).size,
    async read(position, length): Promise<Uint8Array<ArrayBuffer>> {
      const bytes = new Uint8Array(length);
      for (let filled = 0; filled < length;) {
        const count = await called<number>((done) =>
          fs.read(descriptor, bytes, filled, Math.min(length - filled, LONGEST_READ), position + filled, done)
        );
        if (count === 0) return bytes.slice(0, filled);
        filled += count;
      }
      return bytes;
    },
    close: () => Promise.resolve(),
  };
}
