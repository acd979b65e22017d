import { conversion } from "../core/definition.ts";
import type { Message } from "../core/issue.ts";
import { demand, demandKnownOptions } from "../core/options.ts";
import { formatCheck } from "../parsers/format_check.ts";
import { EMAIL } from "../parsers/network/email.ts";
import { type UrlOptions, urlType } from "../parsers/network/url.ts";
import { STRING } from "../parsers/string.ts";
import { type UuidOptions, uuidType } from "../parsers/uuid.ts";
import { lengthCheck } from "../validators/length.ts";
import { patternCheck } from "../validators/pattern.ts";
import { attachField, withStep } from "./builder_state.ts";
import type { BuilderFamily, InitialTraits } from "./builder_types.ts";
import { type BuilderOptions, defineField } from "./field_options.ts";
import { OrderedBuilder } from "./ordered_builder.ts";

/** The family of {@linkcode StringParser}. */
export interface StringFamily extends BuilderFamily {
  /** Its values. */
  base: string;
  /** Nothing else stands for one. */
  literal: never;
  /** Its builder. */
  builder: StringBuilder<this["value"], this["traits"]>;
}

const CASES = {
  upper: (text: string): string => text.toUpperCase(),
  lower: (text: string): string => text.toLowerCase(),
  sentence: (text: string): string => text.toLowerCase().replace(/\S/u, (first) => first.toUpperCase()),
};

/** What {@linkcode StringParser} gives. */
export class StringBuilder<T = string, Traits = "nullable"> extends OrderedBuilder<T, Traits, StringFamily> {
  /** Refuses text in which the pattern is not found, with `PATTERN_MISMATCH`. Anchor it to match the whole text. */
  regexMatch(pattern: RegExp | string, message?: Message<T>): this {
    return withStep(this, patternCheck(pattern, message));
  }

  /** Refuses text of fewer code points, with `TOO_SHORT`. */
  minLength(minLength: number, message?: Message<T>): this {
    return withStep(this, lengthCheck({ minLength }, message));
  }

  /** Refuses text of more code points, with `TOO_LONG`. */
  maxLength(maxLength: number, message?: Message<T>): this {
    return withStep(this, lengthCheck({ maxLength }, message));
  }

  /** Refuses what `parsers.parseEmail` does, with `INVALID_EMAIL`. The text stays as it is. */
  email(message?: Message<T>): this {
    return withStep(this, formatCheck(EMAIL, message));
  }

  /** Refuses what `parsers.parseUrl` does, with `INVALID_URL`. The text stays as it is. */
  url(message?: Message<T>): this;
  /** The same, for other schemes or another length limit. */
  url(options: UrlOptions, message?: Message<T>): this;
  /** Refuses text that is no URL. */
  url(first: UrlOptions | Message<T> = {}, message?: Message<T>): this {
    if (typeof first === "string" || typeof first === "function") return this.url({}, first);
    demandKnownOptions(first, ["schemes", "maxLength"]);
    return withStep(this, formatCheck(urlType(first), message));
  }

  /** Refuses what `parsers.parseUuid` does, with `INVALID_UUID`. The text stays as it is. */
  uuid(message?: Message<T>): this;
  /** The same, for one version only. */
  uuid(options: UuidOptions, message?: Message<T>): this;
  /** Refuses text that is no UUID. */
  uuid(first: UuidOptions | Message<T> = {}, message?: Message<T>): this {
    if (typeof first === "string" || typeof first === "function") return this.uuid({}, first);
    demandKnownOptions(first, ["version"]);
    return withStep(this, formatCheck(uuidType(first), message));
  }

  /** Changes the case, the same in every locale. `"sentence"` gives one capital, at the start. */
  changeCase(to: "upper" | "lower" | "sentence"): StringBuilder<string, Exclude<Traits, "text">> {
    demand(Object.hasOwn(CASES, to), '"upper", "lower" or "sentence"', to);
    const change = CASES[to];
    return withStep(this, conversion("changeCase", { to }, (value) => change(value as string)));
  }
}

/**
 * Builds a parser of text.
 *
 * @example
 * ```ts
 * import assert from "node:assert/strict";
 * import { StringParser } from "@tamis/tamis";
 *
 * const code = StringParser().notNull().regexMatch(/^DEMO_/).build();
 * assert.equal(code(" DEMO_1 ").unwrap(), "DEMO_1");
 * assert.equal(code("").issues?.[0]?.code, "REQUIRED");
 * ```
 */
export function StringParser<Enforce extends boolean = true, Optional extends boolean = false>(
  options: BuilderOptions<Enforce, Optional> = {},
): StringBuilder<string, InitialTraits<Enforce, Optional>> {
  return attachField(new StringBuilder(), defineField(STRING, options));
}
