import { type Maybe, success } from "../core/maybe.ts";
import { stateParser } from "./json_schema.ts";
import { STRING } from "./string.ts";
import { parseAs, type ParserOptions } from "./value_type.ts";

/** Trims text, which may be blank. Anything else fails. */
export function parseString(input: unknown, options?: ParserOptions): Maybe<string> {
  return typeof input === "string" ? success(input.trim()) : parseAs(STRING, input, options);
}

stateParser(parseString, "string", STRING.json!);
