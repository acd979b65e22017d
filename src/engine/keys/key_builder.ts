import { identityOf } from "../../core/identity.ts";
import { kindOf } from "../../core/kinds.ts";
import { isAscii } from "../../core/text.ts";
import { packedDay } from "../../parsers/dates/calendar.ts";
import { contentText } from "./content_text.ts";

/** The low bits of a part's first word. The rest of that word is a small number, a day or a length. */
const Tag = { small: 0, number: 1, ascii: 2, text: 3, other: 4, day: 5, instant: 6 } as const;
const TAG_BITS = 3;
const MOST_SMALL = 2 ** (31 - TAG_BITS);

const double = /* @__PURE__ */ new Float64Array(1);
const halves = /* @__PURE__ */ new Int32Array(double.buffer);

/**
 * Writes a key's parts as words, such that equal keys, and only those, get equal words. Every part states its own
 * length, so no key is the start of another. The methods for primitives give the words that `add` gives for the value.
 */
export class KeyBuilder {
  words: Int32Array = new Int32Array(64);
  length = 0;

  /** The key, if it is one whole number from 0 up to 2^28, and else -1. */
  get small(): number {
    return this.length === 1 && (this.words[0]! & (1 << TAG_BITS) - 1) === Tag.small ? this.words[0]! >> TAG_BITS : -1;
  }

  add(value: unknown): void {
    const kind = kindOf(value);
    try {
      if (kind === "Temporal.PlainDate" && (value as Temporal.PlainDate).calendarId === "iso8601") {
        return this.addDay(packedDay(value as Temporal.PlainDate));
      }
      if (kind === "Temporal.ZonedDateTime" || kind === "Temporal.Instant") {
        const { epochMilliseconds, epochNanoseconds } = value as Temporal.Instant;
        const second = Math.floor(epochMilliseconds / 1000);
        return this.addInstant(second, Number(epochNanoseconds - BigInt(second) * 1_000_000_000n));
      }
    } catch {
      // An object that only pretends to be of its kind.
    }
    const identity = identityOf(value);
    if (typeof identity === "number") this.addNumber(identity);
    else if (typeof identity === "string") this.#addText(identity, isAscii(identity) ? Tag.ascii : Tag.text);
    else this.#addText(contentText(identity), Tag.other);
  }

  /** False, with nothing added, for a number beyond 2^53, which equals a bigint. */
  addNumber(value: number): boolean {
    if (Math.abs(value) > Number.MAX_SAFE_INTEGER && Number.isFinite(value)) return false;
    this.#makeRoom(3);
    if ((value | 0) === value && value >= 0 && value < MOST_SMALL) this.words[this.length++] = value << TAG_BITS;
    else this.#addDouble(Tag.number, Number.isNaN(value) ? NaN : value);
    return true;
  }

  addDay(packed: number): void {
    this.#makeRoom(3);
    if (Math.abs(packed) < MOST_SMALL) this.words[this.length++] = packed << TAG_BITS | Tag.day;
    else this.#addDouble(1 << TAG_BITS | Tag.number, packed);
  }

  addInstant(epochSecond: number, nanosecond: number): void {
    this.#makeRoom(4);
    this.#addDouble(Tag.instant, epochSecond);
    this.words[this.length++] = nanosecond;
  }

  /** False, with nothing added, if the bytes are not all ASCII, or begin with the NUL that `identityOf` doubles. */
  addAscii(bytes: Uint8Array, start: number, end: number): boolean {
    this.#makeRoom(2 + (end - start >> 2));
    const { words } = this;
    let to = this.length;
    let seen = 0;
    words[to++] = end - start << TAG_BITS | Tag.ascii;
    for (let at = start; at < end; seen |= words[to++]!) {
      let word = 0;
      for (let shift = 0; shift < 32 && at < end; shift += 8) word |= bytes[at++]! << shift;
      words[to] = word;
    }
    if ((seen & 0x80808080) !== 0 || bytes[start] === 0) return false;
    this.length = to;
    return true;
  }

  #addText(text: string, tag: number): void {
    const bits = tag === Tag.ascii ? 8 : 16;
    this.#makeRoom(2 + (text.length >> 1));
    this.words[this.length++] = text.length << TAG_BITS | tag;
    for (let at = 0; at < text.length;) {
      let word = 0;
      for (let shift = 0; shift < 32 && at < text.length; shift += bits) word |= text.charCodeAt(at++) << shift;
      this.words[this.length++] = word;
    }
  }

  #addDouble(head: number, value: number): void {
    double[0] = value + 0;
    this.words[this.length++] = head;
    this.words[this.length++] = halves[0]!;
    this.words[this.length++] = halves[1]!;
  }

  #makeRoom(words: number): void {
    if (this.length + words <= this.words.length) return;
    const old = this.words;
    this.words = new Int32Array(2 * (this.length + words));
    this.words.set(old);
  }
}
