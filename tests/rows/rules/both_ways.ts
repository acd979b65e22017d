import assert from "node:assert/strict";

/** Reads compiled and interpreted, for rows and for a verdict alone, and asserts that all four agree. */
export async function readBothWays(parser, source, options = {}) {
  const result = await parser.read(source, options);
  assert.deepEqual(await parser.read(source, { ...options, compile: false }), result);
  for (const compile of [true, false]) {
    assert.deepEqual(await parser.check(source, { ...options, compile }), result.report);
  }
  return result;
}

/** Each issue as `line column CODE`. */
export async function issuesOf(parser, source, options = {}) {
  const { report } = await readBothWays(parser, source, options);
  return report.issues.map(({ line, path, code }) => [line, ...path, code].join(" "));
}
