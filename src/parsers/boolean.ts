import { expected, type Fault } from "../core/fault.ts";
import { composed } from "../core/identity.ts";
import type { Maybe } from "../core/maybe.ts";
import { demand, demandTexts } from "../core/options.ts";
import { quoteList } from "../core/quote.ts";
import { usualCases } from "../core/text.ts";
import { type JsonForm, stateParser } from "./json_schema.ts";
import { remembering } from "./remembering.ts";
import { parseAs, type ParserOptions, type ValueType } from "./value_type.ts";

/** The words for true and false, in any case. Each list replaces its default. */
export interface BooleanWords {
  /** Defaults to `true t yes y on 1`. */
  trueValues?: readonly string[] | undefined;
  /** Defaults to `false f no n off 0`. */
  falseValues?: readonly string[] | undefined;
}

export const TRUE_WORDS: readonly string[] = ["true", "t", "yes", "y", "on", "1"];
export const FALSE_WORDS: readonly string[] = ["false", "f", "no", "n", "off", "0"];

const fold = (word: string): string => composed(word.trim().toLowerCase());

export const BOOLEAN_OPTIONS = ["trueValues", "falseValues"] as const;

const BOOLEAN_JSON: JsonForm = { input: { type: "boolean" } };

function ownWords(name: string, words: readonly string[]): string[] {
  demandTexts(name, words);
  for (const word of words) demand(word.trim() !== "", `no blank in ${name} (blank is null: use a default)`, word);
  return [...words];
}

function booleanType({ trueValues, falseValues }: BooleanWords): ValueType<boolean> {
  const yes = ownWords("trueValues", trueValues ?? TRUE_WORDS);
  const no = ownWords("falseValues", falseValues ?? FALSE_WORDS);
  const meanings = new Map(yes.map((word) => [fold(word), true]));
  for (const word of no) {
    demand(meanings.get(fold(word)) !== true, "no word in both trueValues and falseValues", word);
    meanings.set(fold(word), false);
  }
  const spellings = [...meanings].flatMap(([word, meaning]) =>
    usualCases(word).filter((spelling) => fold(spelling) === word).map((spelling) => [spelling, meaning] as const)
  );
  const usualSpellings = new Map(spellings);
  const declared = trueValues !== undefined || falseValues !== undefined;
  const params = declared ? { trueValues: yes, falseValues: no } : {};
  const notBoolean = expected("INVALID_FORMAT", declared ? quoteList([...yes, ...no], "or") : "true or false", {
    context: { ...params, type: "boolean" },
    hint: () => declared ? undefined : "set trueValues and falseValues for other words",
  });
  const wrongType = expected("INVALID_TYPE", "true or false", { context: { type: "boolean" } });
  return {
    name: "boolean",
    params,
    read(text, start, end): boolean | Fault {
      const word = text.slice(start, end);
      return usualSpellings.get(word) ?? meanings.get(fold(word)) ?? notBoolean;
    },
    form: { kind: "boolean", words: spellings },
    json: BOOLEAN_JSON,
    admit: (input) => typeof input === "boolean" ? input : wrongType,
    spell: (value) => (value ? yes : no)[0] ?? String(value),
  };
}

export const booleanTypeFor: (words: BooleanWords | undefined) => ValueType<boolean> = /* @__PURE__ */ remembering(
  booleanType,
  BOOLEAN_OPTIONS,
);

/** Reads `true t yes y on 1` and `false f no n off 0`, in any case. */
export function parseBool(input: unknown, options?: BooleanWords & ParserOptions): Maybe<boolean> {
  return parseAs(booleanTypeFor(options), input, options, BOOLEAN_OPTIONS);
}

stateParser(parseBool, "boolean", BOOLEAN_JSON);
