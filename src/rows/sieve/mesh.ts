import type { FieldDefinition } from "../../builders/field.ts";
import { isSpace } from "../../core/text.ts";
import type { CellPlan } from "../cells/cell_plan.ts";
import type { UsualLine } from "../layout/layout.ts";
import { NO_SLOT } from "../records/raw_record.ts";
import { FENCE, type Syntax } from "../records/splitter.ts";
import { CR, isPadding, LF } from "../records/text_window.ts";
import { TOTALS_OPENING } from "../run/causes.ts";
import { symbolsOf } from "./cell_language.ts";
import { bareCellStart, delimitedLines } from "./delimited_lines.ts";
import { Doubts } from "./doubts.ts";
import { fixedCellStart, fixedLines } from "./fixed_lines.ts";
import { jsonLines } from "./json_lines.ts";
import { type Language, Languages } from "./languages.ts";
import { patternLanguage } from "./pattern_language.ts";

/** More would use up the automaton's states. */
const MOST_CELLS = 512;

/** The records that a sieve lets through. */
export interface Mesh {
  readonly languages: Languages;
  readonly doubts: Doubts;
  /** Each has its line end, and begins no other. */
  readonly records: Language;
  /** What a record must be as well. It has no doubts. */
  readonly guard: Language;
  /** The columns that read a cell. */
  readonly plans: readonly CellPlan[];
  /** Where the doubted cell that ends at `end` begins. */
  readonly cellStart: (bytes: Uint8Array, end: number, slot: number) => number;
}

/** Undefined where no record is sure. */
export function meshOf(plans: readonly CellPlan[], line: UsualLine | undefined, syntax: Syntax): Mesh | undefined {
  if (line === undefined || plans.some((plan) => plan.isBareStep)) return undefined;
  if (Math.max(plans.length, line.shape === "delimited" ? line.cells : 0) > MOST_CELLS) return undefined;
  const languages = new Languages();
  const doubts = new Doubts(languages);
  const reading = plans.filter(({ slot }) => slot !== NO_SLOT);
  const fields: FieldDefinition[][] = [];
  for (const { slot, field } of reading) (fields[slot] ??= []).push(field);
  const lineEnd = languages.either([languages.word([LF]), languages.word([CR, LF])]);
  const parts = { languages, doubts, fields, lineEnd };
  const records = line.shape === "delimited"
    ? delimitedLines(parts, line.cells, syntax)
    : line.shape === "fixed-width"
    ? fixedLines(parts, line)
    : languages.sequence(jsonLines(languages, fields, line), lineEnd);
  if (records === languages.nothing) return undefined;
  const cellStart = line.shape === "fixed-width" ? fixedCellStart(line) : bareCellStart(syntax);
  return { languages, doubts, records, guard: unremarkable(languages, syntax), plans: reading, cellStart };
}

/** The lines that are not skipped as blank, as a comment or as a fence, and that cannot get a note as totals. */
function unremarkable(languages: Languages, { shape, delimiter, comment = FENCE }: Syntax): Language {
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
