import { expected, type Fault } from "../../core/fault.ts";
import { limitedType } from "../limited_type.ts";
import type { ValueType } from "../value_type.ts";
import { asciiDomain, lowerDomain } from "./host.ts";

// The limits of RFC 5321, which count bytes of UTF-8.
export const MAX_ADDRESS_LENGTH = 254;
const MAX_LOCAL_LENGTH = 64;

/** The specials of RFC 5322, and anything that cannot be seen. */
const NEEDS_QUOTES = /[()<>[\]:;@\\,"\p{Cc}\p{Cf}\p{Cs}\p{Co}\p{Z}]/u;
const STRAY_DOT = /^\.|\.\.|\.$/;

const malformed = (hint?: string): Fault => expected("INVALID_EMAIL", "an email address", { hint: () => hint });

const NOT_AN_ADDRESS = /* @__PURE__ */ malformed();

function exceeds(text: string, bytes: number): boolean {
  // No code unit takes more than three bytes.
  return 3 * text.length > bytes && new TextEncoder().encode(text).length > bytes;
}

/** The address, with its domain in lower case. */
export function readEmail(text: string): string | Fault {
  const at = text.lastIndexOf("@");
  if (at < 1 || at === text.length - 1) return NOT_AN_ADDRESS;
  const local = text.slice(0, at);
  if (NEEDS_QUOTES.test(local)) return malformed('the part before the "@" has a space or a special character');
  if (STRAY_DOT.test(local)) return malformed('a dot before the "@" must stand between other characters');
  if (exceeds(local, MAX_LOCAL_LENGTH)) return malformed(`the part before the "@" is over ${MAX_LOCAL_LENGTH} bytes`);
  const written = text.slice(at + 1);
  const ascii = asciiDomain(written);
  if (ascii === undefined || ascii.includes("_") || !ascii.includes(".")) {
    return malformed('the part after the "@" must be a domain name such as example.com');
  }
  const address = `${local}@${lowerDomain(written).normalize()}`;
  if (exceeds(address, MAX_ADDRESS_LENGTH)) return malformed(`it is over ${MAX_ADDRESS_LENGTH} bytes`);
  return address;
}

export const EMAIL: ValueType<string> = {
  ...limitedType("email", MAX_ADDRESS_LENGTH, readEmail),
  json: { input: { type: "string", format: "email" } },
};
