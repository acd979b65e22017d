// The options of the number types.
import { demand, demandCount } from "../../core/options.ts";
import { quoteList } from "../../core/quote.ts";
import { type FractionNotation, type IntegerNotation, MAX_NUMBER_LENGTH } from "./numeral.ts";
import { NEGATIVE_STYLES } from "./signs.ts";

/** Throws unless the options make sense, and gives the ones that are set. */
export function declaredNotation(options: FractionNotation): FractionNotation {
  const { decimal, grouping, unit, negative, impliedScale } = options;
  demand(grouping === undefined || grouping === "indian", 'grouping to be "indian"', grouping);
  const { thousands = grouping && "," } = options;
  for (const [name, mark] of Object.entries({ decimal, thousands })) {
    const isMark = typeof mark === "string" && /^[^\d+\-eE]$/.test(mark);
    demand(mark === undefined || isMark, `${name} to be one character that is no part of a number`, mark);
  }
  demand(decimal === undefined || decimal !== thousands, "decimal and thousands to differ", decimal);
  const isUnit = typeof unit === "string" && /^[^\s\d+\-.,]/.test(unit.trim());
  demand(unit === undefined || isUnit, "unit to be text that does not start like a number", unit);
  if (negative !== undefined) {
    demand(NEGATIVE_STYLES.includes(negative), `negative to be ${quoteList(NEGATIVE_STYLES, "or")}`, negative);
    demand(negative !== "overpunch" || unit === undefined, "no unit beside an overpunched sign", unit);
  }
  if (impliedScale !== undefined) {
    demandCount("impliedScale", impliedScale);
    demand(impliedScale <= MAX_NUMBER_LENGTH, `impliedScale to be at most ${MAX_NUMBER_LENGTH}`, impliedScale);
  }
  const entries = Object.entries({ decimal, thousands, grouping, unit: unit?.trim(), negative, impliedScale });
  return Object.fromEntries(entries.filter(([, value]) => value !== undefined));
}

export function declaredIntegerNotation({ thousands, grouping, unit, negative }: IntegerNotation): IntegerNotation {
  return declaredNotation({ thousands, grouping, unit, negative });
}
