import { expected } from "../core/fault.ts";
import type { Maybe } from "../core/maybe.ts";
import { stateParser } from "./json_schema.ts";
import { limitedType, type LimitOptions, MAX_TEXT_LENGTH } from "./limited_type.ts";
import { parseAs, type ValueType } from "./value_type.ts";

const FLAW = /[^a-z\d-]|^-|--|-$/;

const MALFORMED = /* @__PURE__ */ expected("INVALID_SLUG", "a slug", {
  hint: () => "use a to z and digits, with single hyphens between them",
});

function slugType(maxLength = MAX_TEXT_LENGTH): ValueType<string> {
  return limitedType("slug", maxLength, (text) => FLAW.test(text) ? MALFORMED : text);
}

const PLAIN_SLUG = /* @__PURE__ */ slugType();

/** Reads words of lower-case ASCII letters and digits joined by single hyphens, such as `blog-post-123`. */
export function parseSlug(input: unknown, options?: LimitOptions): Maybe<string> {
  return parseAs(options ? slugType(options.maxLength) : PLAIN_SLUG, input, options, ["maxLength"]);
}

stateParser(parseSlug, "slug", { input: { type: "string", pattern: "^[a-z\\d]+(-[a-z\\d]+)*$" } });
