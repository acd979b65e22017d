import { Fault, stated } from "../../core/fault.ts";
import { asBytes, concatBytes } from "./bytes.ts";
import { type Block, blocksOf, GZIP_MARK } from "./gzip_blocks.ts";
import { readerOf } from "./source.ts";

const DAMAGED = /* @__PURE__ */ stated(
  "INVALID_GZIP",
  "Expected whole gzip data, got some that is cut off, damaged or followed by something else: fetch it again, or unpack it first",
);

type Pull = () => Promise<IteratorResult<unknown>>;

/** Passes a source's pieces on, unpacked if they are gzip. Damage comes as one last piece that is a Fault. */
export async function* gunzipped(first: Uint8Array, pull: Pull): AsyncGenerator<unknown> {
  let head = first;
  while (head.length < GZIP_MARK.length) {
    // A copy, since a source may use its buffer again.
    head = head.slice();
    const { done, value } = await pull();
    if (done) return yield head;
    head = concatBytes([head, bytesOf(value)]);
  }
  const chunks = chunksFrom(head, pull);
  if (!GZIP_MARK.every((byte, index) => head[index] === byte)) return yield* chunks;
  const blocks = blocksOf(chunks);
  for (let opening = (await blocks.next()).value; opening !== undefined;) opening = yield* unpack(opening, blocks);
}

async function* chunksFrom(head: Uint8Array, pull: Pull): AsyncGenerator<Uint8Array> {
  yield head;
  for (let next = await pull(); !next.done; next = await pull()) yield bytesOf(next.value);
}

function bytesOf(piece: unknown): Uint8Array {
  const bytes = asBytes(piece);
  if (bytes === undefined) throw new TypeError("Expected a source that begins with bytes to hold only bytes");
  return bytes;
}

/**
 * Unpacks one member, and returns the first block of the next. Joined gzip files have several, which the web's
 * DecompressionStream refuses. A member ends with its unpacked size, and that tells its end from a chance mark.
 */
async function* unpack(opening: Block, blocks: AsyncIterator<Block>): AsyncGenerator<unknown, Block | undefined> {
  const { readable, writable } = new DecompressionStream("gzip");
  const output = readerOf(readable);
  const input = writable.getWriter();
  let size = 0;
  let lastFourBytes = 0;
  let following: Block | undefined;

  /** Whether it worked. If not, reading fails too. */
  function write(block: Block): Promise<boolean> {
    for (const byte of block.subarray(-4)) lastFourBytes = (lastFourBytes >>> 8 | byte << 24) >>> 0;
    return input.write(block).then(() => true, () => false);
  }

  async function writeNext(): Promise<boolean> {
    const { done, value: block } = await blocks.next();
    if (!done && (block[0] !== GZIP_MARK[0] || lastFourBytes !== size % 2 ** 32)) return await write(block);
    following = block;
    input.close().catch(() => {});
    return false;
  }

  try {
    let writing: Promise<boolean> | undefined = write(opening);
    while (true) {
      const reading = output.next().catch(() => DAMAGED);
      // A block is written only when the output has run dry, since not every runtime's stream pushes back.
      while (writing !== undefined) {
        const first: unknown = await Promise.race([reading, writing]);
        if (typeof first !== "boolean") break;
        writing = first ? writeNext() : undefined;
      }
      const next = await reading;
      if (Fault.is(next)) return void (yield next);
      if (next.done) return following;
      size += next.value.length;
      yield next.value;
    }
  } finally {
    output.return!().catch(() => {});
  }
}
