import assert from "node:assert/strict";
import fc from "fast-check";

/** The code of the first issue, or "ok". */
export function codeOf(result) {
  return result.ok ? "ok" : result.issues[0].code;
}

export function assertAllFail(parse, code, inputs) {
  for (const input of inputs) assert.equal(codeOf(parse(input)), code, `for ${JSON.stringify(input)}`);
}

/** Checks a property on the same cases in every run. */
export function holds(arbitrary, property, numRuns = 300) {
  fc.assert(fc.property(arbitrary, property), { seed: 20240229, numRuns });
}

/** Short text made of these pieces. */
export function textOf(pieces, maxLength = 12) {
  return fc.array(fc.constantFrom(...pieces), { minLength: 1, maxLength, size: "max" }).map((list) => list.join(""));
}
