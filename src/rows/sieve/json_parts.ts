import type { FieldDefinition } from "../../builders/field.ts";
import type { JsonShape } from "../layout/json_cells.ts";
import { cellLanguage, symbolsOf, takesNull, valueLanguage } from "./cell_language.ts";
import { BEYOND_ASCII, type Language, type Languages } from "./languages.ts";
import { lineEnd, type Part, type PlansBySlot } from "./part.ts";
import { patternLanguage } from "./pattern_language.ts";

const QUOTE = 0x22;
const BACKSLASH = 0x5c;
/** Each character between the values takes a state. */
const LONGEST_GAPS = 8192;
const NUMBER = /^-?(?:0|[1-9]\d{0,14})(?:\.\d{1,15})?$/;
const BOOLEAN = /^(?:true|false)$/;

/** A part for each value of an object of this shape, if it is not nested and has no escapes. */
export function jsonParts(
  languages: Languages,
  plansBySlot: PlansBySlot,
  { gaps, slots, unfilled }: JsonShape,
): Part[] | undefined {
  const fieldIn = (slot: number): FieldDefinition | undefined => plansBySlot[slot]?.[0]?.field;
  const hasAsciiKeys = gaps.every((gap) => gap.every((code) => code < BEYOND_ASCII));
  const isShort = gaps.reduce((length, gap) => length + gap.length, 0) <= LONGEST_GAPS;
  if (!hasAsciiKeys || !isShort || !unfilled.every((slot) => takesNull(fieldIn(slot)!))) return undefined;
  const values = slots.map((slot, index) =>
    languages.sequence(jsonValue(languages, fieldIn(slot)), languages.word(gaps[index + 1]!))
  );
  return [languages.word(gaps[0]!), ...values, lineEnd(languages)].map((sure) => ({ sure }));
}

/** Without a field, the value is ignored. */
function jsonValue(languages: Languages, field: FieldDefinition | undefined): Language {
  const quote = languages.word([QUOTE]);
  const unescaped = languages.repeat(
    languages.oneSymbol("unescaped", (symbol) => symbol >= 0x20 && symbol !== QUOTE && symbol !== BACKSLASH),
  );
  const text = field ? languages.all([unescaped, cellLanguage(languages, field)]) : unescaped;
  const kind = field?.type.sure?.().value;
  const number = patternLanguage(languages, NUMBER);
  return languages.either([
    languages.sequence(quote, text, quote),
    ...!field || takesNull(field) ? [languages.word(symbolsOf("null"))] : [],
    ...!field || (kind === "boolean" && field.steps.length === 0) ? [patternLanguage(languages, BOOLEAN)] : [],
    ...!field ? [number] : [],
    ...kind === "number" && !field!.nullValues?.length
      ? [languages.all([number, valueLanguage(languages, field!)])]
      : [],
  ]);
}
