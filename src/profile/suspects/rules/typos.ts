// Rare values that are a frequent one, mistyped. Two right values may be as near, so the whole column is the evidence.
import { type Edit, editBetween, EditIndex, isWithinEdits } from "./edits.ts";
import { isKnownName } from "./known_names.ts";
import { LONGEST_TWIN, twinOf } from "./spellings.ts";
import type { Rule } from "./suspicion.ts";
import { commonest, type Counted, evenSample, totalOf } from "./values.ts";

const MOST_FREQUENT = 4000;
/** A value is frequent from so many cells on, and a misspelling of it is so many times rarer. */
const LEAST_COUNT = 4;
/** Several edits are sought one pair at a time, among so many frequent values and for so many rare ones. */
const MOST_COMPARED = 200;
const MOST_STRAYS = 1000;

/** A value, and the frequent one that it may stand for. */
interface Twin extends Counted {
  readonly source: Counted | undefined;
}

/** Whether the edit may be how two right values differ: in a digit, or a label such as `B` or `III`. */
function isDistinction({ at, was, is }: Edit, right: string): boolean {
  if (/^[\d.,+<>=-]*$/.test(was + is) && /[\d+<>=]|-$/.test(right + is)) return true;
  const word = /\p{L}{0,5}$/u.exec(right.slice(0, at))![0] + /^\p{L}*/u.exec(right.slice(at))![0];
  const staysInClass = /^\p{Lu}*$/u.test(is) === /^\p{Lu}*$/u.test(word) || is === "";
  if (!/^\p{L}*$/u.test(was + is) || !staysInClass) return false;
  return word.length <= 1 || word.length <= 4 && word === word.toUpperCase() && (word.length <= 3 || word === right);
}

/** Tells whether an edit has made runs of three letters that none of these values has. */
function noveltyAmong(values: readonly Counted[]): (text: string, edit: Edit) => boolean {
  const trigramsOf = (text: string): string[] => Array.from(text.slice(2), (_, at) => text.slice(at, at + 3));
  let known: Set<string> | undefined;
  return (text, { at, is }) => {
    if (known === undefined) {
      known = new Set();
      for (const { text } of values) for (const trigram of trigramsOf(` ${text.toLowerCase()} `)) known.add(trigram);
    }
    const around = ` ${text.toLowerCase()} `.slice(Math.max(at - 1, 0), at + is.length + 3);
    return trigramsOf(around).filter((trigram) => !known!.has(trigram)).length >= 2;
  };
}

/** The commonest of the candidates that is so many times commoner than the value. */
function sourceAmong(candidates: readonly Counted[], { count }: Counted, ratio: number): Counted | undefined {
  const sources = candidates.filter((source) => source.count >= ratio * count);
  return sources.length === 0 ? undefined : commonest(sources);
}

/**
 * Where frequent values are far apart, and nearly every rare one is beside one of them, the rare ones are slips even if
 * they differ in a digit, or in several letters. It gives the search for such a source, if the column is like that.
 */
function looseSearch(
  frequent: readonly Counted[],
  rare: readonly Counted[],
  index: EditIndex<Counted>,
): ((value: Counted) => Counted | undefined) | undefined {
  if (rare.length < 6 || totalOf(rare) > totalOf(frequent) / 2) return undefined;
  const compared = frequent.slice(0, MOST_COMPARED);
  const neighboursOf = (text: string): Counted[] => {
    const near = index.neighboursOf(text);
    if (near.length > 0 || text.length < 6) return near;
    const limit = Math.min(Math.max(2, text.length >> 2), 8);
    return compared.filter((value) => value.text !== text && isWithinEdits(value.text, text, limit));
  };
  const search = (value: Counted): Counted | undefined => sourceAmong(neighboursOf(value.text), value, 3);
  const sources = evenSample(rare, 100).map(search);
  const found = sources.filter((source) => source !== undefined);
  if (found.length < 0.8 * sources.length || new Set(found).size < 3) return undefined;
  const usual = compared.filter((value) => search(value) === undefined).slice(0, 50);
  const crowded = usual.filter(({ text }) => neighboursOf(text).some((other) => !search(other)));
  if (crowded.length > 0.25 * usual.length) return undefined;
  return rare.length <= MOST_STRAYS ? search : (value) => sourceAmong(index.neighboursOf(value.text), value, 3);
}

