// Takes a URL apart as RFC 3986 does. `URL` repairs and reinterprets bad text, so it only sees a sound host.
import { expected, type Fault } from "../../core/fault.ts";
import { quote } from "../../core/quote.ts";
import { asciiDomain, platformHost } from "./host.ts";
import { ipv4Octets, ipv6Groups } from "./ip_syntax.ts";
import { around } from "./url_tail.ts";

/** The pieces of a sound URL, as they are written but for the scheme and the host. */
export type UrlPieces = readonly [
  scheme: string,
  userinfo: string,
  host: string,
  port: number | null,
  path: string,
  query: string,
  fragment: string,
];

const NEEDS_ENCODING = /[\\"<>`\p{Cc}\p{Cf}\p{Cs}\p{Z}]/u;
/** RFC 3986 bars these everywhere, but browsers send them as they are in a query or a fragment. */
const NEEDS_ENCODING_BEFORE_QUERY = /[[\]{}|^]/;
const STRAY_PERCENT = /%(?![\da-f]{2})/i;
const HOST_AND_PORT = /^(\[[\da-f:.]+\]|[^:]*)(?::(\d{1,5}))?$/i;

export function malformedUrl(hint: string): Fault {
  return expected("INVALID_URL", "a URL", { got: (text) => quote(withoutPassword(String(text))), hint: () => hint });
}

/** Errs towards hiding too much, since in a malformed URL it is not clear where the password ends. */
function withoutPassword(text: string): string {
  const colon = text.indexOf(":", text.indexOf(":/") + 1);
  const at = text.lastIndexOf("@");
  return colon >= 0 && colon < at ? `${text.slice(0, colon)}:***${text.slice(at)}` : text;
}

function canonicalHost(host: string): string | undefined {
  if (host.startsWith("[") && host.endsWith("]")) {
    const groups = ipv6Groups(host.slice(1, -1));
    return groups && platformHost(`[${groups.map((group) => group.toString(16)).join(":")}]`);
  }
  if (ipv4Octets(host) !== undefined) return host;
  const root = host.endsWith(".") ? "." : "";
  return asciiDomain(host.slice(0, host.length - root.length))?.concat(root);
}

/** Reads what follows `scheme://`. */
export function splitUrl(scheme: string, text: string): UrlPieces | Fault {
  const [resource, fragment = ""] = around(text, "#");
  const [location, query = ""] = around(resource, "?");
  const [authority] = around(location, "/");
  const path = location.slice(authority.length);
  const userinfo = authority.slice(0, Math.max(authority.lastIndexOf("@"), 0));
  const unsafe = NEEDS_ENCODING.exec(text) ?? NEEDS_ENCODING_BEFORE_QUERY.exec(userinfo + path) ?? /@/.exec(userinfo);
  if (unsafe !== null) return malformedUrl(`${quote(unsafe[0])} must be percent-encoded`);
  if (STRAY_PERCENT.test(text)) return malformedUrl('a "%" needs two hex digits after it');
  if (fragment.includes("#")) return malformedUrl('a second "#" must be percent-encoded');

  const [, hostText, portText] = HOST_AND_PORT.exec(authority.slice(authority.lastIndexOf("@") + 1)) ?? [];
  const port = portText === undefined ? null : Number(portText);
  if (hostText === undefined || (port ?? 0) > 0xffff) return malformedUrl("a port is a number from 0 to 65535");
  const host = scheme === "file" && authority === "" && path !== "" ? "" : canonicalHost(hostText);
  if (host === undefined) return malformedUrl("its host must be a domain name, or an IP address in the usual form");

  try {
    decodeURIComponent(`${userinfo}?${query}`);
  } catch {
    return malformedUrl("the escapes in its query or credentials are not UTF-8");
  }
  return [scheme, userinfo, host, port, path, query, fragment];
}
