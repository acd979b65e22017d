import { expected, type Fault } from "../core/fault.ts";
import type { Maybe } from "../core/maybe.ts";
import { demand, demandTexts } from "../core/options.ts";
import { quoteList } from "../core/quote.ts";
import { parseAs, type ParserOptions, type ValueType } from "./value_type.ts";
import { WordTable } from "../core/word_table.ts";

/** The words for true and false, in any case. Each list replaces its default. */
export interface BooleanWords {
  /** Defaults to `true t yes y on 1`. */
  trueValues?: readonly string[] | undefined;
  /** Defaults to `false f no n off 0`. */
  falseValues?: readonly string[] | undefined;
}

const TRUE_WORDS = ["true", "t", "yes", "y", "on", "1"];
const FALSE_WORDS = ["false", "f", "no", "n", "off", "0"];

const fold = (word: string): string => word.trim().toLowerCase().normalize();

export function booleanType({ trueValues, falseValues }: BooleanWords): ValueType<boolean> {
  const yes = trueValues ?? TRUE_WORDS;
  const no = falseValues ?? FALSE_WORDS;
  demandTexts("trueValues", yes);
  demandTexts("falseValues", no);
  const meanings = new Map(yes.map((word) => [fold(word), true]));
  for (const word of no) {
    demand(meanings.get(fold(word)) !== true, "no word in both trueValues and falseValues", word);
    meanings.set(fold(word), false);
  }
  const usualSpellings = new WordTable(
    [...meanings].flatMap(([word, meaning]) =>
      [word, word.toUpperCase(), word.charAt(0).toUpperCase() + word.slice(1)]
        .filter((spelling) => fold(spelling) === word).map((spelling) => [spelling, meaning] as const)
    ),
  );
  const declared = trueValues !== undefined || falseValues !== undefined;
  const params = declared ? { trueValues: [...yes], falseValues: [...no] } : {};
  const notBoolean = expected("INVALID_FORMAT", declared ? quoteList([...yes, ...no], "or") : "true or false", {
    context: params,
    hint: () => declared ? undefined : "set trueValues and falseValues for other words",
  });
  const wrongType = expected("INVALID_TYPE", "true or false");
  return {
    name: "boolean",
    params,
    read: (text, start, end): boolean | Fault =>
      usualSpellings.find(text, start, end) ?? meanings.get(fold(text.slice(start, end))) ?? notBoolean,
    admit: (input) => typeof input === "boolean" ? input : wrongType,
    spell: (value) => (value ? yes : no)[0] ?? String(value),
  };
}

const PLAIN_BOOLEAN = /* @__PURE__ */ booleanType({});

/** Reads `true t yes y on 1` and `false f no n off 0`, in any case. */
export function parseBool(input: unknown, options?: BooleanWords & ParserOptions): Maybe<boolean> {
  return parseAs(options?.trueValues || options?.falseValues ? booleanType(options) : PLAIN_BOOLEAN, input, options);
}
