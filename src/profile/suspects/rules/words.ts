// What is out of place in a column of text: a number or date among words, or anything else among addresses.
import { isDateLike } from "./date_reading.ts";
import { type Rule, suspicion } from "./suspicion.ts";
import { type Counted, isRare, totalOf } from "./values.ts";

const ADDRESSES = [
  { type: "email", one: "email address", many: "email addresses", look: /^[^\s@,;]+@[^\s@,;.]+(?:\.[^\s@,;.]+)+$/ },
  { type: "url", one: "URL", many: "URLs", look: /^(?:https?|ftp):\/\/[^\s/.]\S*/i },
];

export function addressRule(values: readonly Counted[]): Rule | undefined {
  const total = totalOf(values);
  for (const { type, one, many, look } of ADDRESSES) {
    const matching = totalOf(values.filter(({ text }) => look.test(text)));
    if (matching < 5 || matching < 0.8 * total) continue;
    const odd = suspicion("UNUSUAL_TYPE", `is no ${one}`, { matching, total }, `values are ${many}`, { type });
    return (text) => look.test(text) ? undefined : odd;
  }
}

const isFigure = (text: string): boolean =>
  /^[-+$]?\d[\d\s.,:/-]*%?$/.test(text) || /^\d/.test(text) && text.length < 26 && isDateLike(text);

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
  // A few frequent numbers are categories, as 0 is beside "low" and "high".
  const usualCount = matching / (values.length - withDigits.length);
  const categories = new Set(
    figures.filter(({ count }) => count > 2 && count >= usualCount / 4).map(({ text }) => text),
  );
  const odd = suspicion("UNUSUAL_TYPE", "is out of place", { matching, total }, "values are words without digits", {
    type: "text",
  });
  return (text) => isFigure(text) && !categories.has(text) ? odd : undefined;
}
