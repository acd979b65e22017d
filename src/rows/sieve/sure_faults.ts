import type { FieldDefinition } from "../../builders/field.ts";
import { Fault } from "../../core/fault.ts";
import type { Pattern, Refusal } from "../../core/sure_text.ts";
import { isAscii } from "../../core/text.ts";
import { SPACE } from "../records/text_window.ts";
import { languageOfAll, wordsLanguage } from "./cell_language.ts";
import type { Language, Languages } from "./languages.ts";

/** It is below the length limit of every type that has refusals. */
const LONGEST_CELL = 100;
const MOST_LANGUAGE_SIZE = 2 ** 18;
const TILDE = 0x7e;

interface FailingTexts {
  readonly texts: Language;
  readonly fault: Fault;
}

/** The Fault that a cell surely has, as far as its code goes. Undefined says nothing. */
export type SureFault = (bytes: Uint8Array, start: number, end: number) => Fault | undefined;

/** Tells the usual faults of a field's short ASCII cells without reading them. */
export function sureFaults(languages: Languages, field: FieldDefinition): SureFault {
  const whenBlank = Fault.is(field.whenNull) ? field.whenNull : undefined;
  const refusals = refusalsOf(languages, field);
  return (bytes, first, last) => {
    let start = first, end = last;
    while (start < end && bytes[start] === SPACE) start++;
    while (start < end && bytes[end - 1] === SPACE) end--;
    if (start === end) return whenBlank;
    const keepsPadding = !field.trim && end - start < last - first;
    if (keepsPadding || end - start > LONGEST_CELL || languages.size > MOST_LANGUAGE_SIZE) return undefined;
    for (let index = 0; index < refusals.length; index++) {
      let { texts } = refusals[index]!;
      for (let at = start; at < end && texts !== languages.nothing; at++) {
        const byte = bytes[at]!;
        if (byte < SPACE || byte > TILDE) return undefined;
        texts = texts.after(byte);
      }
      if (texts.hasEmptyText) return refusals[index]!.fault;
    }
    return undefined;
  };
}

/** A check refuses only what the type and the checks before it surely pass. */
function refusalsOf(
  languages: Languages,
  { type, steps, nullValues = [] }: FieldDefinition,
): FailingTexts[] {
  const text = type.sure!()!;
  const among = (passed: Language, refusals: readonly Refusal[] = []): FailingTexts[] =>
    refusals.map((refusal) => ({ texts: languages.all([passed, refused(languages, refusal)]), fault: refusal.fault }));
  let passed = languages.allBut(wordsLanguage(languages, nullValues));
  const refusals = among(passed, text.refusals);
  passed = languages.all([passed, languageOfAll(languages, text.patterns)]);
  for (const step of steps) {
    if (step.kind !== "check" || step.sure === undefined) break;
    refusals.push(...among(passed, step.refusals?.(text)));
    passed = languages.all([passed, languageOfAll(languages, step.sure(text))]);
  }
  return refusals;
}

function refused(languages: Languages, { pattern, isNegated }: Refusal): Language {
  const matching = languageOfAll(languages, [pattern]);
  if (!isNegated || matching === languages.nothing) return matching;
  return isKnownInFull(pattern!) ? languages.allBut(matching) : languages.nothing;
}

/** Whether its language, if it has one, holds every line of ASCII that it matches. A surrogate pair is taken for two characters. */
const isKnownInFull = ({ source }: Pattern): boolean => isAscii(source) && !/\\ud/i.test(source);
