import { basename } from "node:path";
import { check } from "../core/definition.ts";
import { expected } from "../core/fault.ts";
import type { Message } from "../core/issue.ts";
import { demand, demandTexts } from "../core/options.ts";
import { quoteList } from "../core/quote.ts";
import { toValidator, type Validator } from "../validators/validator.ts";
import { NOT_A_PATH } from "./parse_path.ts";

/**
 * Refuses a name that has none of the extensions, in any case, with `WRONG_EXTENSION`. It reads no file.
 *
 * @example
 * ```ts
 * import assert from "node:assert/strict";
 * import { hasExtension } from "@tamis/tamis/fs";
 *
 * assert.ok(hasExtension([".zip", ".tar.gz"])("backup.TAR.GZ").ok);
 * ```
 */
export function hasExtension(extensions: string | readonly string[], message?: Message<string>): Validator<string> {
  const given = [extensions].flat();
  demandTexts("the extensions", given);
  demand(given.length > 0, "at least one extension", 0);
  for (const extension of given) {
    demand(/^\.?[^./\\][^/\\]*$/.test(extension), 'an extension such as ".csv"', extension);
  }
  demand(
    typeof message !== "string" || !/^\.\S*$/.test(message),
    "a message: put several extensions in a list",
    message,
  );

  const context = { extensions: given.map((extension) => extension.startsWith(".") ? extension : `.${extension}`) };
  const endings = context.extensions.map((extension) => extension.toLowerCase());
  const list = quoteList(context.extensions, "or");
  const wrong = expected("WRONG_EXTENSION", `a name that ends in ${list}`, {
    context,
    hint: (path) =>
      endings.includes(basename(path as string).toLowerCase())
        ? "a name that only starts with a dot has no extension, so test it with matchesRegex"
        : undefined,
  });
  const rule = check("hasExtension", context, (path) => {
    if (typeof path !== "string") return NOT_A_PATH.withMessage(message);
    const name = basename(path).toLowerCase();
    // ".env" is a name with no extension.
    return endings.some((ending) => name.endsWith(ending) && name !== ending) ? undefined : wrong.withMessage(message);
  });
  return toValidator(rule, `a name that does not end in ${list}`);
}
