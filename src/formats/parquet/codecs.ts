import type { Compressors } from "hyparquet";
import { FileError } from "../binary/file_error.ts";

/** Loads the decompressors that a file needs. hyparquet has Snappy itself. */
export async function loadCodecs(codecs: ReadonlySet<string>): Promise<Compressors> {
  const loaded: Compressors = {};
  for (const codec of codecs) {
    if (codec === "GZIP") {
      const { Gunzip } = await import("fflate");
      loaded.GZIP = (input, length) => {
        // The stream takes a page of several gzip members, and lets one that is too long be stopped.
        const output = new Uint8Array(length);
        let filled = 0;
        new Gunzip((chunk) => {
          output.set(chunk, filled);
          filled += chunk.length;
        }).push(input, true);
        return output.subarray(0, filled);
      };
    } else if (codec === "ZSTD") {
      const { decompress } = await import("fzstd");
      loaded.ZSTD = (input) => decompress(input);
    } else if (codec === "BROTLI" || codec === "LZ4" || codec === "LZ4_RAW") {
      // Only for these, since it compiles WebAssembly as it loads, which a page's policy may forbid.
      loaded[codec] = (await import("hyparquet-compressors")).compressors[codec]!;
    } else if (codec !== "SNAPPY" && codec !== "UNCOMPRESSED") {
      const message = `Expected a Parquet file packed with Snappy, gzip, zstd, Brotli or LZ4, got ${codec}`;
      throw new FileError("UNSUPPORTED_FORMAT", message, { format: "parquet", reason: "codec", codec });
    }
  }
  return loaded;
}
