import { expected, Fault } from "../../core/fault.ts";
import { canonicalText } from "../../core/kinds.ts";
import { quote } from "../../core/quote.ts";
import { CLOCKS, datePatterns } from "../../parsers/dates/spellings.ts";
import type { ValueType } from "../../parsers/value_type.ts";
import type { Notes } from "../notes.ts";

const MIDNIGHTS = [" 00:00:00", " 0:00", " 00:00", "T00:00:00"];
const OFFSETS = ["", "%z", " %z"];

/** Each spelling is a list of formats that agree on the order of day and month. */
const SPELLINGS: Record<string, () => (readonly string[])[]> = {
  date: () => [
    ...datePatterns().map((date) => [date]),
    ...datePatterns().map((date) => MIDNIGHTS.map((midnight) => date + midnight)),
  ],
  time: () => [CLOCKS],
  datetime() {
    const times = CLOCKS.flatMap((clock) => OFFSETS.map((offset) => ` ${clock}${offset}`));
    return datePatterns().map((date) => [...times, ""].map((time) => date + time));
  },
};

const fits = (type: ValueType, text: string): boolean => !Fault.is((type.verify ?? type.read)(text, 0, text.length));

/** The type that reads the column's one spelling of dates. */
export function detectDateFormats(
  type: ValueType,
  column: string,
  texts: readonly string[],
  notes: Notes,
): ValueType {
  let plainFits = 0;
  for (let at = 0; at < texts.length && plainFits < texts.length / 2; at++) if (fits(type, texts[at]!)) plainFits++;
  if (plainFits >= texts.length / 2) return type;
  const ranked = SPELLINGS[type.name]!().map((formats) => {
    const spelled = type.withFormats!(formats);
    return { formats, type: spelled, fitting: texts.filter((text) => fits(spelled, text)) };
  }).sort((a, b) => b.fitting.length - a.fitting.length);
  const best = ranked[0]!;
  if (best.fitting.length <= plainFits) return type;

  const swapped = best.formats[0]!.replace(/^%([dm])(.)%([dm])/, "%$3$2%$1");
  const rival = ranked.find((other) => other !== best && other.formats[0] === swapped);
  const example = best.fitting.find((text) => rival && !fits(rival.type, text)) ?? best.fitting[0]!;
  const formatOf = ({ formats, fitting }: typeof best, text = fitting[0]!): string =>
    formats.find((format) => fits(type.withFormats!([format]), text))!;
  if (rival === undefined || rival.fitting.length < best.fitting.length) {
    notes.add(
      "DATE_FORMAT",
      `Read ${quote(column)} in the format ${quote(formatOf(best, example))}, as in ${quote(example)}`,
    );
    return best.type;
  }
  return undecided(type, best.type, rival.type, [formatOf(best), formatOf(rival)]);
}

/** Refuses every date whose day and month could be the other way round in this column. */
function undecided(plain: ValueType, one: ValueType, other: ValueType, formats: readonly string[]): ValueType {
  const ambiguous = expected("AMBIGUOUS", "a column that shows which of day and month comes first", {
    context: { formats, type: "date", reason: "dayOrMonth" },
    hint: () => `set formats: ${formats.map((format) => quote(format)).join(" or ")}`,
  });
  const { verify: _verify, form: _form, ...rest } = plain;
  return {
    ...rest,
    read(text, start, end): unknown {
      const [first, second] = [one.read(text, start, end), other.read(text, start, end)];
      if (Fault.is(first) && Fault.is(second)) return first;
      return !Fault.is(first) && !Fault.is(second) && canonicalText(first) === canonicalText(second)
        ? first
        : ambiguous;
    },
  };
}
