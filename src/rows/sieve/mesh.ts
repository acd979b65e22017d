import { isSpace } from "../../core/text.ts";
import type { CellPlan } from "../cells/cell_plan.ts";
import type { UsualLine } from "../layout/layout.ts";
import { NO_SLOT } from "../records/raw_record.ts";
import { FENCE, type Syntax } from "../records/splitter.ts";
import { isPadding } from "../records/text_window.ts";
import { TOTALS_OPENING } from "../run/causes.ts";
import { symbolsOf } from "./cell_language.ts";
import { delimitedParts } from "./delimited_parts.ts";
import { fixedParts } from "./fixed_parts.ts";
import { jsonParts } from "./json_parts.ts";
import { type Language, Languages } from "./languages.ts";
import type { Part } from "./part.ts";
import { patternLanguage } from "./pattern_language.ts";

/** The records that a sieve lets through. */
export interface Mesh {
  readonly languages: Languages;
  readonly plans: readonly CellPlan[];
  readonly parts: readonly Part[];
  /** The lines that are not skipped as blank, as a comment or as a fence, and that cannot get a note as totals. */
  readonly records: Language;
}

/** Undefined where the format has no mesh, or where reading a cell twice or not at all could show. */
export function meshOf(plans: readonly CellPlan[], line: UsualLine | undefined, syntax: Syntax): Mesh | undefined {
  if (line === undefined || !plans.every(isDescribed)) return undefined;
  const languages = new Languages();
  const bySlot: CellPlan[][] = [];
  for (const plan of plans) if (plan.slot !== NO_SLOT) (bySlot[plan.slot] ??= []).push(plan);
  const parts = line.shape === "delimited"
    ? delimitedParts(languages, bySlot, line.cells, syntax)
    : line.shape === "fixed-width"
    ? fixedParts(languages, bySlot, line)
    : jsonParts(languages, bySlot, line);
  return parts && { languages, plans, parts, records: recordLines(languages, syntax) };
}

function isDescribed({ isBareStep, field }: CellPlan): boolean {
  return !isBareStep && field.steps.every((step) => step.kind === "check" && step.sure !== undefined);
}

function recordLines(languages: Languages, { shape, delimiter, comment = FENCE }: Syntax): Language {
  const skipMarks = [symbolsOf(comment)[0], symbolsOf(FENCE)[0]];
  const isBlank = (symbol: number): boolean =>
    isSpace(symbol) || isPadding(symbol) || (shape === "delimited" && symbol === delimiter.charCodeAt(0));
  const blanks = languages.repeat(languages.oneSymbol("blank", isBlank));
  return languages.all([
    languages.sequence(languages.oneSymbol("opening", (symbol) => !skipMarks.includes(symbol)), languages.anything),
    languages.sequence(blanks, languages.oneSymbol("filled", (symbol) => !isBlank(symbol)), languages.anything),
    languages.allBut(patternLanguage(languages, TOTALS_OPENING)),
  ]);
}
