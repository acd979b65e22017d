import { expected, type Fault } from "../../core/fault.ts";
import { demand, demandTexts } from "../../core/options.ts";
import { quote, quoteList } from "../../core/quote.ts";
import { limitedType } from "../limited_type.ts";
import type { ValueType } from "../value_type.ts";
import { malformedUrl, splitUrl, type UrlPieces } from "./url_syntax.ts";

/** Which URLs are allowed. */
export interface UrlOptions {
  /** The schemes, without their colons. Defaults to `["http", "https"]`. */
  schemes?: readonly string[] | undefined;
  /** The most characters that are read. Defaults to 2,048. */
  maxLength?: number | undefined;
}

const SCHEME = /^[a-z][a-z\d+.-]*$/i;

export function urlType({ schemes: given = ["http", "https"], maxLength = 2048 }: UrlOptions): ValueType<UrlPieces> {
  demandTexts("schemes", given);
  demand(given.length > 0, "at least one scheme", 0);
  for (const scheme of given) demand(SCHEME.test(scheme), 'a scheme such as "https"', scheme);
  const schemes = given.map((scheme) => scheme.toLowerCase());

  function read(text: string): UrlPieces | Fault {
    const written = text.slice(0, Math.max(text.indexOf("://"), 0));
    if (!SCHEME.test(written)) return malformedUrl(`it must start like ${quote(`${schemes.at(-1)}://`)}`);
    const scheme = written.toLowerCase();
    if (schemes.includes(scheme)) return splitUrl(scheme, text.slice(scheme.length + "://".length));
    return expected("INVALID_URL", `a URL with the scheme ${quoteList(schemes, "or")}`, {
      context: { schemes },
      got: () => quote(scheme),
      hint: () => "set schemes to allow it",
    });
  }

  const inAnyCase = schemes.join("|").replace(/[a-z+.]/g, (sign) => `[${sign}${sign.toUpperCase()}]`);
  const input = { type: "string", format: "uri", pattern: `^(${inAnyCase})://`, maxLength };
  return { ...limitedType("url", maxLength, read), params: { schemes, maxLength }, json: { input } };
}
