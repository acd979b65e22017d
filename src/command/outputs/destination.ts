import type { Channel } from "../io.ts";
import { printableCode } from "../../report/text/printable.ts";

const BUFFER_LENGTH = 64 * 1024;

type Send = (data: string | Uint8Array) => Promise<void> | void;

/** Where an output goes. It gathers small pieces into large writes. */
export class Destination {
  readonly #send: Send;
  #buffer = "";

  constructor(send: Send) {
    this.#send = send;
  }

  /** The only text that goes to a stream is JSON Lines, and it may be a terminal. Bytes never go to one. */
  static toChannel(channel: Channel): Destination {
    return new Destination((data) => channel.write(typeof data === "string" ? printableCode(data) : data));
  }

  write(text: string): Promise<void> | void {
    this.#buffer += text;
    if (this.#buffer.length >= BUFFER_LENGTH) return this.flush();
  }

  /** For an output that takes no text. The bytes are free again once this settles. */
  writeBytes(bytes: Uint8Array): Promise<void> | void {
    if (bytes.length > 0) return this.#send(bytes);
  }

  flush(): Promise<void> | void {
    const text = this.#buffer;
    this.#buffer = "";
    if (text !== "") return this.#send(text);
  }
}
