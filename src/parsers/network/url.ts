import { expected, type Fault } from "../../core/fault.ts";
import type { Maybe } from "../../core/maybe.ts";
import { demand, demandTexts } from "../../core/options.ts";
import { quote, quoteList } from "../../core/quote.ts";
import { structuredText } from "../../core/structured.ts";
import { structuredType } from "../limited_type.ts";
import { remembering } from "../remembering.ts";
import { parseAs, type ParserOptions, type ValueType } from "../value_type.ts";
import { malformedUrl, readUrlParts, type UrlParts } from "./url_parts.ts";

/** Which URLs are allowed. */
export interface UrlOptions {
  /** The schemes, without their colons. Defaults to `["http", "https"]`. */
  schemes?: readonly string[] | undefined;
  /** The most characters that are read. Defaults to 2,048. */
  maxLength?: number | undefined;
}

const SCHEME = /^[a-z][a-z\d+.-]*$/i;

function hrefOf(input: unknown): string | undefined {
  try {
    return input instanceof URL ? String(input.href) : structuredText(input);
  } catch {
    return undefined;
  }
}

export function urlType({ schemes: given = ["http", "https"], maxLength = 2048 }: UrlOptions): ValueType<UrlParts> {
  demandTexts("schemes", given);
  demand(given.length > 0, "at least one scheme", 0);
  for (const scheme of given) demand(SCHEME.test(scheme), 'a scheme such as "https"', scheme);
  const schemes = given.map((scheme) => scheme.toLowerCase());

  function read(text: string): UrlParts | Fault {
    const written = text.slice(0, Math.max(text.indexOf("://"), 0));
    if (!SCHEME.test(written)) return malformedUrl(`it must start like ${quote(`${schemes.at(-1)}://`)}`);
    const scheme = written.toLowerCase();
    if (schemes.includes(scheme)) return readUrlParts(scheme, text.slice(scheme.length + "://".length));
    return expected("INVALID_URL", `a URL with the scheme ${quoteList(schemes, "or")}`, {
      context: { schemes },
      got: () => quote(scheme),
      hint: () => "set schemes to allow it",
    });
  }

  return { ...structuredType("url", maxLength, read, hrefOf), params: { schemes, maxLength } };
}

const typeFor = /* @__PURE__ */ remembering(urlType, ["schemes", "maxLength"]);

/**
 * Reads an absolute URL. What `URL` would repair or reinterpret fails: missing slashes, backslashes, white space, and
 * hosts such as `0x7f.1`.
 *
 * @example
 * ```ts
 * import assert from "node:assert/strict";
 * import { parsers } from "@tamis/tamis";
 *
 * const url = parsers.parseUrl("https://Example.com:8443/find?q=tea&tag=a&tag=b").unwrap();
 * assert.deepEqual([url.host, url.port, url.query], ["example.com", 8443, { q: "tea", tag: ["a", "b"] }]);
 * ```
 */
export function parseUrl(input: unknown, options?: UrlOptions & ParserOptions): Maybe<UrlParts> {
  return parseAs(typeFor(options), input, options);
}
