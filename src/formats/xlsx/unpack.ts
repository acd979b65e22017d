// The zip library lets only a few entries be unpacked at once, so paused readings would hold up all others. An entry's
// data is framed as gzip instead, which the platform unpacks and holds to its checksum.
import type { FileEntry } from "@zip.js/zip.js/lib/zip-core-custom.js";
import { Fault } from "../../core/fault.ts";
import { gunzipped } from "../../reader/source/gunzip.ts";
import type { RandomAccess } from "../../reader/source/random_access.ts";

const STORED = 0;
const DEFLATED = 8;
const GZIP_HEADER = [0x1f, 0x8b, DEFLATED, 0, 0, 0, 0, 0, 0, 0xff];
/** The most that one uncompressed block of DEFLATE holds. */
const CHUNK_BYTES = 0xffff;

/** Unpacks an entry no faster than its chunks are taken, and no further than the length that it states. */
export async function* unpack(file: RandomAccess, entry: FileEntry): AsyncGenerator<Uint8Array> {
  const { filename, compressionMethod, uncompressedSize } = entry;
  if (compressionMethod !== STORED && compressionMethod !== DEFLATED) {
    throw new Error(`${filename} is packed by a method that workbooks do not use`);
  }
  // This reads the entry's own header and no data. It also refuses entries that share their bytes.
  await entry.getData(new WritableStream(), { checkOverlappingEntryOnly: true });
  const rest = framed(file, entry);
  let length = 0;
  for await (const chunk of gunzipped(Uint8Array.from(GZIP_HEADER), () => rest.next())) {
    if (Fault.is(chunk)) throw new Error(`${filename} does not unpack to its size and checksum`);
    length += (chunk as Uint8Array).length;
    if (length > uncompressedSize) throw new Error(`${filename} unpacks past its size`);
    yield chunk as Uint8Array;
  }
}

async function* framed(file: RandomAccess, entry: FileEntry): AsyncGenerator<Uint8Array> {
  const { compressionMethod, compressedSize, uncompressedSize, crc32 = 0, localDirectory } = entry;
  for (let at = 0; at < compressedSize; at += CHUNK_BYTES) {
    const bytes = await file.read(localDirectory!.dataOffset + at, Math.min(CHUNK_BYTES, compressedSize - at));
    if (compressionMethod === STORED) yield blockHeader(bytes.length, false);
    yield bytes;
  }
  if (compressionMethod === STORED) yield blockHeader(0, true);
  yield Uint8Array.from([crc32, uncompressedSize].flatMap((word) => [word, word >>> 8, word >>> 16, word >>> 24]));
}

function blockHeader(length: number, isLast: boolean): Uint8Array {
  return Uint8Array.of(Number(isLast), length, length >> 8, ~length, ~length >> 8);
}
