import { Fault, stated } from "../../core/fault.ts";
import { asBytes, concatBytes } from "./bytes.ts";
import { readerOf } from "./source.ts";

/** Gzip unpacks to at most about a thousand times its size, so this bounds what one step can produce. */
const BLOCK = 4096;

const DAMAGED = /* @__PURE__ */ stated(
  "INVALID_GZIP",
  "Expected one whole gzip stream, got one that is cut off, damaged or followed by more data: fetch it again, or unpack it first",
);

type Pull = () => Promise<IteratorResult<unknown>>;

/** Passes a source's pieces on, unpacked if they are gzip. Damage comes as one last piece that is a Fault. */
export async function* gunzipped(first: Uint8Array, pull: Pull): AsyncGenerator<unknown> {
  const pieces = piecesFrom(first, pull);
  let head: Uint8Array = new Uint8Array();
  while (head.length < 2) {
    const { done, value } = await pieces.next();
    if (done) return yield head;
    head = concatBytes([head, bytesOf(value)].filter((part, index) => index === 1 || part.length > 0));
    if (head.length < 2) head = head.slice();
  }
  if (head[0] === 0x1f && head[1] === 0x8b) return yield* unpack(blocksOf(head, pieces));
  yield head;
  yield* pieces;
}

async function* piecesFrom(first: unknown, pull: Pull): AsyncGenerator<unknown> {
  yield first;
  for (let next = await pull(); !next.done; next = await pull()) yield next.value;
}

function bytesOf(piece: unknown): Uint8Array {
  const bytes = asBytes(piece);
  if (bytes === undefined) throw new TypeError("Expected a source that begins with bytes to hold only bytes");
  return bytes;
}

/** Blocks of one size, so that what is unpacked before any damage does not depend on the chunks. */
async function* blocksOf(head: Uint8Array, pieces: AsyncIterator<unknown>): AsyncGenerator<Uint8Array<ArrayBuffer>> {
  let block = new Uint8Array(BLOCK);
  let filled = 0;
  for await (const piece of piecesFrom(head, () => pieces.next())) {
    for (let bytes = bytesOf(piece); bytes.length > 0;) {
      const part = bytes.subarray(0, BLOCK - filled);
      block.set(part, filled);
      filled += part.length;
      bytes = bytes.subarray(part.length);
      if (filled < BLOCK) break;
      yield block;
      [block, filled] = [new Uint8Array(BLOCK), 0];
    }
  }
  if (filled > 0) yield block.subarray(0, filled);
}

/** Writes a block only when the output has run dry, since not every runtime's stream pushes back. */
async function* unpack(blocks: AsyncIterator<Uint8Array<ArrayBuffer>>): AsyncGenerator<Uint8Array | Fault> {
  const { readable, writable } = new DecompressionStream("gzip");
  const output = readerOf(readable);
  const input = writable.getWriter();
  const never = new Promise<never>(() => {});
  let written: Promise<unknown> = Promise.resolve();
  try {
    while (true) {
      const reading = output.next().catch(() => DAMAGED);
      let next = await Promise.race([reading, written]);
      while (next === undefined) {
        const block = await blocks.next();
        written = (block.done ? input.close().then(() => never) : input.write(block.value)).catch(() => never);
        next = await Promise.race([reading, written]);
      }
      if (Fault.is(next)) return yield next;
      const { done, value } = next as IteratorResult<Uint8Array>;
      if (done) return;
      yield value;
    }
  } finally {
    output.return!().catch(() => {});
  }
}
