import { statSync } from "node:fs";
import { open } from "node:fs/promises";
import { demand } from "../core/options.ts";

/** A file as a source of rows. Each reading opens it anew. */
export interface FileSource extends AsyncIterable<Uint8Array> {
  /** The path as it was given. */
  readonly path: string | URL;
  /** The file's size in bytes at this moment. It throws if there is no such file. */
  readonly size: number;
}

const CHUNK_BYTES = 256 * 1024;

/** Names a file for a RowParser to read. Nothing is opened until then. */
export function file(path: string | URL): FileSource {
  demand(typeof path === "string" || path instanceof URL, "a path", path);
  return {
    path,
    get size(): number {
      return statSync(path).size;
    },
    [Symbol.asyncIterator]: () => chunksOf(path),
  };
}

async function* chunksOf(path: string | URL): AsyncGenerator<Uint8Array> {
  const handle = await open(path);
  try {
    while (true) {
      const { buffer, bytesRead } = await handle.read(new Uint8Array(CHUNK_BYTES), 0, CHUNK_BYTES, null);
      if (bytesRead === 0) return;
      yield buffer.subarray(0, bytesRead);
    }
  } finally {
    await handle.close();
  }
}
