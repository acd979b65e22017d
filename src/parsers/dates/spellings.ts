// The usual ways to write a date or a time, for detection in files and for hints that name a format.
import type { TemporalKind } from "./format.ts";
import { formatReader } from "./format_reader.ts";
import { readDateText, type Reader, Reading } from "./reading.ts";

/** With years of four digits. Detection in a file tries them in this order. */
export function datePatterns(): string[] {
  return [
    ...["-", "/", "."].map((mark) => `%Y${mark}%m${mark}%d`),
    ...["/", ".", "-"].flatMap((mark) => [`%d${mark}%m${mark}%Y`, `%m${mark}%d${mark}%Y`]),
    ...["%d %b %Y", "%d-%b-%Y", "%b %d, %Y", "%b %d %Y", "%Y%m%d", "%d%b%Y", "%a, %d %b %Y", "%a, %b %d, %Y"],
  ];
}

export const CLOCKS: readonly string[] = ["%H:%M", "%H:%M:%S", "%H:%M:%S.%f", "%I:%M %p", "%I:%M:%S %p", "%I:%M%p"];

function patternsFor(kind: TemporalKind): string[] {
  if (kind === "time") return [...CLOCKS, "%I %p", "%I%p", "%H.%M", "%H%M", "%H%M%S"];
  const clocks = [...CLOCKS, ...CLOCKS.map((clock) => `${clock} %z`)];
  const dates = datePatterns().flatMap((date) => date.endsWith("%Y") ? [date, date.replace("%Y", "%y")] : date);
  return [
    ...dates,
    ...dates.flatMap((date) => clocks.map((clock) => `${date} ${clock}`)),
    ...["%H:%M:%S", "%H:%M:%S%z", "%H:%M:%S.%f%z"].map((clock) => `%Y-%m-%dT${clock}`),
    "%a %b %e %H:%M:%S %Y",
  ];
}

/** A pattern is compiled once a text has all its marks, since there are hundreds. */
type Spelling = { pattern: string; marks: number; read?: Reader };

const known: Partial<Record<TemporalKind, Spelling[]>> = {};

const marksIn = (text: string): number =>
  [..."-/.,:"].reduce((bits, mark) => bits << 1 | Number(text.includes(mark)), 0);

/** The usual patterns in which the text is a real value. */
export function spellingsOf(text: string, kind: TemporalKind): string[] {
  const spellings = known[kind] ??= patternsFor(kind).map((pattern): Spelling => ({
    pattern,
    marks: marksIn(pattern),
  }));
  const [marks, reading] = [marksIn(text), new Reading()];
  return spellings.filter((spelling) => (spelling.marks & ~marks) === 0).flatMap((spelling) => {
    spelling.read ??= formatReader(spelling.pattern, kind);
    return readDateText(spelling.read, text, reading) === undefined ? [spelling.pattern] : [];
  });
}

const PERIODS = ["%Y", "%Y-%m", "%Y/%m", "%m/%Y", "%b %Y", "%b-%Y", "%b-%y"];

/** The usual patterns in which the text is a year or a month. They are never detected: `Jan-24` may be a day. */
export function periodSpellingsOf(text: string): string[] {
  return PERIODS.filter((pattern) => readDateText(formatReader(pattern, "date"), text, new Reading()) === undefined);
}
