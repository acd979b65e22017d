// What is out of place in a column of text: a number or date among words, or anything else among addresses.
import { quote } from "../../../core/quote.ts";
import { formatsOf, isDateLike } from "./date_reading.ts";
import { type Rule, suspicion } from "./suspicion.ts";
import { commonest, type Counted, isRare, totalOf } from "./values.ts";

const ADDRESSES = [
  { type: "email", one: "an email address", many: "email addresses", look: /^[^\s@,;]+@[^\s@,;.]+(?:\.[^\s@,;.]+)+$/ },
  { type: "url", one: "a URL", many: "URLs", look: /^(?:https?|ftp):\/\/[^\s/.]\S*/i },
];

export function addressRule(values: readonly Counted[]): Rule | undefined {
  const total = totalOf(values);
  for (const { type, one, many, look } of ADDRESSES) {
    const matching = totalOf(values.filter(({ text }) => look.test(text)));
    if (matching < 5 || matching < 0.8 * total) continue;
    const odd = suspicion("UNUSUAL_TYPE", `is not ${one}`, { matching, total }, `values are ${many}`, { type });
    return (text) => look.test(text) ? undefined : odd;
  }
}

const isFigure = (text: string): boolean =>
  /^[-+$]?\d[\d\s.,:/-]*%?$/.test(text) || /^\d/.test(text) && isDateLike(text) && formatsOf(text).length > 0;
/** In a column of so few different words, a frequent number is one more category, as 0 is beside "low" and "high". */
const MOST_CATEGORIES = 30;

/** Titles and names may be numbers, as 1984 is, but then many others have digits too. */
export function figureRule(values: readonly Counted[]): Rule | undefined {
  const total = totalOf(values);
  const withDigits = values.filter(({ text }) => /\d/.test(text));
  const figures = withDigits.filter(({ text }) => isFigure(text));
  const matching = total - totalOf(withDigits);
  const mixed = totalOf(withDigits) - totalOf(figures);
  if (matching < 10 || matching < 0.6 * total || !isRare(mixed, total, 0.01) && mixed > totalOf(figures) / 4) {
    return undefined;
  }
  // Among codes such as ENG and WLS, others may have digits.
  const codes = values.filter(({ text }) => /^[A-Z]{1,4}$/.test(text));
  if (codes.length > MOST_CATEGORIES && totalOf(codes) > matching / 2 && !isRare(totalOf(figures), total, 0.1)) {
    return undefined;
  }
  const words = values.length - withDigits.length;
  const leastCount = words <= MOST_CATEGORIES ? matching / words / 4 : 0.02 * total;
  const categories = new Set(figures.filter(({ count }) => count > 2 && count >= leastCount).map(({ text }) => text));
  const odd = suspicion("UNUSUAL_TYPE", "is out of place", { matching, total }, "values are words without digits", {
    type: "text",
  });
  return (text) => isFigure(text) && !categories.has(text) ? odd : undefined;
}

const ANSWERS = [["yes", "no"], ["true", "false"], ["y", "n"], ["t", "f"], ["1", "0"]];

/** `Y` or `1` among `yes` and `no`. */
export function answerRule(values: readonly Counted[]): Rule | undefined {
  if (values.length > 200) return undefined;
  const total = totalOf(values);
  const sidesOf = (pair: string[]): Counted[][] =>
    pair.map((word) => values.filter(({ text }) => text.toLowerCase() === word));
  const usual = ANSWERS.slice(0, -1).find((pair) => {
    const sides = sidesOf(pair).map(totalOf);
    return Math.min(...sides) >= 3 && sides[0]! + sides[1]! >= 0.6 * total;
  });
  if (usual === undefined) return undefined;
  const words = sidesOf(usual).map((side) => commonest(side).text);
  const support = { matching: totalOf(sidesOf(usual).flat()), total };
  const habit = `values are ${words.map((word) => quote(word)).join(" or ")}`;
  const odd = words.map((suggestion) =>
    suspicion("LIKELY_TYPO", `is another spelling of ${quote(suggestion)}`, support, habit, { suggestion })
  );
  return (text) => {
    const word = text.toLowerCase();
    // Beside Y and N, a T may be a third code.
    const pair = ANSWERS.find((pair) =>
      pair !== usual && pair.includes(word) && !(pair[0] === "t" && usual[0] === "y")
    );
    return pair && odd[pair.indexOf(word)];
  };
}
