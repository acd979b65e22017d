// How many columns of a terminal some text takes. The text must be printable already. The string-width package does
// this too, but loading it adds 10 to 40 ms to every start of the command.

const ASCII = /^[ -~]*$/;
const ZERO_WIDTH = /[\p{Mn}\p{Me}\u1160-\u11ff\u200c\u200d]/u;
const EMOJI = /^(?:\p{Emoji_Presentation}|\p{Emoji}\ufe0f)/u;

/** The blocks that Unicode's East Asian Width calls wide or full-width, emoji apart. */
const WIDE_RANGES: readonly (readonly [number, number])[] = [
  [0x1100, 0x115f],
  [0x2329, 0x232a],
  [0x2e80, 0x303e],
  [0x3041, 0xa4cf],
  [0xa960, 0xa97f],
  [0xac00, 0xd7a3],
  [0xf900, 0xfaff],
  [0xfe10, 0xfe19],
  [0xfe30, 0xfe6f],
  [0xff01, 0xff60],
  [0xffe0, 0xffe6],
  [0x16fe0, 0x1b2ff],
  [0x1f200, 0x1f2ff],
  [0x20000, 0x3fffd],
];

let segmenter: Intl.Segmenter | undefined;

/** What a reader takes for single characters. */
function graphemes(text: string): string[] {
  if (ASCII.test(text)) return [...text];
  return Array.from((segmenter ??= new Intl.Segmenter("en")).segment(text), ({ segment }) => segment);
}

function graphemeWidth(grapheme: string): number {
  if (EMOJI.test(grapheme)) return 2;
  return [...grapheme].reduce((width, character) => width + characterWidth(character), 0);
}

function characterWidth(character: string): number {
  if (ZERO_WIDTH.test(character)) return 0;
  const code = character.codePointAt(0)!;
  return WIDE_RANGES.some(([first, last]) => code >= first && code <= last) ? 2 : 1;
}

export function widthOf(text: string): number {
  return graphemes(text).reduce((width, grapheme) => width + graphemeWidth(grapheme), 0);
}

function fitting(all: readonly string[], width: number): string[] {
  const end = all.findIndex((grapheme) => (width -= graphemeWidth(grapheme)) < 0);
  return all.slice(0, end < 0 ? undefined : end);
}

/** The text if it fits, or else its start and an ellipsis. */
export function keepStart(text: string, width: number): string {
  return widthOf(text) <= width ? text : `${fitting(graphemes(text), width - 1).join("")}…`;
}

/** The text if it fits, or else an ellipsis and its end. */
export function keepEnd(text: string, width: number): string {
  return widthOf(text) <= width ? text : `…${fitting(graphemes(text).reverse(), width - 1).reverse().join("")}`;
}

/** Breaks at spaces. A word that is too long stays whole, so that a path or a value can still be copied. */
export function wrap(text: string, width: number): string[] {
  const lines: string[] = [];
  let room = -Infinity;
  for (const word of text.split(" ")) {
    const needed = widthOf(word);
    if (needed < room) lines[lines.length - 1] += ` ${word}`;
    else lines.push(word);
    room = needed < room ? room - needed - 1 : width - needed;
  }
  return lines;
}
