import type { FieldDefinition } from "../../builders/field.ts";
import type { JsonShape } from "../layout/json_cells.ts";
import { BACKSLASH, QUOTE } from "../records/json_values.ts";
import { cellLanguage, type FieldsBySlot, symbolsOf, takesNull, valueLanguage } from "./cell_language.ts";
import { BEYOND_ASCII, type Language, type Languages } from "./languages.ts";
import { patternLanguage } from "./pattern_language.ts";

/** Each character between the values takes a state. */
const LONGEST_GAPS = 4096;
const NUMBER = /^-?(?:0|[1-9]\d{0,14})(?:\.\d{1,15})?$/;
const BOOLEAN = /^(?:true|false)$/;

/** The sure objects of this shape. They are not nested, and have no escapes. */
export function jsonLines(languages: Languages, fields: FieldsBySlot, { gaps, slots, unfilled }: JsonShape): Language {
  const isShort = gaps.reduce((length, gap) => length + gap.length, 0) <= LONGEST_GAPS;
  const hasAsciiKeys = gaps.every((gap) => gap.every((code) => code < BEYOND_ASCII));
  if (!isShort || !hasAsciiKeys || !unfilled.every((slot) => fields[slot]!.every(takesNull))) return languages.nothing;
  const members = slots.flatMap((slot, index) => [
    languages.all(fields[slot]?.map((field) => sureValues(languages, field)) ?? [anyValue(languages)]),
    languages.word(gaps[index + 1]!),
  ]);
  return languages.sequence(languages.word(gaps[0]!), ...members);
}

function sureValues(languages: Languages, field: FieldDefinition): Language {
  const { nothing } = languages;
  const kind = field.type.sure?.()?.value;
  const takesNumbers = kind === "number" && !field.nullValues?.length;
  return languages.either([
    asString(languages, cellLanguage(languages, field)),
    takesNull(field) ? languages.word(symbolsOf("null")) : nothing,
    kind === "boolean" && field.steps.length === 0 ? patternLanguage(languages, BOOLEAN) : nothing,
    takesNumbers ? languages.all([patternLanguage(languages, NUMBER), valueLanguage(languages, field)]) : nothing,
  ]);
}

function anyValue(languages: Languages): Language {
  const literals = [NUMBER, BOOLEAN].map((pattern) => patternLanguage(languages, pattern));
  return languages.either([asString(languages, languages.anything), languages.word(symbolsOf("null")), ...literals]);
}

function asString(languages: Languages, text: Language): Language {
  const quote = languages.word([QUOTE]);
  const plain = languages.oneSymbol("plain", (symbol) => symbol >= 0x20 && symbol !== QUOTE && symbol !== BACKSLASH);
  return languages.sequence(quote, languages.all([languages.repeat(plain), text]), quote);
}
