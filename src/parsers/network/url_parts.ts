// Takes a URL apart as RFC 3986 does. `URL` repairs and reinterprets bad text, so it only sees parts known to be sound.
import { expected, type Fault } from "../../core/fault.ts";
import { quote } from "../../core/quote.ts";
import { structured } from "../structured.ts";
import { asciiDomain, platformHost } from "./host.ts";
import { ipv4Octets, ipv6Groups } from "./ip_syntax.ts";

/** The parts of an absolute URL. */
export interface UrlParts {
  /** In lower case, without the colon. */
  readonly scheme: string;
  /** Decoded, or null if there is none. */
  readonly username: string | null;
  /** Decoded, or null if there is none. */
  readonly password: string | null;
  /** A name in lower-case ASCII, or an IP address without brackets. */
  readonly host: string;
  /** Null unless it is written. */
  readonly port: number | null;
  /** Percent-encoded, with `.` and `..` resolved. Empty if there is none. */
  readonly path: string;
  /** The decoded parameters. A key that is repeated has all its values, in order. */
  readonly query: Readonly<Record<string, string | readonly string[]>>;
  /** Percent-encoded, without the `#`. Empty if there is none. */
  readonly fragment: string;
  /** The whole URL, with its password if it has one. */
  toString(): string;
}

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

/** The text on each side of the first mark. */
function around(text: string, mark: string): [string, string | undefined] {
  const at = text.indexOf(mark);
  return at < 0 ? [text, undefined] : [text.slice(0, at), text.slice(at + 1)];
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

/** Unlike `URLSearchParams`, this throws on bytes that are not UTF-8, where that would put U+FFFD. */
function decodeQuery(search: string): UrlParts["query"] {
  const values = new Map<string, string[]>();
  for (const pair of search.replaceAll("+", " ").split("&")) {
    if (pair === "") continue;
    const [key, value] = around(pair, "=").map((part) => decodeURIComponent(part ?? "")) as [string, string];
    if (values.get(key)?.push(value) === undefined) values.set(key, [value]);
  }
  return Object.fromEntries([...values].map(([key, list]) => [key, list.length > 1 ? list : list[0]!]));
}

/** Reads what follows `scheme://`. */
export function readUrlParts(scheme: string, text: string): UrlParts | Fault {
  const authority = text.slice(0, text.search(/[/?#]|$/));
  const rest = text.slice(authority.length);
  const path = rest.slice(0, rest.search(/[?#]|$/));
  const userinfo = authority.slice(0, Math.max(authority.lastIndexOf("@"), 0));
  const unsafe = NEEDS_ENCODING.exec(text) ?? NEEDS_ENCODING_BEFORE_QUERY.exec(userinfo + path) ?? /@/.exec(userinfo);
  if (unsafe !== null) return malformedUrl(`${quote(unsafe[0])} must be percent-encoded`);
  if (STRAY_PERCENT.test(text)) return malformedUrl('a "%" needs two hex digits after it');
  if (rest.slice(rest.indexOf("#") + 1).includes("#")) return malformedUrl('a second "#" must be percent-encoded');

  const [, hostText, portText] = HOST_AND_PORT.exec(authority.slice(authority.lastIndexOf("@") + 1)) ?? [];
  const port = portText === undefined ? null : Number(portText);
  if (hostText === undefined || (port ?? 0) > 0xffff) return malformedUrl("a port is a number from 0 to 65535");
  const host = scheme === "file" && authority === "" && path !== "" ? "" : canonicalHost(hostText);
  if (host === undefined) return malformedUrl("its host must be a domain name, or an IP address in the usual form");

  const { pathname, search, hash } = new URL(`http://host${rest}`);
  const [username, password] = userinfo === "" ? [] : around(userinfo, ":");
  try {
    const parts = {
      scheme,
      username: username === undefined ? null : decodeURIComponent(username),
      password: password === undefined ? null : decodeURIComponent(password),
      host: host.startsWith("[") ? host.slice(1, -1) : host,
      port,
      path: path && pathname,
      query: decodeQuery(search.slice(1)),
      fragment: hash.slice(1),
    };
    const origin = `${scheme}://${userinfo && `${userinfo}@`}${host}${port === null ? "" : `:${port}`}`;
    return structured(parts, origin + parts.path + search + hash);
  } catch {
    return malformedUrl("the escapes in its query or credentials are not UTF-8");
  }
}
