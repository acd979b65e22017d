import { expected, Fault } from "../core/fault.ts";
import { kindOf } from "../core/kinds.ts";
import type { Maybe } from "../core/maybe.ts";
import { countOf } from "../core/quote.ts";
import { readBase64 } from "./base64.ts";
import { limitedType, type LimitOptions, MAX_TEXT_LENGTH } from "./limited_type.ts";
import { parseAs, type ValueType } from "./value_type.ts";

const THREE_PARTS = /^([\w-]+)\.([\w-]+)\.([\w-]*)$/;

/** A token is a credential, so the message shows none of it. */
function malformed(hint: string): Fault {
  return expected("INVALID_JWT", "a JWT", {
    got: (token) => countOf(String(token).length, "character"),
    hint: () => hint,
  });
}

function objectIn(part: string): Record<string, unknown> | undefined {
  const bytes = readBase64(part);
  if (Fault.is(bytes)) return undefined;
  try {
    // The values go no further, so it does no harm if a long integer is rounded.
    const value = JSON.parse(new TextDecoder("utf-8", { fatal: true, ignoreBOM: true }).decode(bytes));
    return kindOf(value) === "Object" ? value : undefined;
  } catch {
    return undefined;
  }
}

function readJwt(token: string): string | Fault {
  const [, header, payload, signature] = THREE_PARTS.exec(token) ?? [];
  if (signature === undefined) return malformed("it needs three parts of unpadded URL-safe Base64, joined by dots");
  const algorithm = objectIn(header!)?.alg;
  if (typeof algorithm !== "string") return malformed('its header is not a JSON object with an "alg"');
  if (objectIn(payload!) === undefined) return malformed("its payload is not a JSON object");
  if (algorithm === "none") return signature === "" ? token : malformed('it has a signature, but its "alg" is "none"');
  return signature === "" || signature.length % 4 === 1 ? malformed("its signature is missing or cut short") : token;
}

function jwtType(maxLength = MAX_TEXT_LENGTH): ValueType<string> {
  return limitedType("jwt", maxLength, readJwt);
}

const PLAIN_JWT = /* @__PURE__ */ jwtType();

/**
 * Checks that text has the form of a JSON Web Token, and gives the text. **It verifies nothing**: a forged, expired or
 * unsigned token passes, so hand the result to a JWT library before you trust it.
 */
export function parseJwt(input: unknown, options?: LimitOptions): Maybe<string> {
  return parseAs(options ? jwtType(options.maxLength) : PLAIN_JWT, input, options, ["maxLength"]);
}
