import { CR, LF } from "../tokenize/text_window.ts";

/** The kinds of event: a line feed outside quotes, one inside, and the second of two quotes that stand for one. */
export const RECORD_END = 0;
export const INNER_BREAK = 1;
export const DOUBLED_QUOTE = 2;

/** Stands for the quote where there is none, since no UTF-8 holds it. */
export const NO_BYTE = 0xff;

/**
 * Finds the separators of RFC 4180, which are the delimiters and line feeds outside quotes, and stores their offsets in
 * `places`. For each event it stores `4 * separators before it + kind`, and it gives their number. It stops at a quote
 * or a CR that RFC 4180 does not allow, and what `places` holds past the last event means nothing.
 */
export type FindSeparators = (
  bytes: Uint8Array,
  delimiter: number,
  quote: number,
  places: Int32Array,
  events: Int32Array,
) => number;

export const findSeparators: FindSeparators = (bytes, delimiter, quote, places, events) => {
  let count = 0;
  let eventCount = 0;
  let isInside = false;
  for (let at = 0; at < bytes.length; at++) {
    const byte = bytes[at]!;
    if (byte === delimiter && byte !== LF) {
      if (!isInside) places[count++] = at;
    } else if (byte === LF) {
      events[eventCount++] = 4 * count + (isInside ? INNER_BREAK : RECORD_END);
      if (!isInside) places[count++] = at;
    } else if (byte === CR) {
      if (at + 1 === bytes.length || bytes[at + 1] !== LF) break;
    } else if (byte === quote) {
      const neighbour = isInside ? bytes[at + 1] ?? LF : at === 0 ? LF : bytes[at - 1]!;
      if (neighbour === quote && !isInside) events[eventCount++] = 4 * count + DOUBLED_QUOTE;
      if (neighbour !== quote && neighbour !== delimiter && neighbour !== LF && neighbour !== CR) break;
      isInside = !isInside;
    }
  }
  return eventCount;
};
