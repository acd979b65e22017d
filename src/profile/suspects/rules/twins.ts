// Rare values that are a frequent one, misspelled.
import { quote } from "../../../core/quote.ts";
import { type Edit, editBetween, EditIndex } from "./edits.ts";
import { isCountry } from "./place_names.ts";
import { grouped, type Rule, type Suspicion } from "./suspicion.ts";
import { commonest, type Counted, groupBy, totalOf } from "./values.ts";

const LONGEST_TWIN = 200;
const MOST_FREQUENT = 4000;
/** A value is frequent from so many cells on, and a misspelling of it is so many times rarer. */
const LEAST_COUNT = 4;

function twinOf(claim: string, usual: Counted, count: number): Suspicion {
  return {
    code: "LIKELY_TYPO",
    claim: `${claim} ${quote(usual.text)}`,
    evidence: `${grouped(usual.count)} values are spelled that way, and ${grouped(count)} this way`,
    context: { matching: usual.count, total: usual.count + count, suggestion: usual.text },
  };
}

/** Without case, accents and the signs between words. Signs beside digits, and a last `-` as in `A-`, mean something. */
function folded(text: string): string {
  const plain = /[^ -~]/.test(text) ? text.normalize("NFD").replace(/(?<=[a-z])\p{M}+/giu, "") : text;
  return plain.toLowerCase().replace(
    /(?<=\p{L})[\s.,'’_-]+(?=[\p{L}\d])|(?<=\d)\s+(?=\p{L})|(?<=\s)\s+|(?<=\p{L})[.,;]$/gu,
    "",
  );
}

/** Values that differ from a commoner one only in case, accents or spacing. */
export function spellingRule(values: readonly Counted[]): Rule | undefined {
  if (!values.some(({ count }) => count > 1)) return undefined;
  const groups = groupBy(values, ({ text }) => text.length <= LONGEST_TWIN ? folded(text) : undefined);
  const usual = new Map(groups.filter(({ count }) => count > 2).map(({ key, values }) => [key, commonest(values)]));
  const counts = new Map(
    groups.flatMap(({ values }) => values.length > 1 ? values.map(({ text, count }) => [text, count]) : []),
  );
  return (text) => {
    const twin = text.length <= LONGEST_TWIN ? usual.get(folded(text)) : undefined;
    if (twin === undefined || twin.text === text) return undefined;
    const count = counts.get(text) ?? 1;
    // The case of a lone letter is often its meaning.
    const leastRatio = text.length === 1 ? 10 : 2;
    return twin.count >= leastRatio * count ? twinOf("is another spelling of", twin, count) : undefined;
  };
}

/** Whether the edit may be how two right values differ: in a digit, a plural, or a label such as `B` or `III`. */
function isDistinction({ at, was, is }: Edit, right: string): boolean {
  if (/^[\d.,+<>=-]*$/.test(was + is) && /[\d+<>=]|-$/.test(right + is)) return true;
  const word = /\p{L}*$/u.exec(right.slice(0, at))![0] + /^\p{L}*/u.exec(right.slice(at))![0];
  const staysInClass = /^\p{Lu}*$/u.test(is) === /^\p{Lu}*$/u.test(word) || is === "";
  if (!/^\p{L}*$/u.test(was + is) || !staysInClass) return false;
  return word.length <= 1 || word.length <= 4 && word === word.toUpperCase() && (word.length <= 3 || word === right);
}

/** In how many of the values each run of three letters stands. */
function trigramsIn(values: readonly Counted[]): Map<string, number> {
  const counts = new Map<string, number>();
  for (const { text } of values) {
    const padded = ` ${text.slice(0, LONGEST_TWIN).toLowerCase()} `;
    for (let at = 0; at + 3 <= padded.length; at++) {
      const trigram = padded.slice(at, at + 3);
      counts.set(trigram, (counts.get(trigram) ?? 0) + 1);
    }
  }
  return counts;
}

/** Values one edit away from a much commoner one. */
export function typoRule(values: readonly Counted[]): Rule | undefined {
  const frequent = values.filter(({ text, count }) =>
    count >= LEAST_COUNT && text.length <= LONGEST_TWIN && /\p{L}{2}/u.test(text)
  )
    .sort((a, b) => b.count - a.count).slice(0, MOST_FREQUENT);
  if (frequent.length === 0) return undefined;
  const index = new EditIndex(frequent);
  const sourceOf = ({ text, count }: Counted): Counted | undefined => {
    if (text.length > LONGEST_TWIN) return undefined;
    const sources = index.neighboursOf(text).filter((source) =>
      source.count >= LEAST_COUNT * count && !isDistinction(editBetween(source.text, text)!, source.text)
    );
    return sources.length === 0 ? undefined : commonest(sources);
  };
  const sources = new Map(values.map((value) => [value.text, { ...value, source: sourceOf(value) }]));
  const twins = [...sources.values()].filter(({ source }) => source !== undefined);
  const unrelated = [...sources.values()].filter(({ source }) => source === undefined);

  // Where rare values are usual, some are near a frequent one by chance.
  const least = Math.min(
    ...frequent.slice(0, 1).map(({ count }) => count),
    ...values.slice(0, 0).map(({ count }) => count),
    values.reduce((min, { count }) => Math.min(min, count), Infinity),
  );
  const strays = unrelated.filter(({ count }) => count <= 2 * least && count < frequent[0]!.count / LEAST_COUNT).length;
  const isClosed = strays <= Math.max(2, twins.length) || strays <= 0.002 * totalOf(values) && strays <= 20;
  const isRiddled = twins.length >= 5 && twins.length >= strays / 4;
  let trigrams: Map<string, number> | undefined;
  const isUnheardOf = (text: string, { at, is }: Edit): boolean => {
    trigrams ??= trigramsIn(unrelated);
    const around = ` ${text.toLowerCase()} `.slice(Math.max(at - 1, 0), at + is.length + 3);
    return [0, 1, 2, 3].filter((start) => start + 3 <= around.length && !trigrams!.has(around.slice(start, start + 3)))
      .length >= 2;
  };

  return (text) => {
    const { count, source } = sources.get(text) ?? { count: 1, source: sourceOf({ text, count: 1 }) };
    if (source === undefined) return undefined;
    const edit = editBetween(source.text, text)!;
    const ratio = source.count / count;
    const { length } = source.text;
    const isLikely = isClosed || isRiddled
      ? (length >= 5 || ratio >= 10) && (count <= 2 || ratio >= 10 || isRiddled)
      : length >= 5 && isUnheardOf(text, edit) || length >= 12 && ratio >= 10;
    return isLikely && !isCountry(text) ? twinOf("may be a misspelling of", source, count) : undefined;
  };
}
