import type { FieldDefinition } from "../../builders/field.ts";
import { Fault } from "../../core/fault.ts";
import type { Pattern } from "../../core/sure_text.ts";
import { isAscii, isSpace } from "../../core/text.ts";
import { SPACE } from "../records/text_window.ts";
import type { Doubts } from "./doubts.ts";
import { BEYOND_ASCII, type Language, type Languages } from "./languages.ts";
import { patternLanguage } from "./pattern_language.ts";

/** The fields that read each slot. */
export type FieldsBySlot = readonly (readonly FieldDefinition[] | undefined)[];

/** What the language of a file's lines is made from. */
export interface LineParts {
  readonly languages: Languages;
  readonly doubts: Doubts;
  readonly fields: FieldsBySlot;
  readonly lineEnd: Language;
}

export const symbolsOf = (text: string): number[] =>
  Array.from(text, (character) => Math.min(character.charCodeAt(0), BEYOND_ASCII));

export const takesNull = (field: FieldDefinition): boolean => !Fault.is(field.whenNull);

/** The cells that every field of the slot surely passes. */
export function slotLanguage(languages: Languages, fields: FieldsBySlot, slot: number): Language {
  return languages.all(fields[slot]?.map((field) => cellLanguage(languages, field)) ?? []);
}

/** The cells, with any spaces around them, that `readText` surely passes. */
export function cellLanguage(languages: Languages, field: FieldDefinition): Language {
  const { trim, quoted, nullValues = [] } = field;
  const values = valueLanguage(languages, field);
  if (quoted !== undefined || values === languages.nothing) return languages.nothing;
  const padding = languages.repeat(languages.word([SPACE]));
  const padded = (text: Language): Language => languages.sequence(padding, text, padding);
  const visible = languages.oneSymbol("visible", (symbol) => !isSpace(symbol));
  const trimmed = languages.all([
    languages.sequence(visible, languages.anything),
    languages.sequence(languages.anything, visible),
  ]);
  // A word beyond ASCII stands for many, which is safe only where it is left out.
  const value = languages.all([trimmed, values, languages.allBut(wordsLanguage(languages, nullValues))]);
  const nulls = [padding, padded(languages.all([trimmed, wordsLanguage(languages, nullValues.filter(isAscii))]))];
  return languages.either([trim ? padded(value) : value, ...takesNull(field) ? nulls : []]);
}

/** The texts that the field's type and checks surely pass. */
export function valueLanguage(languages: Languages, { type, steps }: FieldDefinition): Language {
  const text = type.sure?.();
  if (text === undefined) return languages.nothing;
  const narrowings = steps.flatMap((step) => step.kind === "check" && step.sure ? step.sure(text) : undefined);
  return languageOfAll(languages, [...text.patterns, ...narrowings]);
}

/** The texts that match all the patterns. None matches an undefined one. */
export function languageOfAll(languages: Languages, patterns: readonly (Pattern | undefined)[]): Language {
  return languages.all(patterns.map((pattern) => pattern ? patternLanguage(languages, pattern) : languages.nothing));
}

export function wordsLanguage(languages: Languages, words: readonly string[]): Language {
  return languages.either(words.map((word) => languages.word(symbolsOf(word))));
}
