const HIGH_BITS = 0x80808080 | 0;

/** The first byte from `at` on that is not ASCII, or `end`. */
export function asciiEnd(view: DataView, at: number, end: number): number {
  for (; at + 16 <= end; at += 16) {
    const words = view.getInt32(at, true) | view.getInt32(at + 4, true) | view.getInt32(at + 8, true) |
      view.getInt32(at + 12, true);
    if ((words & HIGH_BITS) !== 0) break;
  }
  while (at < end && view.getInt8(at) >= 0) at++;
  return at;
}

/** Whether the bytes from `at` on are well-formed UTF-8. The web has no way to tell that without making a string. */
export function isUtf8(view: DataView, at: number, end: number): boolean {
  while (at < end) {
    const lead = view.getUint8(at);
    const length = lead < 0xe0 ? 2 : lead < 0xf0 ? 3 : 4;
    if (lead < 0x80) {
      at = view.getInt8(Math.min(at + 1, end - 1)) < 0 ? at + 1 : asciiEnd(view, at, end);
      continue;
    }
    if (lead < 0xc2 || lead > 0xf4 || at + length > end) return false;
    // These ranges leave out overlong forms, surrogates, and what lies beyond U+10FFFF.
    const second = view.getUint8(at + 1);
    if (second < (lead === 0xe0 ? 0xa0 : lead === 0xf0 ? 0x90 : 0x80)) return false;
    if (second > (lead === 0xed ? 0x9f : lead === 0xf4 ? 0x8f : 0xbf)) return false;
    for (let index = 2; index < length; index++) if ((view.getUint8(at + index) & 0xc0) !== 0x80) return false;
    at += length;
  }
  return true;
}
