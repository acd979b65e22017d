// The path, query and fragment of a URL. `URL` is of no use here: runtimes resolve some paths differently, and
// `URLSearchParams` puts U+FFFD for bytes that are not UTF-8.

/** The text on each side of the first mark. */
export function around(text: string, mark: string): [string, string | undefined] {
  const at = text.indexOf(mark);
  return at < 0 ? [text, undefined] : [text.slice(0, at), text.slice(at + 1)];
}

/** Percent-encodes what is not ASCII. The text must hold no lone surrogate. */
export function toAscii(text: string): string {
  return text.replace(/[^ -~]+/g, encodeURIComponent);
}

/** Resolves `.` and `..` in a path that is empty or starts with a slash, as RFC 3986 does. */
export function withoutDotSegments(path: string): string {
  const segments = path.split("/").slice(1);
  const kept: string[] = [];
  for (const [index, segment] of segments.entries()) {
    const plain = segment.replace(/%2e/gi, ".");
    if (plain === "..") kept.pop();
    if (plain !== "." && plain !== "..") kept.push(`/${segment}`);
    else if (index === segments.length - 1) kept.push("/");
  }
  return kept.join("");
}

/** Throws a URIError if the escapes are not UTF-8. */
export function decodeQuery(query: string): Record<string, string | string[]> {
  const values = new Map<string, string[]>();
  for (const pair of query.replaceAll("+", " ").split("&")) {
    if (pair === "") continue;
    const [key, value] = around(pair, "=").map((part) => decodeURIComponent(part ?? "")) as [string, string];
    if (values.get(key)?.push(value) === undefined) values.set(key, [value]);
  }
  return Object.fromEntries([...values].map(([key, list]) => [key, list.length > 1 ? list : list[0]!]));
}