/** Values one edit away from a much commoner one. */
export function typoRule(values: readonly Counted[]): Rule | undefined {
  const repeated = values.filter(({ text, count }) => count > 1 && text.length > 1 && text.length <= LONGEST_TWIN)
    .sort((a, b) => b.count - a.count).slice(0, MOST_FREQUENT);
  const frequent = repeated.filter(({ count }) => count >= LEAST_COUNT);
  // Where hardly any values come again, the rest are near them by chance.
  if (totalOf(frequent) <= 0.005 * totalOf(values)) return undefined;
  const index = new EditIndex(repeated);
  const slipsFor = (text: string): Counted[] =>
    text.length > LONGEST_TWIN
      ? []
      : index.neighboursOf(text).filter((source) =>
        /\p{L}{2}/u.test(source.text) && !isDistinction(editBetween(source.text, text)!, source.text)
      );
  const twinFor = (value: Counted): Twin => {
    const canBeRarer = LEAST_COUNT * value.count <= frequent[0]!.count;
    const source = canBeRarer ? sourceAmong(slipsFor(value.text), value, LEAST_COUNT) : undefined;
    return { text: value.text, count: value.count, source };
  };
  const all = values.map(twinFor);
  const byText = new Map(all.map((twin) => [twin.text, twin]));
  const twins = all.filter(({ source }) => source !== undefined);
  const unrelated = all.filter(({ source }) => source === undefined);
  const variants = new Map<Counted | undefined, number>();
  for (const { source } of twins) variants.set(source, (variants.get(source) ?? 0) + 1);

  // Where rare values are usual, some are near a frequent one by chance.
  const least = values.reduce((min, { count }) => Math.min(min, count), Infinity);
  const isRare = ({ count }: Counted): boolean => count <= 2 * least && count < frequent[0]!.count / LEAST_COUNT;
  const strays = unrelated.filter(isRare).length;
  const isClosed = strays <= Math.max(2, twins.length) || strays <= 0.002 * totalOf(values) && strays <= 20;
  const hasManySlips = twins.length >= 5 && twins.filter(isRare).length >= strays / 4;
  const isSparse = strays <= twins.length / 4 && twins.length >= unrelated.length / 2;
  const isNovel = noveltyAmong(unrelated);
  const loose = looseSearch(frequent, values.filter(isRare), index);

  const hasNeighbour = ({ text }: Counted): boolean =>
    slipsFor(text).some((other) => other.count >= LEAST_COUNT && byText.get(other.text)!.source === undefined);
  const usual = twins.length === 0
    ? []
    : frequent.filter(({ text }) => !byText.get(text)!.source).slice(0, MOST_COMPARED);
  // Where most right values are one edit from another, as short codes are, any value is near one.
  const isDense = usual.length >= 10 && usual.filter(hasNeighbour).length > 0.5 * usual.length;

  function isLikely(text: string, count: number, source: Counted): boolean {
    const [ratio, { length }] = [source.count / count, source.text];
    if (isDense && (ratio < 20 || text.length !== length)) return false;
    if (!isClosed && !hasManySlips) {
      return count <= 2 * least && ratio >= 8 && length >= 5 && isNovel(text, editBetween(source.text, text)!) ||
        length >= 12 && ratio >= 20;
    }
    // Slips scatter, so one that comes again and again has others beside it.
    if (hasManySlips && (count <= 2 || variants.get(source)! >= 3 || isSparse && length >= 5)) return true;
    if (text === `${source.text}s` || `${text}s` === source.text) return count <= 2 && ratio >= 10;
    if (length >= 5) return count <= 2 || ratio >= 10;
    // Where right values are one edit apart, a short one needs a letter that none of them has.
    const { is } = editBetween(source.text, text)!;
    if (hasNeighbour(source) && is.length < 2 && unrelated.some((value) => value.text.includes(is))) return false;
    return ratio >= 10 && (count <= 2 || variants.get(source)! >= 2 || length === 4 && ratio >= 20);
  }

  function sourceOf(twin: Twin): Counted | undefined {
    const { text, count, source } = twin;
    if (source !== undefined && isLikely(text, count, source)) return source;
    if (count > 2 * least || text.length > LONGEST_TWIN) return undefined;
    // Among so many slips, a value that has come twice is evidence enough.
    const isLone = hasManySlips && !isDense && count === 1 && text.length >= 6;
    const weak = isLone ? sourceAmong(slipsFor(text), twin, 2) : undefined;
    return weak ?? loose?.(twin);
  }

  return (text) => {
    const twin = byText.get(text) ?? twinFor({ text, count: 1 });
    const source = sourceOf(twin);
    return source === undefined || isKnownName(text) ? undefined : twinOf("may be a misspelling of", source, twin);
  };
}
