import { expected, type Fault } from "../../core/fault.ts";
import { MAX_COLUMNS } from "../options.ts";
import { TOO_MANY_COLUMNS } from "./delimited_cells.ts";
import { MALFORMED, readJsonValue } from "./json_values.ts";
import { RawRecord } from "./raw_record.ts";

const NOT_AN_OBJECT = /* @__PURE__ */ expected("INVALID_TYPE", "a JSON object", { context: { type: "jsonObject" } });
const CUT_OFF = /* @__PURE__ */ expected("INVALID_JSON", "a whole JSON object", {
  context: { type: "object", reason: "cutOff" },
  hint: () => "it lacks a bracket or a quote, or else goes on past its line in a file of JSON Lines",
});
const NOT_JSON = /* @__PURE__ */ expected("INVALID_JSON", "valid JSON", { hint: (rest) => causeOf(String(rest)) });

/** `rest` is the record from where it stops being JSON. */
function causeOf(rest: string): string | undefined {
  if (/^(?:NaN|-?Infinity|undefined|None)\b/.test(rest)) return "JSON has no such value, so write null";
  if (/^(?:True|False)\b/.test(rest)) return "write true and false in lower case";
  if (rest.startsWith("'")) return "JSON takes only double quotes";
  if (rest === "}") return "the object ends where more must follow, as after a comma";
  if (rest === ",") return "put the objects in one array, or remove the comma after each";
  return /^(?:\/\/|#)/.test(rest)
    ? "JSON has no comments, but between JSON Lines the comment option skips them"
    : undefined;
}

/** The members of one JSON object. */
export interface JsonMembers {
  readonly keys: string[];
  /** The text before each value, and after the last one. */
  readonly gaps: string[];
  /** Slot n holds the value of key n. */
  readonly cells: RawRecord;
}

/** Takes the record apart as a JSON object. Gives undefined, and rejects the record, if it is none. */
export function readJsonMembers(record: RawRecord): JsonMembers | undefined {
  const { text, start, end } = record;
  const members: JsonMembers = { keys: [], gaps: [], cells: new RawRecord() };
  const { keys, gaps, cells } = members;
  cells.begin(text, start, end, record.line);
  let at = start;

  function peek(): string {
    while (at < end && " \t\n\r".includes(text[at]!)) at++;
    return at < end ? text[at]! : "";
  }
  function take(sign: string): boolean {
    if (peek() !== sign) return false;
    at++;
    return true;
  }
  function takeValue(): boolean {
    const after = readJsonValue(cells, gaps.length, at);
    if (after !== MALFORMED) at = after;
    return after !== MALFORMED;
  }
  function broken(fault: Fault = at >= end ? CUT_OFF : NOT_JSON): undefined {
    const from = at >= end ? start : at;
    record.setSpan(0, from, end);
    record.reject(fault, null, 0);
  }

  if (!take("{")) {
    const isJson = takeValue() && peek() === "";
    at = start;
    return broken(isJson ? NOT_AN_OBJECT : NOT_JSON);
  }
  let gapStart = start;
  if (!take("}")) {
    do {
      if (keys.length === MAX_COLUMNS) {
        record.reject(TOO_MANY_COLUMNS);
        return undefined;
      }
      if (peek() !== '"' || !takeValue()) return broken();
      keys.push(cells.exactCell(gaps.length) as string);
      if (!take(":") || peek() === "") return broken();
      const gap = text.slice(gapStart, at);
      if (!takeValue()) return broken();
      gaps.push(gap);
      gapStart = at;
    } while (take(","));
    if (!take("}")) return broken();
  }
  if (peek() !== "") return broken();
  gaps.push(text.slice(gapStart, end));
  return members;
}
