import { expected, type Fault } from "../core/fault.ts";
import { type Maybe, success } from "../core/maybe.ts";
import { parseAs, type ParserOptions, type ValueType } from "./value_type.ts";

const NOT_TEXT = /* @__PURE__ */ expected("INVALID_TYPE", "text");

export const STRING: ValueType<string> = {
  name: "string",
  params: {},
  read: (text, start, end): string => text.slice(start, end),
  form: { kind: "text" },
  admit: (): Fault => NOT_TEXT,
};

/** Trims text, which may be blank. Anything else fails. */
export function parseString(input: unknown, options?: ParserOptions): Maybe<string> {
  return typeof input === "string" ? success(input.trim()) : parseAs(STRING, input, options);
}
