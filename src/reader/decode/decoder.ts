import { type Fault, stated } from "../../core/fault.ts";
import type { Context } from "../../core/issue.ts";
import { quoteList } from "../../core/quote.ts";
import type { Notes } from "../notes.ts";
import type { Settings } from "../options.ts";
import { concatBytes } from "../source/bytes.ts";
import { textDecoder } from "../text_decoder.ts";
import { type Codec, codecFor, wholeUtf8 } from "./codecs.ts";
import { GUESS_CONTEXT, GUESS_WINDOW, guessedWesternCodec, guessEncoding } from "./guess_encoding.ts";
import { lacksExtensions } from "./legacy.ts";
import { likelyEncodings } from "./likely_encodings.ts";
import { declaredCodePage } from "./mistaken_utf8.ts";
import { markedEncoding, SIGNATURE_LENGTH, unmarkedEncoding, unsupportedFormat } from "./signatures.ts";

const SET_ENCODING =
  'set encoding to the one that it was saved in, such as "windows-1252", "windows-1251", "gbk" or "shift_jis"';

const invalidEncoding = (message: string, context: Context): Fault => stated("INVALID_ENCODING", message, context);

function undecodable(encoding: string): Fault {
  const runtime = lacksExtensions(encoding)
    ? ". If it is right, use Deno or Bun, which know more of its characters"
    : "";
  return invalidEncoding(
    `Expected ${encoding} text, got bytes that are not: mend this line, or ${SET_ENCODING}${runtime}`,
    { encoding },
  );
}

/**
 * Turns bytes into text. While they are ASCII the encoding stays open, so the first other byte may come however late;
 * a fixed window from that byte on then decides, wherever the chunks are cut.
 */
export class Decoder {
  /** The best knowledge so far. */
  encoding = "utf-8";
  /** Set once the bytes cannot be decoded. The text before that place has been given. */
  fault: Fault | undefined;

  readonly #settings: Settings;
  readonly #notes: Notes;
  #stage: "signature" | "ascii" | "guessing" | "settled" = "signature";
  #codec: Codec = codecFor("utf-8");
  /** Bytes that wait for more. It is a copy, since a source may use its buffer again. */
  #held: Uint8Array = new Uint8Array();
  #heldLength = 0;
  #lastAscii = "";

  constructor(settings: Settings, notes: Notes) {
    this.#settings = settings;
    this.#notes = notes;
  }

  /** Whole lines in this encoding may go past the decoder, with no effect on how the rest is decoded. */
  get skippable(): "ascii" | "utf-8" | undefined {
    if (this.#stage === "ascii") return "ascii";
    return this.#stage === "settled" && this.encoding === "utf-8" ? "utf-8" : undefined;
  }

  get holdsBytes(): boolean {
    return this.#heldLength > 0;
  }

  /** The text that these bytes complete. */
  decode(chunk: Uint8Array, isLast: boolean): string {
    const needed = this.#stage === "signature" ? SIGNATURE_LENGTH : this.#stage === "guessing" ? GUESS_WINDOW : 0;
    if (!isLast && this.#heldLength + chunk.length < needed) return this.#hold(chunk);
    if (this.#heldLength > 0) this.#hold(chunk);
    const bytes = this.#heldLength > 0 ? this.#held.subarray(0, this.#heldLength) : chunk;
    this.#heldLength = 0;
    if (this.#stage === "signature") this.#readSignature(bytes);
    else if (this.#stage === "guessing") this.#guess(bytes, isLast);
    if (this.fault !== undefined) return "";

    const usable = isLast ? bytes.length : this.#codec.usableLength(bytes);
    const { text, broken } = this.#codec.decode(usable < bytes.length ? bytes.subarray(0, usable) : bytes, isLast);
    if (this.#stage === "ascii" && (broken || text.length !== usable)) {
      const ascii = text.slice(0, bytes.findIndex((byte) => byte >= 0x80));
      this.#remember(ascii);
      this.#stage = "guessing";
      return ascii + this.decode(bytes.subarray(ascii.length), isLast);
    }
    if (broken) this.fault = undecodable(this.encoding);
    if (this.#stage === "ascii") this.#remember(text);
    if (usable < bytes.length) this.#hold(bytes.subarray(usable));
    return text;
  }

  #hold(bytes: Uint8Array): "" {
    const length = this.#heldLength + bytes.length;
    if (length > this.#held.length) {
      this.#held = concatBytes([this.#held.subarray(0, this.#heldLength), new Uint8Array(length + bytes.length)]);
    }
    this.#held.set(bytes, this.#heldLength);
    this.#heldLength = length;
    return "";
  }

  #remember(ascii: string): void {
    this.#lastAscii = (this.#lastAscii + ascii.slice(-GUESS_CONTEXT)).slice(-GUESS_CONTEXT);
  }

  #readSignature(bytes: Uint8Array): void {
    const head = String.fromCharCode(...bytes.subarray(0, SIGNATURE_LENGTH));
    const { encoding: label, detect } = this.#settings;
    const marked = markedEncoding(head);
    const seen = marked ?? unmarkedEncoding(head);
    // "utf-16" leaves the byte order to the file.
    const declared = label?.toLowerCase() === "utf-16" && seen === "utf-16be"
      ? seen
      : label !== undefined
      ? textDecoder(label).encoding
      : detect
      ? undefined
      : "utf-8";
    this.fault = unsupportedFormat(head);
    if (seen === "utf-32") {
      this.fault = invalidEncoding("Expected UTF-8 or UTF-16 text, got UTF-32: save the file in another encoding", {
        found: ["utf-32"],
      });
    } else if (declared !== undefined && marked !== undefined && marked !== declared) {
      this.fault = invalidEncoding(
        `Expected ${declared} text, got the byte-order mark of ${marked}: set encoding: "${marked}"`,
        { encoding: declared, found: [marked] },
      );
    }
    const encoding = declared ?? seen;
    if (this.fault !== undefined) return;
    if (encoding === undefined) this.#stage = "ascii";
    else {this.#settle(
        encoding,
        encoding.startsWith("utf-") ? codecFor(encoding) : declaredCodePage(encoding, this.#notes),
      );}
    if (declared === undefined && seen?.startsWith("utf-16")) this.#notes.add("ENCODING", `Read as ${seen}`);
  }

  #guess(bytes: Uint8Array, isLast: boolean): void {
    const window = bytes.subarray(0, GUESS_WINDOW);
    const isWhole = isLast && bytes.length < GUESS_WINDOW;
    const encoding = guessEncoding(isWhole ? window : window.subarray(0, wholeUtf8(window)), this.#lastAscii);
    if (encoding === undefined) {
      const likely = likelyEncodings(window, this.#lastAscii);
      const hint = likely.length > 0 ? `set encoding, most likely to ${quoteList(likely, "or")}` : SET_ENCODING;
      this.fault = invalidEncoding(`Expected UTF-8 or Western text, got another encoding or a mix: ${hint}`, {
        found: likely,
      });
    } else if (encoding === "utf-8") this.#settle(encoding, this.#codec);
    else {
      this.#settle(encoding, guessedWesternCodec());
      this.#notes.add(
        "ENCODING",
        "Read as Windows-1252, since the file is not UTF-8: set encoding if accents look wrong",
      );
    }
  }

  #settle(encoding: string, codec: Codec): void {
    this.#stage = "settled";
    this.encoding = encoding;
    this.#codec = codec;
  }
}
