// Words that belong to another column, as they do where cells were swapped or shifted.
import type { Dictionary } from "../census/dictionary.ts";

/** A column of text. */
export interface TextColumn {
  readonly slot: number;
  readonly dictionary: Dictionary;
  /** By row of the sample. */
  readonly codes: Uint16Array;
  /** By code: 1 for a value that is neither null nor suspect already. */
  readonly isUsable: Uint8Array;
}

/** Some values of the column `slot` are far commoner in the column `home`. */
export interface Strays {
  readonly slot: number;
  readonly home: number;
  /** By code: the value's count in `home`, for those values. */
  readonly counts: ReadonlyMap<number, number>;
  /** Whether a row with this code in `home` has no usual value of that column there. */
  readonly isVacant: (code: number) => boolean;
}

const LEAST_COUNT = 4;
const LEAST_RATIO = 3;
const MOST_WORDS = 2000;
const MOST_STRAYS = 0.3;
const TRIED_ROWS = 20_000;

/** A column's frequent words, with their counts. */
type Words = ReadonlyMap<string, number>;

function frequentWords({ dictionary: { texts, counts }, isUsable }: TextColumn): Words {
  const codes = [...counts.keys()]
    .filter((code) => counts[code]! >= LEAST_COUNT && isUsable[code] && /\p{L}/u.test(texts[code]!))
    .sort((a, b) => counts[b]! - counts[a]!);
  return new Map(codes.slice(0, MOST_WORDS).map((code) => [texts[code]!, counts[code]!]));
}

/** Whether the other column lacks a value of its own in the rows that have a stray, and seldom in the rest. */
function isBorneOut({ counts, isVacant }: Strays, column: TextColumn, home: TextColumn): boolean {
  let strays = 0, withStray = 0, others = 0, withOther = 0;
  for (let row = 0; row < column.codes.length; row++) {
    const code = column.codes[row]!;
    if (counts.has(code)) {
      strays++;
      withStray += Number(isVacant(home.codes[row]!));
    } else if (others < TRIED_ROWS) {
      others++;
      withOther += Number(isVacant(home.codes[row]!));
    }
  }
  return withStray >= 0.6 * strays && withOther <= 0.15 * others;
}

/** `codeOf` has all values of the column, and `words` are those of `home`. */
function straysOf(
  column: TextColumn,
  codeOf: ReadonlyMap<string, number>,
  home: TextColumn,
  words: Words,
): Strays | undefined {
  const { counts: here, filled } = column.dictionary;
  const counts = new Map<number, number>();
  let [strays, shared, ownWords] = [0, 0, 0];
  for (const [text, there] of words) {
    const code = codeOf.get(text);
    const count = code === undefined ? 0 : here[code]!;
    if (there >= LEAST_RATIO * count) {
      ownWords++;
      strays += count;
      if (code !== undefined) counts.set(code, there);
    } else if (count < LEAST_RATIO * there) shared += count;
  }
  // Two columns may draw on one list, as origins and destinations do.
  if (strays === 0 || strays > MOST_STRAYS * filled || shared > 0.2 * strays) return undefined;
  const otherWords = codeOf.size - counts.size;
  if (Math.min(ownWords, otherWords) < 2) return undefined;

  const { texts, counts: there } = home.dictionary;
  const isVacant = (code: number): boolean => {
    if (code >= texts.length || !home.isUsable[code] || there[code] === 1) return true;
    return (here[codeOf.get(texts[code]!) ?? -1] ?? 0) >= LEAST_RATIO * there[code]!;
  };
  const found = { slot: column.slot, home: home.slot, counts, isVacant };
  return isBorneOut(found, column, home) ? found : undefined;
}

export function findStrays(columns: readonly TextColumn[]): Strays[] {
  const homes = columns.map((home) => ({ home, words: frequentWords(home) })).filter(({ words }) => words.size > 1);
  return columns.flatMap((column) => {
    const others = homes.filter(({ home }) => home !== column);
    const codeOf = new Map(others.length === 0 ? [] : column.dictionary.texts.map((text, code) => [text, code]));
    return others.flatMap(({ home, words }) => straysOf(column, codeOf, home, words) ?? []);
  });
}
