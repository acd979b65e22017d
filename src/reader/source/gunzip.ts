import { Fault, stated } from "../../core/fault.ts";
import { asBytes, concatBytes } from "./bytes.ts";
import { BLOCK, blocksOf, GZIP_MARK, type GzipBlock } from "./gzip_blocks.ts";
import { readerOf } from "./source.ts";

const DAMAGED = /* @__PURE__ */ stated(
  "INVALID_GZIP",
  "Expected whole gzip data, got some that is cut off, damaged or followed by something else: fetch it again, or unpack it first",
);

/** How many zeros a member can end with. An empty one does. */
const LONGEST_ZERO_ENDING = 9;

type Pull = () => Promise<IteratorResult<unknown>>;

/** Passes a source's pieces on, unpacked if they are gzip. Damage comes as one last piece that is a Fault. */
export async function* gunzipped(first: Uint8Array, pull: Pull): AsyncGenerator<unknown> {
  // A source that ends in a Fault of its own, as an upload that is cut off does, is the cause of any damage.
  let cause: Fault | undefined;
  async function pullBytes(): ReturnType<Pull> {
    const next = await pull();
    if (!Fault.is(next.value)) return next;
    cause = next.value;
    return { done: true, value: undefined };
  }
  for await (const piece of unpacked(first, pullBytes)) yield Fault.is(piece) ? cause ?? piece : piece;
  if (cause !== undefined) yield cause;
}

async function* unpacked(first: Uint8Array, pull: Pull): AsyncGenerator<unknown> {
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
async function* unpack(
  opening: GzipBlock,
  blocks: AsyncIterator<GzipBlock>,
): AsyncGenerator<unknown, GzipBlock | undefined> {
  const { readable, writable } = new DecompressionStream("gzip");
  const output = readerOf(readable);
  const input = writable.getWriter();
  let size = 0;
  let lastFourBytes = 0;
  let following: GzipBlock | undefined;
  /** The zeros after the last block, and the block after those. */
  let zeros = opening.zeros;
  let upcoming: IteratorResult<GzipBlock, undefined> | undefined;

  /** Whether it worked. If not, reading fails too. */
  function write(bytes: GzipBlock["bytes"]): Promise<boolean> {
    for (const byte of bytes.subarray(-4)) lastFourBytes = (lastFourBytes >>> 8 | byte << 24) >>> 0;
    return input.write(bytes).then(() => true, () => false);
  }

  async function writeNext(): Promise<boolean> {
    upcoming ??= await blocks.next();
    const block = upcoming.value;
    const mayEnd = block === undefined || block.bytes[0] === GZIP_MARK[0];
    // Node's output lags, so `size` may be short. Its stream would take padding for the end, and drop the next member.
    const isPadded = zeros > LONGEST_ZERO_ENDING && block?.bytes[1] === GZIP_MARK[1];
    const lacking = mayEnd
      ? zerosToEnd(lastFourBytes, size) ?? (isPadded ? LONGEST_ZERO_ENDING : undefined)
      : undefined;
    if (lacking !== undefined && lacking <= zeros) {
      if (lacking > 0) input.write(new Uint8Array(lacking)).catch(() => {});
    } else if (zeros > 0) {
      const count = Math.min(zeros, BLOCK);
      zeros -= count;
      return await write(new Uint8Array(count));
    } else if (block !== undefined) {
      [zeros, upcoming] = [block.zeros, undefined];
      return await write(block.bytes);
    }
    following = block;
    input.close().catch(() => {});
    return false;
  }

  try {
    let writing: Promise<boolean> | undefined = write(opening.bytes);
    while (true) {
      const reading = output.next().catch(() => DAMAGED);
      // A block is written only when the output has run dry, since not every runtime's stream pushes back.
      while (writing !== undefined) {
        // `then` is the one step that `catch` added above, so output that is ready comes first.
        const first: unknown = await Promise.race([reading, writing.then()]);
        if (typeof first !== "boolean") break;
        writing = first ? writeNext() : undefined;
      }
      const next = await reading;
      if (Fault.is(next)) {
        yield next;
        return undefined;
      }
      if (next.done) return following;
      size += next.value.length;
      yield next.value;
    }
  } finally {
    output.return!().catch(() => {});
  }
}

/** How many zeros complete a member that has given `size` bytes, or undefined if it does not end here. */
function zerosToEnd(lastFourBytes: number, size: number): number | undefined {
  // An empty member has a sum and a size of zero, after a last block that is `03 00` or ends in `ff ff`.
  if (size === 0) {
    return lastFourBytes >>> 24 === 0x03 ? LONGEST_ZERO_ENDING : lastFourBytes >>> 16 === 0xffff ? 8 : undefined;
  }
  return [0, 1, 2, 3].find((zeros) => lastFourBytes >>> 8 * zeros === size % 2 ** 32);
}
