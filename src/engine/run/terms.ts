import { quote } from "../../core/quote.ts";

/** How a kind of schema says what hints say in the words of builders and options. Each pair is given to `replace`. */
export type Terms = readonly (readonly [pattern: RegExp, replacement: string])[];

/** The message in those terms. What it shows of the input, and all before that, stays as it is. */
export function inTerms(terms: Terms | undefined, message: string, input = ""): string {
  if (terms === undefined) return message;
  const got = `got ${quote(input)}`;
  const end = message.includes(got) ? message.indexOf(got) + got.length : 0;
  return message.slice(0, end) + terms.reduce((hint, [from, to]) => hint.replace(from, to), message.slice(end));
}
