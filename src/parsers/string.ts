import { expected, type Fault } from "../core/fault.ts";
import { TEXT } from "./json_schema.ts";
import type { ValueType } from "./value_type.ts";

const NOT_TEXT = /* @__PURE__ */ expected("INVALID_TYPE", "text", { context: { type: "string" } });

export const STRING: ValueType<string> = {
  name: "string",
  params: {},
  read: (text, start, end): string => text.slice(start, end),
  form: { kind: "text" },
  json: { input: TEXT },
  admit: (): Fault => NOT_TEXT,
};
