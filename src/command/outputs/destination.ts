import type { Channel } from "../io.ts";
import { printableCode } from "../../report/text/printable.ts";

const BUFFER_LENGTH = 64 * 1024;

/** Where an output goes. It gathers small pieces into large writes. */
export class Destination {
  readonly #send: (text: string) => Promise<void> | void;
  #buffer = "";

  constructor(send: (text: string) => Promise<void> | void) {
    this.#send = send;
  }

  /** Only JSON Lines go to a stream, and it may be a terminal. */
  static toChannel(channel: Channel): Destination {
    return new Destination((text) => channel.write(printableCode(text)));
  }

  write(text: string): Promise<void> | void {
    this.#buffer += text;
    if (this.#buffer.length >= BUFFER_LENGTH) return this.flush();
  }

  flush(): Promise<void> | void {
    const text = this.#buffer;
    this.#buffer = "";
    if (text !== "") return this.#send(text);
  }
}
