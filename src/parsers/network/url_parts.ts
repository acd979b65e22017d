import { structured } from "../../core/structured.ts";
import type { UrlPieces } from "./url_syntax.ts";
import { around, decodeQuery, toAscii, withoutDotSegments } from "./url_tail.ts";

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

export function urlParts([scheme, userinfo, host, port, path, query, fragment]: UrlPieces): UrlParts {
  const [username, password] = userinfo === "" ? [] : around(userinfo, ":");
  const parts = {
    scheme,
    username: username === undefined ? null : decodeURIComponent(username),
    password: password === undefined ? null : decodeURIComponent(password),
    host: host.startsWith("[") ? host.slice(1, -1) : host,
    port,
    path: toAscii(withoutDotSegments(path)),
    query: decodeQuery(query),
    fragment: toAscii(fragment),
  };
  return structured(parts, joinUrl([scheme, userinfo, host, port, parts.path, query, fragment]));
}

function joinUrl([scheme, userinfo, host, port, path, query, fragment]: UrlPieces): string {
  const origin = `${scheme}://${userinfo && `${userinfo}@`}${host}${port === null ? "" : `:${port}`}`;
  return toAscii(origin + path + (query && `?${query}`) + (fragment && `#${fragment}`));
}

/** A URL that has these parts. */
export function spellUrl({ scheme, username, password, host, port, path, query, fragment }: UrlParts): string {
  const userinfo = [username, password].filter((part) => part !== null).map(encodeURIComponent).join(":");
  // Signs that a query may hold stay as they are, so that the URL does not outgrow its limit.
  const encode = (text: string): string => text.replace(/[^\w.~!$'()*,;:@/?[\]{}|^-]+/g, encodeURIComponent);
  const pairs = Object.entries(query).flatMap(([key, values]) =>
    [values].flat().map((value) => `${encode(key)}=${encode(value)}`)
  );
  return joinUrl([scheme, userinfo, host.includes(":") ? `[${host}]` : host, port, path, pairs.join("&"), fragment]);
}
