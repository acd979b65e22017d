import assert from "node:assert/strict";

/** Plain data that deepEqual can judge on every runtime: Temporal and Decimal values become their text. */
export function plain(value) {
  if (typeof value !== "object" || value === null) return value;
  if (Array.isArray(value)) return value.map(plain);
  if (value[Symbol.toStringTag] !== undefined) return String(value);
  return Object.fromEntries(Object.entries(value).map(([key, member]) => [key, plain(member)]));
}

/** Everything that `stream` gives. */
export async function streamed(parser, source, options?) {
  const stream = parser.stream(source, options);
  const results = [];
  for await (const result of stream) results.push(plain(result));
  return { results, report: stream.report };
}

/** Everything that `parse` gives. */
export function parsed(parser, input, options?) {
  const iterator = parser.parse(input, options);
  return { results: [...iterator].map(plain), report: iterator.report };
}

/** For each result, the row's values or else `line:code` of each issue. */
export function outline(parser, input, options?) {
  return parsed(parser, input, options).results.map(({ ok, value, issues }) =>
    ok ? Object.values(value) : issues.map(({ line, code }) => `${line}:${code}`).join(" ")
  );
}

/** The message of the first issue. */
export function firstMessage(parser, input, options?): string {
  const [issue] = parsed(parser, input, options).report.issues;
  assert.ok(issue, "Expected an issue");
  return issue.message;
}

/** The messages of the notes, by code. */
export function notesOf(parser, input, options?): Record<string, string> {
  return Object.fromEntries(parsed(parser, input, options).report.notes.map(({ code, message }) => [code, message]));
}
