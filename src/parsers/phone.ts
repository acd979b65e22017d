/**
 * Phone numbers of any country. They have their own entry point because their metadata is slow to load.
 *
 * @module
 */
import {
  type CountryCode,
  isSupportedCountry,
  parsePhoneNumberFromString,
  validatePhoneNumberLength,
} from "libphonenumber-js/max";
import { expected, type Fault } from "../core/fault.ts";
import type { Maybe } from "../core/maybe.ts";
import { demand } from "../core/options.ts";
import { structured } from "../core/structured.ts";
import { structuredType } from "./structured_type.ts";
import { remembering } from "./remembering.ts";
import { parseAs, type ParserOptions, type ValueType } from "./value_type.ts";

/** A phone number that fits its country's numbering plan. */
export interface PhoneNumber {
  /** As in `+14155552671`. It never has the extension. */
  readonly e164: string;
  /** As written at home: `(415) 555-2671`, with the extension if there is one. */
  readonly national: string;
  /** As written abroad: `+1 415 555 2671`, with the extension if there is one. */
  readonly international: string;
  /** The number's own two-letter region, such as `"CA"`. Null for one that has none, such as `+800` freephone. */
  readonly region: string | null;
  /** The calling code, without the `+`. */
  readonly countryCode: string;
  /** The digits of the extension. */
  readonly extension: string | null;
  /** The E.164 text, then the extension as in ` ext. 12`. */
  toString(): string;
}

/** What {@linkcode parsePhone} takes. */
export interface PhoneOptions extends ParserOptions {
  /** The two-letter region of numbers that have no `+` and calling code. Defaults to `"US"`. */
  region?: string | undefined;
}

const MAX_PHONE_LENGTH = 100;

function hintFor(text: string, defaultCountry: CountryCode): string | undefined {
  const problem = validatePhoneNumberLength(text, { defaultCountry });
  if (problem === "NOT_A_NUMBER") return undefined;
  if (problem === "INVALID_COUNTRY") return "no country has that calling code";
  const amount = problem === "TOO_SHORT" ? "too few" : problem === "TOO_LONG" ? "too many" : "the wrong number of";
  const cause = problem === undefined ? "no such number is in use" : `it has ${amount} digits`;
  return text.includes("+") ? cause : `${cause} in ${defaultCountry}, so add a calling code or set region`;
}

function spellPhone({ e164, extension }: Pick<PhoneNumber, "e164" | "extension">): string {
  return extension === null ? `${e164}` : `${e164} ext. ${extension}`;
}

function phoneType({ region = "US" }: PhoneOptions): ValueType<PhoneNumber> {
  const defaultCountry = String(region).toUpperCase();
  demand(isSupportedCountry(defaultCountry), 'region to be a two-letter code such as "US" or "GB"', region);
  const invalid = expected("INVALID_PHONE", "a phone number", {
    context: { region: defaultCountry },
    hint: (input) => hintFor(String(input), defaultCountry),
  });
  return structuredType("phone", MAX_PHONE_LENGTH, (text): PhoneNumber | Fault => {
    // By default the library picks a number out of any text around it.
    const phone = parsePhoneNumberFromString(text, { defaultCountry, extract: false });
    if (phone === undefined || !phone.isValid()) return invalid;
    const extension = phone.ext ?? null;
    return structured({
      e164: phone.number,
      national: phone.formatNational(),
      international: phone.formatInternational(),
      region: phone.country ?? null,
      countryCode: phone.countryCallingCode,
      extension,
    }, spellPhone({ e164: phone.number, extension }));
  }, { ofFields: spellPhone });
}

const typeFor = /* @__PURE__ */ remembering(phoneType, ["region"]);

/**
 * Reads a phone number that libphonenumber-js finds valid. It does not find out whether anyone would answer.
 *
 * @example
 * ```ts
 * import assert from "node:assert/strict";
 * import { parsePhone } from "@tamis/tamis/phone";
 *
 * assert.equal(parsePhone("(415) 555-2671").unwrap().e164, "+14155552671");
 * assert.equal(parsePhone("020 7946 0958", { region: "GB" }).unwrap().international, "+44 20 7946 0958");
 * ```
 */
export function parsePhone(input: unknown, options?: PhoneOptions): Maybe<PhoneNumber> {
  return parseAs(typeFor(options), input, options, ["region"]);
}
