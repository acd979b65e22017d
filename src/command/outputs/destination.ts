import { printableCode } from "../../report/text/printable.ts";
import type { Channel } from "../io.ts";

const BUFFER_LENGTH = 64 * 1024;

type Send = (data: string | Uint8Array) => Promise<void> | void;

/** Where an output goes. It gathers small pieces into large writes. */
export class Destination {
  readonly #send: Send;
  readonly #isChannel: boolean;
  #buffer = "";

  constructor(send: Send, isChannel = false) {
    this.#isChannel = isChannel;
    this.#send = send;
  }

  /** The only text that goes to a stream is JSON Lines, and it may be a terminal. Bytes never go to one. */
  static toChannel(channel: Channel): Destination {
    return new Destination((data) => channel.write(typeof data === "string" ? printableCode(data) : data), true);
  }

  write(text: string): Promise<void> | void {
    this.#buffer += text;
    if (this.#buffer.length >= BUFFER_LENGTH) return this.flush();
  }

  /** Like `write`, for whole lines. The bytes are free again once this settles. */
  async writeUtf8(bytes: Uint8Array): Promise<void> {
    if (this.#isChannel) return await this.write(new TextDecoder().decode(bytes));
    await this.flush();
    await this.writeBytes(bytes);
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
