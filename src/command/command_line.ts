import { BooleanParser, Field, IntegerParser, type Maybe, parsers, success, types } from "../../mod.ts";
import type { ProfileOptions } from "../../mod.ts";
import { Flags } from "../host/cli.ts";
import { type Gates, parseRejectedLimit } from "./gates.ts";
import { STANDARD_STREAM } from "./inputs.ts";
import { Refusal } from "./refusal.ts";

export interface CheckRequest {
  readonly command: "check";
  readonly files: readonly string[];
  readonly schema?: string;
  readonly sheet?: string;
  readonly json: boolean;
  readonly reporter: "text" | "github" | "junit";
  readonly outputs: { readonly [Name in "valid" | "rejects" | "passed" | "failed" | "html"]?: string };
  readonly escapeFormulas: boolean;
  readonly gates: Gates;
  readonly options: ProfileOptions;
}

export interface InferRequest {
  readonly command: "infer";
  readonly file: string;
  readonly sheet?: string;
  readonly tableSchema: boolean;
  readonly options: ProfileOptions;
}

export type Request = CheckRequest | InferRequest | { readonly command: "help" | "version" };

const DELIMITER_NAMES = new Map([["tab", "\t"], ["space", " "]]);

/** Paths and marks are taken as typed: a space at either end may be meant. */
const verbatim = (text: unknown): Maybe<string> => success(text as string);
const optional = <T>(convert: (text: string) => T) =>
  Field((text: unknown) => verbatim(text).map(convert), { required: false });
const text = optional((text) => text);
const count = IntegerParser().minValue(0);
const width = IntegerParser().notNull().minValue(1).build();
const oneOf = <const T extends string>(...choices: T[]) => Field(types.literal(...choices), { required: false });

/** How a file is written. Each has the name of its option. */
const DIALECT_FLAGS = {
  format: oneOf("delimited", "fixed-width", "json"),
  delimiter: optional((text) => DELIMITER_NAMES.get(text) ?? text.replaceAll("\\t", "\t")),
  quote: optional((text) => text !== "none" && text !== "false" && text),
  escape: text,
  dump: BooleanParser(),
  excelText: BooleanParser(),
  recordPath: text,
  recordLength: IntegerParser().minValue(1),
  comment: text,
  encoding: text,
  skipLines: count,
  footerLines: count,
  footerStart: text,
  unitsRow: BooleanParser(),
  header: BooleanParser(),
  widths: Field((text: unknown) => parsers.parseList(text, { element: width }), { required: false }),
  widthUnit: oneOf("characters", "bytes"),
  shortRows: oneOf("reject", "pad"),
  longRows: oneOf("reject", "truncate"),
  keepEmptyText: BooleanParser(),
  nullValues: Field((text: unknown) => parsers.parseList(text), { required: false }),
  negative: oneOf("minus", "unicode-minus", "trailing-minus", "parentheses", "CR", "DR"),
  twoDigitYearStart: IntegerParser(),
  maxRecordLength: IntegerParser().minValue(1),
  detect: BooleanParser(),
  compile: BooleanParser(),
};

export const CHECK_FLAGS = Flags({
  file: Field(types.array(verbatim), { required: false }),
  schema: text,
  sheet: text,
  json: BooleanParser().notNull(false),
  reporter: oneOf("text", "github", "junit"),
  valid: text,
  rejects: text,
  passed: text,
  failed: text,
  html: text,
  escapeFormulas: BooleanParser().notNull(true),
  maxRejected: Field(parseRejectedLimit, { required: false }),
  maxWarnings: count,
  minRows: count,
  stopOnError: count,
  maxIssues: count,
  hints: BooleanParser(),
  extraColumns: oneOf("ignore", "reject"),
  ...DIALECT_FLAGS,
}, { positionals: ["file"] });

export const INFER_FLAGS = Flags({
  file: text,
  sheet: text,
  strict: BooleanParser(),
  tableSchema: BooleanParser().notNull(false),
  ...DIALECT_FLAGS,
}, { positionals: ["file"] });

export function readCommandLine(args: readonly string[]): Request {
  const [command, ...rest] = args;
  const flags = args.includes("--") ? args.slice(0, args.indexOf("--")) : args;
  if (command === "help" || flags.includes("--help") || flags.includes("-h")) return { command: "help" };
  if (flags.includes("--version") || flags.includes("-V")) return { command: "version" };
  if (command === "check") return checkRequest(rest);
  if (command === "infer") {
    const { file, sheet, tableSchema, ...options } = accepted(INFER_FLAGS.parse(rest));
    if (file === null) throw misuse("Expected a file to infer a schema from, or - for standard input");
    return { command, file, ...withoutUnset({ sheet }), tableSchema, options: withoutUnset(options) };
  }
  const got = command === undefined ? "nothing" : JSON.stringify(command);
  throw misuse(`Expected the command "check" or "infer", got ${got}`);
}

function checkRequest(args: readonly string[]): CheckRequest {
  const { file, schema, sheet, json, reporter, escapeFormulas, ...flags } = accepted(CHECK_FLAGS.parse(args));
  const { valid, rejects, passed, failed, html, maxRejected, maxWarnings, minRows, ...options } = flags;
  if (!file?.length) throw misuse("Expected a file to check, or - for standard input");
  if (schema !== null && options.widths !== null) throw misuse("--widths: Expected no --schema, which has its own");
  if (json && reporter !== null) throw misuse("Expected --json or --reporter, got both");
  if (html === STANDARD_STREAM || html === "") throw misuse("--html: Expected the name of a file");
  if (passed === "" || failed === "") throw misuse(`--${passed === "" ? "passed" : "failed"}: Expected a file, or -`);
  return {
    command: "check",
    files: file,
    ...withoutUnset({ schema, sheet }),
    json,
    reporter: reporter ?? "text",
    outputs: withoutUnset({ valid, rejects, passed, failed, html }),
    escapeFormulas,
    gates: withoutUnset({ maxRejected, maxWarnings, minRows }),
    options: withoutUnset(options),
  };
}

function accepted<T>(flags: Maybe<T>): T {
  if (!flags.ok) throw misuse(flags.error);
  return flags.value;
}

function misuse(message: string): Refusal {
  return new Refusal(`${message} (see tamis --help)`);
}

/** A flag that was not given leaves the schema's own option in force. */
function withoutUnset<T extends object>(flags: T): { [Name in keyof T]?: NonNullable<T[Name]> } {
  return Object.fromEntries(Object.entries(flags).filter(([, value]) => value !== null)) as never;
}
