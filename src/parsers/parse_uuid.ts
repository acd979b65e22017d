import type { Maybe } from "../core/maybe.ts";
import { stateParser } from "./json_schema.ts";
import { type UuidOptions, uuidType } from "./uuid.ts";
import { parseAs, type ParserOptions } from "./value_type.ts";

const ANY_UUID = /* @__PURE__ */ uuidType({});

/** Reads a UUID of 8-4-4-4-12 hex digits, and gives it in lower case. */
export function parseUuid(input: unknown, options?: UuidOptions & ParserOptions): Maybe<string> {
  return parseAs(options ? uuidType(options) : ANY_UUID, input, options, ["version"]);
}

stateParser(parseUuid, "uuid", ANY_UUID.json!);
