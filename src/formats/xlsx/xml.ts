import { textDecoder } from "../../reader/text_decoder.ts";
import { type XmlHandler, XmlParser } from "./xml_parser.ts";

/** Larger strings are slower to make and to collect. */
const CHUNK_BYTES = 64 * 1024;

/** Parses the chunks, and after each yields how many bytes it has taken so far. */
export async function* parseXml(chunks: AsyncIterable<Uint8Array>, handler: XmlHandler): AsyncGenerator<number> {
  const parser = new XmlParser(handler);
  let decoder: InstanceType<typeof TextDecoder> | undefined;
  let bytes = 0;
  for await (const chunk of chunks) {
    decoder ??= textDecoder(encodingOf(chunk), { fatal: true, ignoreBOM: false });
    for (let at = 0; at < chunk.length; at += CHUNK_BYTES) {
      const piece = chunk.subarray(at, at + CHUNK_BYTES);
      parser.write(decoder.decode(piece, { stream: true }));
      bytes += piece.length;
      yield bytes;
    }
  }
  parser.end();
}

function encodingOf([first, second]: Uint8Array): string {
  return first === 0xff || second === 0 ? "utf-16le" : first === 0xfe || first === 0 ? "utf-16be" : "utf-8";
}

export async function parseWholeXml(chunks: AsyncIterable<Uint8Array>, handler: XmlHandler): Promise<void> {
  for await (const _ of parseXml(chunks, handler));
}
