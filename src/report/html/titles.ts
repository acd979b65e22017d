import { capitalised } from "../text/words.ts";

/** The codes whose own words would puzzle someone who only sent the file. */
const TITLES: ReadonlyMap<string, string> = new Map([
  ["REQUIRED", "Missing value"],
  ["EMPTY_STRING", "Missing value"],
  ["INVALID_TYPE", "Wrong kind of value"],
  ["AMBIGUOUS", "More than one reading"],
  ["INVALID_URL", "Invalid URL"],
  ["INVALID_UUID", "Invalid UUID"],
  ["INVALID_JSON", "Invalid JSON"],
  ["INVALID_IP", "Invalid IP address"],
  ["PATTERN_MISMATCH", "Wrong pattern"],
  ["NOT_IN_SET", "Not an allowed value"],
  ["NO_ALTERNATIVE", "None of the allowed forms"],
  ["CUSTOM_ERROR", "Failed check"],
  ["INVALID_QUOTE", "Broken quotes"],
  ["COLUMN_COUNT", "Wrong number of cells"],
  ["DUPLICATE_KEY", "Repeated value"],
  ["EMPTY_INPUT", "Empty file"],
]);

export function titleOf(code: string): string {
  return TITLES.get(code) ?? capitalised(code.toLowerCase().replaceAll("_", " "));
}
