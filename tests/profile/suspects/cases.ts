// One fault of each kind that a column shows by itself: the header, the usual cell of a row, the odd cell, and its warning.
import { day } from "./support.ts";

const country = (at: number): string => ["Germany", "France", "Spain", "Portugal"][at % 4]!;
const amount = (at: number): string => String(20 + at * 37 % 61);
const date = (at: number): string => day(at % 20 * 3);

export const CASES: [string, (at: number) => string, string, string, RegExp][] = [
  ["count", amount, "1O", "UNUSUAL_TYPE", /is not a number: [\d,]+ of [\d,]+ values are numbers$/],
  ["placed", date, "2024-02-30", "UNUSUAL_TYPE", /is not a real date/],
  ["sent", date, "14/02/2024", "UNUSUAL_FORMAT", /has another format/],
  ["clock", (at) => `${1 + at % 12}:${10 + at % 7} pm`, "14:10", "UNUSUAL_FORMAT", /has another format/],
  ["size", (at) => `${amount(at)} oz`, "12 oz.", "UNUSUAL_FORMAT", /spells its unit another way/],
  ["weight", amount, "42 kg", "UNUSUAL_FORMAT", /has "kg" beside its number/],
  ["price", (at) => `${amount(at)}.50`, "42,50", "UNUSUAL_FORMAT", /has another decimal mark/],
  ["part", (at) => `AB-${amount(at)}`, "AB12", "UNUSUAL_FORMAT", /has another shape/],
  ["contact", (at) => `a${amount(at)}@example.com`, "a.example.com", "UNUSUAL_TYPE", /is not an email address/],
  ["origin", country, "Germny", "LIKELY_TYPO", /may be a misspelling of "Germany"/],
  ["target", country, "germany", "LIKELY_TYPO", /is another spelling of "Germany"/],
  ["gift", (at) => at % 3 ? "no" : "yes", "Y", "LIKELY_TYPO", /is another spelling of "yes"/],
  ["home", country, "-", "PLACEHOLDER", /stands in for a missing value/],
  ["harm", (at) => at % 5 ? "None" : "Minor", "Nome", "LIKELY_TYPO", /may be a misspelling of "None"/],
  ["via", country, "1234", "UNUSUAL_TYPE", /is out of place/],
  ["rating", (at) => at % 3 ? String(at % 59) : "", "n/a", "PLACEHOLDER", /is another spelling of null/],
  ["stock", amount, "", "MISSING_VALUE", /^The cell is blank/],
  ["depth", amount, "-999", "PLACEHOLDER", /may stand in for a missing value/],
  ["stars", (at) => String(1 + at % 3), "-999", "PLACEHOLDER", /may stand in for a missing value/],
  ["born", date, "1900-01-01", "PLACEHOLDER", /may stand in for a missing value/],
  ["height", amount, "71000", "OUTLIER", /is far from the others: .* values are from 20 to 80$/],
  ["due", date, "2204-01-04", "OUTLIER", /is far from the others/],
  ["shop", country, "CafÃ©", "DAMAGED_VALUE", /is a garbled "Café"/],
  ["ean", (at) => `59012341234${amount(at)}`, "5.9E+12", "DAMAGED_VALUE", /has lost digits to a spreadsheet/],
  ["area", (at) => `${at % 2}21${amount(at)}`, "2134", "DAMAGED_VALUE", /may have lost leading zeros/],
  ["total", amount, "#REF!", "DAMAGED_VALUE", /is a spreadsheet's error/],
  ["paid", date, "45320", "DAMAGED_VALUE", /serial for 2024-01-29/],
];
