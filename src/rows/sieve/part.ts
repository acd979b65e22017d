import type { CellPlan } from "../cells/cell_plan.ts";
import { CR, LF } from "../records/text_window.ts";
import { cellLanguage } from "./cell_language.ts";
import { BEYOND_ASCII, type Language, type Languages } from "./languages.ts";

export type PlansBySlot = readonly (readonly CellPlan[] | undefined)[];

/** A stretch of a record, such as a cell with its delimiter. No text of its languages begins another. */
export interface Part {
  /** The texts that surely pass. */
  readonly sure: Language;
  /** How to read the part alone when it is not sure. Without this, its whole record has to be read. */
  readonly doubted?: DoubtedCell | undefined;
}

export interface DoubtedCell {
  /** The columns that read it. */
  readonly plans: readonly CellPlan[];
  /** The texts whose cell can be found again. They are ASCII. */
  readonly frame: Language;
  /** Where the cell ends, given the part's last byte. */
  readonly end: (bytes: Uint8Array, last: number) => number;
  readonly start: (bytes: Uint8Array, end: number) => number;
}

/** The cells that each of these columns surely passes. */
export function sureCells(languages: Languages, plans: readonly CellPlan[]): Language {
  return languages.all(plans.map(({ field }) => cellLanguage(languages, field)));
}

/** One character within a line, other than these. */
export function inLine(languages: Languages, reach: "ascii" | "any", ...others: number[]): Language {
  const excluded = [CR, LF, ...others, ...reach === "ascii" ? [BEYOND_ASCII] : []];
  return languages.oneSymbol(`not ${excluded}`, (symbol) => !excluded.includes(symbol));
}

export function lineEnd(languages: Languages): Language {
  return languages.either([languages.word([LF]), languages.word([CR, LF])]);
}

export function beforeLineEnd(bytes: Uint8Array, lineFeed: number): number {
  return bytes[lineFeed - 1] === CR ? lineFeed - 1 : lineFeed;
}
