import { quote } from "../../core/quote.ts";
import { hasTwoReadings, type NumberMarks, splitNumeral } from "../../parsers/numbers/numeral.ts";
import type { Notes } from "../notes.ts";

const GROUP_MARKS = { ".": [",", " ", "'"], ",": [".", " ", "'"] } as const;
type DecimalMark = keyof typeof GROUP_MARKS;

/** One decimal comma among many more numbers like `1.250` is likelier a slip than the file's way. */
const AMBIGUOUS_PER_VOTE = 10;

const LONGEST_EVIDENCE = 99;
const ANY_MARK = /[.,'’\s]/;
const MORE_THAN_A_POINT = /[,'’\s]|\.\d*\./;

const isMarked = (text: string): boolean => text.length <= LONGEST_EVIDENCE && ANY_MARK.test(text);

function hasUnusualMarks(text: string): boolean {
  return text.length <= LONGEST_EVIDENCE && (MORE_THAN_A_POINT.test(text) || hasTwoReadings(text));
}

/** The group mark that makes the text a number with this decimal mark: "" for none, undefined if nothing does. */
function groupMarkOf(text: string, decimal: DecimalMark): string | undefined {
  if (splitNumeral(text, { decimal }) !== undefined) return "";
  return GROUP_MARKS[decimal].find((thousands) => splitNumeral(text, { decimal, thousands }) !== undefined);
}

export function isNumeral(text: string): boolean {
  return (groupMarkOf(text, ".") ?? groupMarkOf(text, ",")) !== undefined;
}

/** Whatever writes 1.2 as `1.200` writes 950 as `950.000`, so `1.200` beside `950` is likelier to be 1200. */
function looksGrouped(column: readonly string[]): boolean {
  return column.some((text) => /^[+-]?[1-9]\d{0,2}$/.test(text)) &&
    column.some((text) => hasTwoReadings(text) && /\.\d\d0$/.test(text));
}

const INDIAN = { thousands: ",", grouping: "indian" } as const;

export const isIndianNumeral = (text: string): boolean =>
  /,\d\d,/.test(text) && splitNumeral(text, INDIAN) !== undefined;

/** A number such as `1,23,456`, if those outnumber the ones such as `123,456`. One among many is a slip. */
function indianExample(marked: readonly string[]): string | undefined {
  const indian = marked.filter(isIndianNumeral);
  return indian.length > marked.filter((text) => /\d{3},/.test(text)).length ? indian[0] : undefined;
}

/** The file's one way of writing numbers, from the cells of its numeric columns. Undefined if that is the plain way. */
export function detectNumberMarks(
  columns: readonly (readonly string[])[],
  delimiter: string | undefined,
  notes: Notes,
): NumberMarks | undefined {
  const any = (test: (text: string) => boolean): boolean => columns.some((column) => column.some(test));
  if (!any(hasUnusualMarks) && any((text) => isMarked(text) && isNumeral(text))) return undefined;
  const marked = columns.flat().filter(isMarked);
  const ambiguous = marked.filter(hasTwoReadings);
  const indian = indianExample(marked);
  const readings = marked.map((text) => ({
    text,
    ".": groupMarkOf(text, ".") ?? (indian !== undefined && isIndianNumeral(text) ? INDIAN.thousands : undefined),
    ",": groupMarkOf(text, ","),
  }));
  const votesFor = (mark: DecimalMark, other: DecimalMark): string[] =>
    readings.filter((reading) => reading[mark] !== undefined && reading[other] === undefined).map(({ text }) => text);
  const forPoint = votesFor(".", ",");
  const forComma = votesFor(",", ".");
  const ambiguousPoints = ambiguous.filter((text) => text.includes("."));
  // Spreadsheets write semicolons where the comma is the decimal mark.
  const suggestsComma = delimiter === ";";
  const commaWins = forComma.length > forPoint.length &&
    (suggestsComma || ambiguousPoints.length <= forComma.length * AMBIGUOUS_PER_VOTE);
  const decimal = commaWins ? "," : ".";
  const [votes, against] = commaWins ? [forComma, forPoint] : [forPoint, forComma];
  const isKnown = votes.length > against.length;

  // An ambiguous number shows a group mark only where nothing in the file speaks against the decimal mark.
  const trustsAmbiguous = isKnown && against.length === 0;
  const grouped = readings.filter((reading) => reading[decimal] && (trustsAmbiguous || !hasTwoReadings(reading.text)));
  const uses = (mark: string): number => grouped.filter((reading) => reading[decimal] === mark).length;
  const thousands = [...GROUP_MARKS[decimal]].sort((a, b) => uses(b) - uses(a)).find((mark) => uses(mark) > 0);
  const bothAmbiguous = ambiguousPoints.length > 0 && ambiguousPoints.length < ambiguous.length;
  // This holds for the rows past the sample too.
  const isPointAmbiguous = !isKnown &&
    (suggestsComma || bothAmbiguous || forComma.length > 0 || columns.some(looksGrouped));

  const groupedExample = grouped.find((reading) => reading[decimal] === thousands)?.text;
  const isIndian = indian !== undefined && thousands === INDIAN.thousands;
  const found = [
    ...commaWins ? [`a decimal comma, as in ${quote(votes[0])}`] : [],
    ...thousands ? [`${quote(thousands)} between thousands, as in ${quote(groupedExample)}`] : [],
    ...isIndian ? [`Indian groups of two digits, as in ${quote(indian)}`] : [],
  ];
  if (found.length > 0) notes.add("NUMBER_FORMAT", `Read numbers with ${found.join(", and ")}`);
  else if (!isKnown && !isPointAmbiguous && ambiguousPoints.length > 0) {
    notes.add(
      "NUMBER_FORMAT",
      `Read the point in ${quote(ambiguousPoints[0])} as a decimal point: set thousands: "." if it groups digits`,
    );
  }
  if (found.length === 0 && !isPointAmbiguous) return undefined;
  return { decimal: isKnown ? decimal : undefined, thousands, ...isIndian && INDIAN, isPointAmbiguous };
}
