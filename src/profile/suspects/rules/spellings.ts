// Values that differ from another only in case, accents or spacing.
import { quote } from "../../../core/quote.ts";
import { grouped, type Rule, type Suspicion, suspicion } from "./suspicion.ts";
import { commonest, type Counted, groupBy, totalOf } from "./values.ts";

/** A longer text may have been cut short when it was kept. */
export const LONGEST_TWIN = 250;
const LEAST_COUNT = 4;
const SPACING = /(?<=\p{L})[\s.,'’_-]+(?=[\p{L}\d])|(?<=\d)\s+(?=\p{L})|(?<=\s)\s+|(?<=\p{L})[.,;]$/gu;

/** Quotes the usual text. A long one is cut in a message, so it is shown from near where the other differs. */
function shown(usual: string, text: string): string {
  let same = 0;
  while (same < usual.length && usual[same] === text[same]) same++;
  if (same < 60) return quote(usual);
  const around = (whole: string): string => quote(`…${whole.slice(same - 12, same + 12).toWellFormed()}`);
  return `a value that has ${around(usual)} for ${around(text)}`;
}

export function twinOf(claim: string, usual: Counted, { text, count }: Counted): Suspicion {
  return {
    code: "LIKELY_TYPO",
    claim: `${claim} ${shown(usual.text, text)}`,
    evidence: `${grouped(usual.count)} values are spelled that way, and ${grouped(count)} this way`,
    context: { matching: usual.count, total: usual.count + count, suggestion: usual.text },
  };
}

/** Without case, accents and the signs between words. Signs beside digits, and a last `-` as in `A-`, mean something. */
function folded(text: string): string {
  const plain = /[^ -~]/.test(text) ? text.normalize("NFD").replace(/(?<=[a-z])\p{M}+/giu, "") : text;
  return plain.toLowerCase().replace(SPACING, "");
}

function caseOf(text: string): string {
  return text === text.toLowerCase() ? "small letters" : text === text.toUpperCase() ? "capitals" : "mixed case";
}

export function spellingRule(values: readonly Counted[]): Rule | undefined {
  if (!values.some(({ count }) => count > 1)) return undefined;
  const groups = groupBy(values, ({ text }) => text.length <= LONGEST_TWIN ? folded(text) : undefined)
    .filter(({ count }) => count > 2);
  const spellings = new Map(groups.map(({ key, values }) => [key, values]));
  const [usualCase] = groupBy(values, ({ text }) => caseOf(text));
  const support = { matching: usualCase!.count, total: totalOf(values) };
  const hasUsualCase = support.matching >= 0.75 * support.total;

  return (text) => {
    const twins = text.length <= LONGEST_TWIN ? spellings.get(folded(text)) : undefined;
    if (twins === undefined) return undefined;
    // The column's case tells which spelling is right, even where that one is the rarer.
    const inUsualCase = hasUsualCase ? twins.filter(({ text }) => caseOf(text) === usualCase!.key) : [];
    const twin = commonest(inUsualCase.length > 0 && text.length > 3 ? inUsualCase : twins);
    if (twin.text === text) return undefined;
    const count = twins.find((value) => value.text === text)?.count ?? 1;
    // The case of a lone letter is often its meaning.
    const isRarer = twin.count >= (text.length === 1 ? 10 : 2) * count;
    const isOddCase = inUsualCase.includes(twin) && caseOf(text) !== usualCase!.key;
    if (isRarer && (twin.count >= LEAST_COUNT || isOddCase)) {
      return twinOf("is another spelling of", twin, { text, count });
    }
    if (!isOddCase || text.length <= 3 || count > 5 * twin.count) return undefined;
    const claim = `is another spelling of ${shown(twin.text, text)}`;
    return suspicion("LIKELY_TYPO", claim, support, `values are in ${usualCase!.key}`, { suggestion: twin.text });
  };
}
