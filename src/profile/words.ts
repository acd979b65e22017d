// What the words in headers and cells suggest.
import { Fault } from "../core/fault.ts";
import { booleanTypeFor } from "../parsers/boolean.ts";

const BOOLEAN_PAIRS = ["false true", "no yes", "n y", "f t", "off on"];

/** Alone, `F` may be a sex and `NO` a country. */
const LONE_BOOLEANS = ["true", "false", "yes"];

export function isBooleanWord(text: string): boolean {
  return /^[a-z]{1,5}$/i.test(text) && !Fault.is(booleanTypeFor(undefined).read(text, 0, text.length));
}

/** Whether these words, in lower case, are the two sides of one question. */
export function areBooleans(words: ReadonlySet<string>): boolean {
  const joined = [...words].sort().join(" ");
  return BOOLEAN_PAIRS.includes(joined) || LONE_BOOLEANS.includes(joined);
}

/** The last words of a header, in lower case with a space before each. */
function lastWordsOf(header: string): string {
  return ` ${header.slice(-80).replace(/([a-z])([A-Z])/g, "$1 $2").toLowerCase().replace(/[^a-z]+/g, " ").trim()}`;
}

const CODE_HEADER =
  / (?:zip|zipcode|postal|postcode|postalcode|post code|pin code|plz|fips|phone|telephone|tel|fax|isbn|ean|upc|gtin|ssn)(?: code| number| no)?$/;

/** Whether the header names digits that are no quantity, and that may begin with a zero in the next file. */
export function namesCode(header: string): boolean {
  return CODE_HEADER.test(lastWordsOf(header));
}

/** Whether the header names digits with a point in them that are no fraction, as in version 1.10. */
export function namesDottedCode(header: string): boolean {
  return / (?:version|ver|release|revision|build|code|icd|icd cm|diagnosis|dx|section|chapter|clause|dewey|sku)(?: number| no)?$/
    .test(lastWordsOf(header));
}

export function namesOffset(header: string): boolean {
  return / (?:offset|zone|timezone|tz|utc)$/.test(lastWordsOf(header));
}

export function namesDate(header: string): boolean {
  return /date\b|\b(?:day|dob|born|birthday|datum|dt)\b/.test(lastWordsOf(header));
}

export function namesId(header: string): boolean {
  return / (?:id|key|number|no)$/.test(lastWordsOf(header));
}

/** Whether the header names what tells one thing from another. */
export function namesKey(header: string): boolean {
  return / (?:id|key|uuid|guid|code|number|no|nr|ident|identifier|index|serial|sku|isbn|ean|ssn|email|e mail|username|reference|ref)$/
    .test(lastWordsOf(header));
}
