import { END_BYTE } from "../../core/scanner.ts";

/** Room for a scanner to look past `END_BYTE`. */
const MARGIN = 16;
const MOST_BYTES_PER_UNIT = 3;
export const STOP = 3;

const encoder = /* @__PURE__ */ new TextEncoder();

/** By byte: `STOP`, or how many UTF-16 code units begin there. */
export function unitsByByte(stops: readonly number[]): Uint8Array {
  const units = new Uint8Array(256).fill(1).fill(0, 0x80, 0xc0).fill(2, 0xf0);
  for (const stop of [END_BYTE, ...stops]) units[stop] = STOP;
  return units;
}

const UNITS = /* @__PURE__ */ unitsByByte([]);

/** A span of text as UTF-8, with one place that is known in both. */
export class Utf8Block {
  /** The span, and then `END_BYTE`. */
  bytes: Uint8Array = new Uint8Array();
  #at = 0;
  #unit = 0;

  load(text: string, start: number, end: number): void {
    const room = MOST_BYTES_PER_UNIT * (end - start) + MARGIN;
    if (this.bytes.length < room) this.bytes = new Uint8Array(2 * room);
    this.bytes[encoder.encodeInto(text.slice(start, end), this.bytes).written] = END_BYTE;
    this.remember(0, start);
  }

  remember(at: number, unit: number): void {
    this.#at = at;
    this.#unit = unit;
  }

  /** Where the text's code unit is in `bytes`. It must not come before the place that is known. */
  find(target: number): number {
    if (target !== this.#unit) this.#walkTo(target);
    return this.#at;
  }

  #walkTo(target: number): void {
    const { bytes } = this;
    let at = this.#at;
    for (let unit = this.#unit; unit < target || UNITS[bytes[at]!] === 0; at++) unit += UNITS[bytes[at]!]!;
    this.remember(at, target);
  }
}
