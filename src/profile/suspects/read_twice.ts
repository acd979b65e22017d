import { kindOf } from "../../core/kinds.ts";
import { BORROWED_CHUNKS } from "../../reader/source/borrowed_chunks.ts";
import { asBytes } from "../../reader/source/bytes.ts";
import { CELL_BATCHES } from "../../reader/source/cell_batches.ts";
import { RANDOM_ACCESS } from "../../reader/source/random_access.ts";
import { openSource, type RowSource } from "../../reader/source/source.ts";
import { asText } from "../../reader/tokenize/raw_record.ts";

const MOST_KEPT = 256 * 2 ** 20;
/** About what it costs to keep one piece, whatever its length. */
const PIECE_COST = 64;

function canReadAgain(source: RowSource): boolean {
  if (typeof source === "string" || Array.isArray(source) || asBytes(source) !== undefined) return true;
  if (["Blob", "File"].includes(kindOf(source)) || CELL_BATCHES in Object(source)) return true;
  // A pipe has a size of 0.
  return RANDOM_ACCESS in Object(source) && BORROWED_CHUNKS in Object(source) && Reflect.get(source, "size") > 0;
}

/** Makes two readings of any source, by keeping what the first takes from one that has only one. */
export function readTwice(source: RowSource): { first: RowSource; again: () => RowSource } {
  if (canReadAgain(source)) return { first: source, again: () => source };
  const { pieces, hasLines } = openSource(source);
  const kept: unknown[] = [];
  let size = 0;

  function keep(next: IteratorResult<unknown>): IteratorResult<unknown> {
    if (next.done) return next;
    const { value } = next;
    const bytes = asBytes(value);
    size += PIECE_COST + (bytes ?? asText(value)).length;
    if (size > MOST_KEPT) {
      throw new RangeError(
        "Expected at most 256 MiB from a source that can be read only once, got more: " +
          "pass file(path), a Blob, or a function that opens the source anew",
      );
    }
    // The source may fill the same buffer, array or object again.
    const isPlain = kindOf(value) === "Object";
    kept.push(
      bytes ? new Uint8Array(bytes) : Array.isArray(value) ? [...value] : isPlain ? { ...value as object } : value,
    );
    return next;
  }

  const close = (): unknown => pieces.return?.() ?? { done: true };
  const failing = async (error: unknown): Promise<never> => {
    await close();
    throw error;
  };
  if (hasLines) {
    const lines = { next: () => keep(pieces.next() as IteratorResult<unknown>), return: close };
    return { first: { [Symbol.iterator]: () => lines } as RowSource, again: () => kept as RowSource };
  }
  const chunks = { next: () => Promise.resolve(pieces.next()).then(keep).catch(failing), return: close };
  async function* replay(): AsyncGenerator<unknown> {
    yield* kept;
  }
  return { first: { [Symbol.asyncIterator]: () => chunks } as RowSource, again: () => replay() as RowSource };
}
