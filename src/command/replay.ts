import { borrowedChunks, type Input, input } from "./inputs.ts";
import { withTemporaryFile } from "./temporary_file.ts";

const CHUNK_BYTES = 256 * 1024;

/** Lets the work read an input twice. What the first reading takes from a pipe is kept on disk for the second. */
export async function withReplay<T>(source: Input, work: (first: Input, second: Input) => Promise<T>): Promise<T> {
  if (source.size !== undefined) return await work(source, source);
  return await withTemporaryFile(source.name, (copy, append) => {
    async function* recording(): AsyncGenerator<Uint8Array> {
      for await (const chunk of borrowedChunks(source)) {
        await append(chunk);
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

    return work(input(source, recording), input(source, replaying));
  });
}
