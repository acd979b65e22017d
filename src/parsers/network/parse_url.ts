import { Fault } from "../../core/fault.ts";
import type { Maybe } from "../../core/maybe.ts";
import { OBJECT, stateParser } from "../json_schema.ts";
import { remembering } from "../remembering.ts";
import { structuredType } from "../structured_type.ts";
import { parseAs, type ParserOptions, type ValueType } from "../value_type.ts";
import { type UrlOptions, urlType } from "./url.ts";
import { spellUrl, type UrlParts, urlParts } from "./url_parts.ts";

const URL_OPTIONS = ["schemes", "maxLength"] as const;

function hrefOf(input: unknown): string | undefined {
  try {
    return input instanceof URL ? String(input.href) : undefined;
  } catch {
    return undefined;
  }
}

function partsType(options: UrlOptions): ValueType<UrlParts> {
  const { read, params } = urlType(options);
  return structuredType("url", params.maxLength as number, (text) => {
    const pieces = read(text, 0, text.length);
    return Fault.is(pieces) ? pieces : urlParts(pieces);
  }, { ofFields: spellUrl, ofOther: hrefOf });
}

const typeFor = /* @__PURE__ */ remembering(partsType, URL_OPTIONS);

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
  return parseAs(typeFor(options), input, options, URL_OPTIONS);
}

stateParser(parseUrl, "url", { ...urlType({}).json!, output: OBJECT });
