import type { Dialect } from "../../../mod.ts";
import { textDecoder } from "../../reader/text_decoder.ts";
import type { Destination } from "../outputs/destination.ts";
import { ByteQueue } from "../outputs/byte_queue.ts";
import { asciiBytes } from "./code_units.ts";
import { countFormulas } from "./formulas.ts";

const BLOCK_BYTES = 256 * 1024;

/** One of `--passed` and `--failed`: the head of the first input, records of all, and the foot of the last. */
export class Copy {
  /** The cells written so far that a spreadsheet would run. */
  formulas = 0;
  readonly path: string;
  readonly #destination: Destination;
  readonly #isPacked: boolean;
  readonly #pending = new ByteQueue();
  #separator = "";

  constructor(destination: Destination, path: string) {
    this.path = path;
    this.#destination = destination;
    this.#isPacked = /\.gz$/i.test(path);
  }

  /** `separator` is what must stand between these bytes and any that follow. */
  add(bytes: Uint8Array, separator: string, encoding: string): void {
    if (this.#separator !== "") this.#pending.push(asciiBytes(this.#separator, encoding));
    this.#pending.push(bytes);
    this.#separator = separator;
  }

  async flushIfFull(dialect: Dialect): Promise<void> {
    if (this.#pending.bytes.length >= BLOCK_BYTES) await this.flush(dialect);
  }

  async flush({ delimiter, quote, encoding }: Dialect): Promise<void> {
    const { bytes } = this.#pending;
    if (bytes.length === 0) return;
    if (delimiter !== undefined) {
      const utf8 = encoding === "utf-8" ? bytes : new TextEncoder().encode(textDecoder(encoding).decode(bytes));
      this.formulas += countFormulas(utf8, delimiter, quote);
    }
    await this.#send(bytes);
    this.#pending.drop(bytes.length);
  }

  /** Takes the foot, once all records have been flushed. */
  close(foot: Uint8Array): Promise<void> {
    return this.#send(foot);
  }

  /** A gzip file may have any number of members. */
  async #send(bytes: Uint8Array): Promise<void> {
    await this.#destination.writeBytes(this.#isPacked ? (await import("node:zlib")).gzipSync(bytes) : bytes);
  }
}
