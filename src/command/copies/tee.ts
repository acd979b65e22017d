import type { ReadOptions } from "../../../mod.ts";
import { gunzipped } from "../../reader/source/gunzip.ts";
import { GZIP_MARK } from "../../reader/source/gzip_blocks.ts";
import { borrowedChunks, type Input, input } from "../inputs.ts";

/**
 * The source and options for a reading that shows each chunk to `take` before the reader gets it. Gzip is unpacked
 * here, once for both.
 */
export function tee(
  source: Input,
  options: ReadOptions,
  take: (chunk: Uint8Array) => Promise<void>,
): [Input, ReadOptions] {
  let bytesRead = 0;

  async function* pieces(): AsyncGenerator<unknown> {
    const chunks = borrowedChunks(source);
    async function pull(): Promise<IteratorResult<Uint8Array>> {
      const next = await chunks.next();
      if (!next.done) bytesRead += next.value.length;
      return next;
    }
    let isFirst = true;
    try {
      for await (const piece of gunzipped(new Uint8Array(), pull)) {
        if (piece instanceof Uint8Array) {
          // The reader looks for gzip in its first piece only, and must not unpack a second time.
          if (isFirst && piece[0] === GZIP_MARK[0]) yield "";
          await take(piece);
        }
        isFirst = false;
        yield piece;
      }
    } finally {
      // Not awaited, since a read from a pipe may never end.
      chunks.return(undefined).catch(() => {});
    }
  }

  // What is not bytes is the fault of damaged gzip, which the reader takes as a piece.
  const unpacked = input(source, pieces as () => AsyncGenerator<Uint8Array>);
  const { onProgress } = options;
  return [unpacked, {
    ...options,
    onProgress: onProgress && ((progress) => onProgress({ ...progress, bytes: bytesRead })),
  }];
}
