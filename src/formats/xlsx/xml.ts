// @ts-ignore: The package has no declarations.
import * as saxen from "saxen";
import { countOf } from "../../core/quote.ts";
import type { Parser } from "../../core/standard.ts";
import { FileError } from "../binary/file_error.ts";

/** The values are as they stand in the file: see `decodeXml`. */
export type Attributes = Readonly<Record<string, string | undefined>>;

/** Takes the events of one XML file. Names come without their namespace prefix. */
export interface XmlHandler {
  open(name: string, attributes: () => Attributes): void;
  close?(name: string): void;
  /** The text is as it stands in the file, and one element's may come in pieces. */
  text?(text: string): void;
}

interface Saxen {
  decode(text: string): string;
  Parser: new () => {
    on(event: "openTag", listener: XmlHandler["open"]): void;
    on(event: "closeTag" | "text" | "cdata" | "warn", listener: (text: string) => void): void;
    write(xml: string): void;
    end(): void;
  };
}

const { Parser, decode } = saxen as unknown as Saxen;

/** In characters. Excel's own limit for a cell is 32,767. */
export const LONGEST_TEXT = 2 ** 22;
const DEEPEST = 256;
/** Larger strings are slower to make and to collect. */
const CHUNK_BYTES = 32 * 1024;

export function textTooLong(): FileError {
  const message = `Expected a cell or tag of at most ${countOf(LONGEST_TEXT, "character")}, got a longer one`;
  return new FileError("RECORD_TOO_LONG", message);
}

/** Parses the chunks, and after each yields how many bytes it has taken so far. */
export async function* parseXml(chunks: AsyncIterable<Uint8Array>, handler: XmlHandler): AsyncGenerator<number> {
  const parser = new Parser();
  let depth = 0;
  let hasPrefix = false;
  let sinceTag = 0;
  const local = (name: string): string => hasPrefix ? name.slice(name.indexOf(":") + 1) : name;
  parser.on("openTag", (name, attributes) => {
    if (depth === 0) hasPrefix = name.includes(":");
    if (depth === DEEPEST) throw new Error("its XML is nested too deeply");
    depth++;
    sinceTag = 0;
    handler.open(local(name), attributes);
  });
  parser.on("closeTag", (name) => {
    depth--;
    handler.close?.(local(name));
  });
  parser.on("text", (text) => handler.text?.(text));
  parser.on("cdata", (text) => handler.text?.(text.replaceAll("&", "&amp;")));
  // The parser would skip a malformed attribute, and with it a cell's type or place.
  parser.on("warn", (warning) => {
    throw warning;
  });

  let decoder: InstanceType<typeof TextDecoder> | undefined;
  let rest = "";
  let bytes = 0;
  for await (const chunk of chunks) {
    decoder ??= new TextDecoder(encodingOf(chunk), { fatal: true });
    for (let at = 0; at < chunk.length; at += CHUNK_BYTES) {
      const piece = chunk.subarray(at, at + CHUNK_BYTES);
      const text = decoder.decode(piece, { stream: true });
      sinceTag += text.length;
      if (sinceTag > LONGEST_TEXT + 2 * CHUNK_BYTES) throw textTooLong();
      // The parser misreads a tag that is cut inside a value with ">" in it, so it gets whole tags only.
      const lastTag = text.lastIndexOf("<");
      if (lastTag >= 0) parser.write(rest + text.slice(0, lastTag));
      rest = lastTag >= 0 ? text.slice(lastTag) : rest + text;
      bytes += piece.length;
      yield bytes;
    }
  }
  parser.write(rest);
  parser.end();
}

function encodingOf([first, second]: Uint8Array): string {
  return first === 0xff || second === 0 ? "utf-16le" : first === 0xfe || first === 0 ? "utf-16be" : "utf-8";
}

export async function parseWholeXml(chunks: AsyncIterable<Uint8Array>, handler: XmlHandler): Promise<void> {
  for await (const _ of parseXml(chunks, handler));
}

const ESCAPED = /[&\r]|_x/;

/** What a text or an attribute's value stands for. Workbooks write the characters that XML forbids as `_x000D_`. */
export function decodeXml(text: string): string {
  if (!ESCAPED.test(text)) return text;
  return text
    .replace(/\r\n?/g, "\n")
    // The library's own decoding stops at U+FFFF.
    .replace(
      /&(?:#(\w{1,12})|\w{1,4});/g,
      (entity, code) => code ? String.fromCodePoint(Number(`0${code}`)) : decode(entity),
    )
    .replace(/_x([\dA-Fa-f]{4})_/g, (_, code) => String.fromCharCode(parseInt(code, 16)));
}

export const isTrue = (value: string | undefined): boolean => value === "1" || value === "true";
