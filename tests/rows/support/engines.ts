import assert from "node:assert/strict";
import { test } from "node:test";
import { RowParser } from "@tamis/tamis";

/** Runs the body, and counts the functions made from source text and the calls of what those gave. */
export async function watchingGeneratedCode(body) {
  const seen = { made: 0, calls: 0 };
  const counted = (made) => new Proxy(made, { apply: (...call) => (seen.calls++, Reflect.apply(...call)) });
  function make(target, args) {
    seen.made++;
    const factory = Reflect.construct(target, args);
    return (...passed) => counted(factory(...passed));
  }
  const original = globalThis.Function;
  globalThis.Function = new Proxy(original, { construct: make, apply: (target, _, args) => make(target, args) });
  try {
    await body();
  } finally {
    globalThis.Function = original;
  }
  return seen;
}

/** Registers the test once with generated code allowed, and once without. The body gets a RowParser to match. */
export function rowTest(name: string, body: (parser: typeof RowParser) => unknown) {
  for (const compile of [true, false]) {
    test(`${name} (${compile ? "compiled" : "interpreted"})`, async () => {
      const seen = await watchingGeneratedCode(() =>
        body((columns, options) => RowParser(columns, compile ? options : { ...options, compile }))
      );
      if (!compile) assert.deepEqual(seen, { made: 0, calls: 0 });
    });
  }
}
