import { expected, Fault } from "../../core/fault.ts";
import { canonicalText } from "../../core/kinds.ts";
import { quote } from "../../core/quote.ts";
import type { ValueType } from "../../parsers/value_type.ts";
import type { Notes } from "../notes.ts";

const DATES = [
  ...["/", ".", "-"].flatMap((mark) =>
    [["%d", "%m", "%Y"], ["%m", "%d", "%Y"], ["%Y", "%m", "%d"]].map((parts) => parts.join(mark))
  ),
  ...["%b", "%B"].flatMap((month) => [`%d ${month} %Y`, `%d-${month}-%Y`, `${month} %d, %Y`, `${month} %d %Y`]),
  "%Y%m%d",
];
const TIMES = ["%H:%M:%S", "%H:%M", "%H:%M:%S.%f", "%I:%M:%S %p", "%I:%M %p"];

/** Each spelling is a list of formats that agree on the order of day and month. */
const SPELLINGS: Record<string, () => string[][]> = {
  date: () => [
    ...DATES.map((date) => [date]),
    ...DATES.map((date) => [`${date} 00:00:00`, `${date} 0:00`, `${date} 00:00`, `${date}T00:00:00`]),
  ],
  time: () => [TIMES],
  datetime: () =>
    DATES.map((
      date,
    ) => [...TIMES.flatMap((time) => [`${date} ${time}`, `${date} ${time}%z`, `${date} ${time} %z`]), date]),
};

const fits = (type: ValueType, text: string): boolean => !Fault.is((type.verify ?? type.read)(text, 0, text.length));

/** The type that reads the column's one spelling of dates, with a key that tells it from others. */
export function detectDateFormats(
  type: ValueType,
  column: string,
  texts: readonly string[],
  notes: Notes,
): { type: ValueType; key: string } | undefined {
  const plainFits = texts.filter((text) => fits(type, text)).length;
  if (plainFits >= texts.length / 2) return undefined;
  const ranked = SPELLINGS[type.name]!().map((formats) => {
    const spelled = type.withFormats!(formats);
    return { formats, type: spelled, fitting: texts.filter((text) => fits(spelled, text)) };
  }).sort((a, b) => b.fitting.length - a.fitting.length);
  const best = ranked[0]!;
  if (best.fitting.length <= plainFits) return undefined;

  const example = best.fitting[0]!;
  const formatOf = (formats: readonly string[]): string =>
    formats.find((format) => fits(type.withFormats!([format]), example)) ?? formats[0]!;
  const swapped = best.formats[0]!.replace(/^%([dm])(.)%([dm])/, "%$3$2%$1");
  const rival = ranked.find((other) =>
    other !== best && other.formats[0] === swapped && other.fitting.length === best.fitting.length
  );
  if (rival === undefined) {
    notes.add(
      "DATE_FORMAT",
      `Read ${quote(column)} in the format ${quote(formatOf(best.formats))}, as in ${quote(example)}`,
    );
    return { type: best.type, key: best.formats[0]! };
  }
  const choices = [formatOf(best.formats), formatOf(rival.formats)];
  return { type: undecided(type, best.type, rival.type, choices), key: choices.join(" or ") };
}

/** Refuses every date whose day and month could be the other way round in this column. */
function undecided(plain: ValueType, one: ValueType, other: ValueType, formats: readonly string[]): ValueType {
  const ambiguous = expected("AMBIGUOUS", "a column that shows which of day and month comes first", {
    context: { formats },
    hint: () => `set formats: ${formats.map((format) => quote(format)).join(" or ")}`,
  });
  const { verify: _, ...rest } = plain;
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
