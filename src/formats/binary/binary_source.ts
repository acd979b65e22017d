import { Fault } from "../../core/fault.ts";
import { demand } from "../../core/options.ts";
import { asBytes } from "../../reader/source/bytes.ts";
import { RANDOM_ACCESS, type RandomAccess } from "../../reader/source/random_access.ts";
import { openSource } from "../../reader/source/source.ts";
import { FileError } from "./file_error.ts";

/** The bytes of a file. A Blob and `file(path)` are read in place, while a stream or a body is held in memory. */
export type BinarySource =
  | ArrayBuffer
  | ArrayBufferView
  | Blob
  | Request
  | Response
  | ReadableStream<Uint8Array>
  | AsyncIterable<Uint8Array>;

const SOURCES = "bytes, a Blob, a Request, a Response, a stream of bytes or file(path)";

export function demandBinary(source: BinarySource): void {
  const isStream = ["arrayBuffer", "getReader", Symbol.asyncIterator].some((member) => member in Object(source));
  demand(isStream || asBytes(source) !== undefined, SOURCES, source);
}

export async function openBinary(source: BinarySource): Promise<RandomAccess> {
  const bytes = asBytes(source);
  if (bytes !== undefined) return inMemory(bytes);
  if ("slice" in source) return inBlob(source as Blob);
  const open = (source as unknown as Record<symbol, () => Promise<RandomAccess | undefined>>)[RANDOM_ACCESS];
  return await open?.call(source) ?? inBlob(await gathered(source));
}

function inMemory(bytes: Uint8Array): RandomAccess {
  return {
    size: bytes.length,
    read: (position, length) => Promise.resolve(bytes.slice(position, position + length)),
    close: () => Promise.resolve(),
  };
}

function inBlob(blob: Blob): RandomAccess {
  return {
    size: blob.size,
    read: async (position, length) => new Uint8Array(await blob.slice(position, position + length).arrayBuffer()),
    close: () => Promise.resolve(),
  };
}

async function gathered(source: BinarySource): Promise<Blob> {
  const { pieces } = openSource(source as Response);
  const chunks: Uint8Array<ArrayBuffer>[] = [];
  try {
    for (let next = await pieces.next(); !next.done; next = await pieces.next()) {
      if (Fault.is(next.value)) {
        const { code, message, context } = next.value.issues()[0]!;
        throw new FileError(code, message, context);
      }
      const chunk = asBytes(next.value);
      demand(chunk !== undefined, SOURCES, next.value);
      // A copy, since a source may use its buffer again.
      chunks.push(chunk.slice());
    }
  } finally {
    await pieces.return?.(undefined);
  }
  return new Blob(chunks);
}

/** One character for each byte, for comparing with signatures. */
export async function textAt(file: RandomAccess, position: number, length: number): Promise<string> {
  return String.fromCharCode(...await file.read(Math.max(position, 0), length));
}
