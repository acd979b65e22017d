import { open, rm } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { borrowedChunks, type Input, input } from "./inputs.ts";
import { cannot } from "./refusal.ts";

const CHUNK_BYTES = 256 * 1024;

/** Lets the work read an input twice. What the first reading takes from a pipe is kept on disk for the second. */
export async function withReplay<T>(source: Input, work: (first: Input, second: Input) => Promise<T>): Promise<T> {
  if (source.size !== undefined) return await work(source, source);
  const refuse = (error: unknown): never => {
    throw cannot(`keep a temporary copy of ${source.name}`, error);
  };
  const path = join(tmpdir(), `tamis-${crypto.randomUUID()}`);
  const copy = await open(path, "wx+", 0o600).catch(refuse);

  async function* recording(): AsyncGenerator<Uint8Array> {
    for await (const chunk of borrowedChunks(source)) {
      await copy.writeFile(chunk).catch(refuse);
      yield chunk;
    }
  }

  async function* replaying(): AsyncGenerator<Uint8Array> {
    for (let position = 0;;) {
      const { buffer, bytesRead } = await copy.read(new Uint8Array(CHUNK_BYTES), 0, CHUNK_BYTES, position);
      if (bytesRead === 0) return;
      position += bytesRead;
      yield buffer.subarray(0, bytesRead);
    }
  }

  try {
    // An open file needs no name, and without one it cannot outlive the process.
    await rm(path);
    return await work(input(source, recording), input(source, replaying));
  } finally {
    await copy.close();
  }
}
