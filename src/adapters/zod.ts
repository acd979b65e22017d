import type { StepLike } from "../core/maybe.ts";
import { parserOf } from "./parser_of.ts";

/** The part of zod's transform context that {@linkcode forZod} uses. */
export interface ZodContext {
  /** Records an issue, which fails the parse. */
  addIssue(
    issue: { code: "custom"; message: string; path: (string | number)[]; params: Record<string, unknown>; fatal: true },
  ): void;
}

/**
 * Makes a callback for zod's `.transform`. Each issue becomes a `custom` one, with our code and context in `params`.
 *
 * @example
 * ```ts
 * import assert from "node:assert/strict";
 * import { z } from "zod";
 * import { parsers } from "@tamis/tamis";
 * import { forZod } from "@tamis/tamis/adapters";
 *
 * assert.equal(z.string().transform(forZod(parsers.parseInt)).parse("42"), 42);
 * ```
 */
export function forZod<Input, T>(step: StepLike<Input, T>): (input: Input, context: ZodContext) => T {
  const parse = parserOf(step);
  return (input, zod) => {
    const result = parse(input);
    if (result.ok) return result.value;
    for (const { code, message, path, context } of result.issues) {
      // Zod adds to the path in place. Without `fatal`, later refinements would meet a value that is not there.
      zod.addIssue({ code: "custom", message, path: [...path], params: { code, context }, fatal: true });
    }
    return undefined as never;
  };
}
