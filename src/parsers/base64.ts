import { expected, type Fault } from "../core/fault.ts";
import { kindOf } from "../core/kinds.ts";
import type { Maybe } from "../core/maybe.ts";
import { limitedType, type LimitOptions, MAX_TEXT_LENGTH } from "./limited_type.ts";
import { parseAs, type ValueType } from "./value_type.ts";

const STANDARD = /^[A-Za-z\d+/]+={0,2}$/;
const URL_SAFE = /^[\w-]+={0,2}$/;

const malformed = (hint: string): Fault => expected("INVALID_BASE64", "Base64", { hint: () => hint });

const WRONG_TYPE = /* @__PURE__ */ expected("INVALID_TYPE", "Base64 text or bytes", { context: { type: "base64" } });

/** The bytes of text in either alphabet of RFC 4648, padded or not. */
export function readBase64(text: string): Uint8Array | Fault {
  // Line breaks are MIME's. A space is more likely a "+" that went through a URL.
  const joined = text.replace(/[\r\n]/g, "");
  if (!STANDARD.test(joined) && !URL_SAFE.test(joined)) {
    return malformed('use letters and digits with either "+/" or "-_", and "=" only as padding');
  }
  const standard = joined.replaceAll("-", "+").replaceAll("_", "/");
  if (standard.endsWith("=") && standard.length % 4 !== 0) return malformed("its padding does not fit its length");
  const binary = standard.length % 4 === 1 ? "" : atob(standard);
  // `atob` drops bits that fill no byte. Encoders leave them zero, so any others mean that the text was cut.
  if (!btoa(binary).startsWith(standard)) return malformed("it ends in the middle of a byte");
  const bytes = new Uint8Array(binary.length);
  for (let at = 0; at < bytes.length; at++) bytes[at] = binary.charCodeAt(at);
  return bytes;
}

function admitBytes(input: unknown): Uint8Array | Fault {
  return ArrayBuffer.isView(input) && kindOf(input) === "Uint8Array" ? input as Uint8Array : WRONG_TYPE;
}

function base64Type(maxLength = MAX_TEXT_LENGTH): ValueType<Uint8Array> {
  return limitedType("base64", maxLength, readBase64, admitBytes);
}

const PLAIN_BASE64 = /* @__PURE__ */ base64Type();

/** Decodes standard or URL-safe Base64, with or without padding and line breaks. */
export function parseBase64(input: unknown, options?: LimitOptions): Maybe<Uint8Array> {
  return parseAs(options ? base64Type(options.maxLength) : PLAIN_BASE64, input, options, ["maxLength"]);
}
