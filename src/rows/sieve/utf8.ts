import type { Language, Languages } from "./languages.ts";

type Range = readonly [least: number, most: number];

const TAIL: Range = [0x80, 0xbf];

/** Well-formed UTF-8 beyond ASCII, less a few small blocks that hold all of its white space. */
const SEQUENCES: readonly (readonly Range[])[] = [
  [[0xc2, 0xc2], [0xa1, 0xbf]],
  [[0xc3, 0xdf], TAIL],
  [[0xe0, 0xe0], [0xa0, 0xbf], TAIL],
  [[0xe1, 0xe1], [0x80, 0x99], TAIL],
  [[0xe1, 0xe1], [0x9b, 0xbf], TAIL],
  [[0xe2, 0xe2], [0x80, 0x80], [0x8b, 0xa7]],
  [[0xe2, 0xe2], [0x82, 0xbf], TAIL],
  [[0xe3, 0xe3], [0x80, 0x80], [0x81, 0xbf]],
  [[0xe3, 0xe3], [0x81, 0xbf], TAIL],
  [[0xe4, 0xec], TAIL, TAIL],
  [[0xed, 0xed], [0x80, 0x9f], TAIL],
  [[0xee, 0xee], TAIL, TAIL],
  [[0xef, 0xef], [0x80, 0xba], TAIL],
  [[0xef, 0xef], [0xbc, 0xbf], TAIL],
  [[0xf0, 0xf0], [0x90, 0xbf], TAIL, TAIL],
  [[0xf1, 0xf3], TAIL, TAIL, TAIL],
  [[0xf4, 0xf4], [0x80, 0x8f], TAIL, TAIL],
];

/** The bytes of one character that is `BEYOND_ASCII`. This language's symbols are bytes. */
export function utf8Character(languages: Languages): Language {
  const byteIn = ([least, most]: Range): Language =>
    languages.oneSymbol(`${least} to ${most}`, (byte) => byte >= least && byte <= most);
  return languages.either(SEQUENCES.map((ranges) => languages.sequence(...ranges.map(byteIn))));
}
