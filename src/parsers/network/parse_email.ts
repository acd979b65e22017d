import { Fault } from "../../core/fault.ts";
import type { Maybe } from "../../core/maybe.ts";
import { structured } from "../../core/structured.ts";
import { OBJECT, stateParser } from "../json_schema.ts";
import { structuredType } from "../structured_type.ts";
import { parseAs, type ParserOptions } from "../value_type.ts";
import { EMAIL, MAX_ADDRESS_LENGTH, readEmail } from "./email.ts";

/** An email address. */
export interface EmailAddress {
  /** What stands before the `@`, as it was written. */
  readonly local: string;
  /** What stands after it, in lower case. */
  readonly domain: string;
  /** As in `Ada@example.com`. */
  toString(): string;
}

function readAddress(text: string): EmailAddress | Fault {
  const address = readEmail(text);
  if (Fault.is(address)) return address;
  const at = address.lastIndexOf("@");
  return structured({ local: address.slice(0, at), domain: address.slice(at + 1) }, address);
}

const ADDRESS = /* @__PURE__ */ structuredType("email", MAX_ADDRESS_LENGTH, readAddress, {
  ofFields: ({ local, domain }) => `${local}@${domain}`,
});

/**
 * Reads an address of RFC 5321, or an international one of RFC 6531. A display name, a quoted local part and an IP
 * address for a domain all fail. It does not find out whether mail would arrive.
 */
export function parseEmail(input: unknown, options?: ParserOptions): Maybe<EmailAddress> {
  return parseAs(ADDRESS, input, options);
}

stateParser(parseEmail, "email", { ...EMAIL.json!, output: OBJECT });
