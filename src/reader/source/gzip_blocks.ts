/** Gzip unpacks to at most about a thousand times its size, so this bounds what one step can produce. */
export const BLOCK = 4096;

type Bytes = Uint8Array<ArrayBuffer>;

/** Packed bytes, and how many zeros follow them. Tapes and archives pad a file with zeros. */
export interface GzipBlock {
  readonly bytes: Bytes;
  readonly zeros: number;
}

/** The two bytes that open each member of a gzip file. */
export const GZIP_MARK = [0x1f, 0x8b] as const;

/**
 * Cuts packed bytes at places that depend on the bytes alone, so that what is unpacked before any damage does not
 * depend on the chunks. Wherever a member may begin, a block does.
 */
export async function* blocksOf(chunks: AsyncIterable<Uint8Array>): AsyncGenerator<GzipBlock> {
  let held: GzipBlock | undefined;
  for await (const part of partsOf(chunks)) {
    const length = part.findLastIndex((byte) => byte !== 0) + 1;
    if (length > 0 && held !== undefined) yield held;
    held = length === 0 && held !== undefined
      ? { ...held, zeros: held.zeros + part.length }
      : { bytes: part.subarray(0, length), zeros: part.length - length };
  }
  if (held !== undefined) yield held;
}

async function* partsOf(chunks: AsyncIterable<Uint8Array>): AsyncGenerator<Bytes> {
  let block = new Uint8Array(BLOCK);
  let filled = 0;
  for await (let bytes of chunks) {
    while (bytes.length > 0) {
      const part = bytes.subarray(0, BLOCK - filled);
      block.set(part, filled);
      filled += part.length;
      bytes = bytes.subarray(part.length);
      if (filled < BLOCK) break;
      yield* cutAtMarks(block);
      [block, filled] = [new Uint8Array(BLOCK), 0];
    }
  }
  if (filled > 0) yield* cutAtMarks(block.subarray(0, filled));
}

function* cutAtMarks(block: Bytes): Generator<Bytes> {
  const [first, second] = GZIP_MARK;
  let start = 0;
  for (let at = block.indexOf(first, 1); at > 0; at = block.indexOf(first, at + 1)) {
    if ((block[at + 1] ?? second) === second) yield block.slice(start, start = at);
  }
  yield block.subarray(start);
}
