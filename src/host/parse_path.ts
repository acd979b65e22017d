import { homedir } from "node:os";
import { resolve, sep } from "node:path";
import { expected, type Fault } from "../core/fault.ts";
import type { Maybe } from "../core/maybe.ts";
import { parseAs, type ParserOptions, tooLong, type ValueType } from "../parsers/value_type.ts";
import { hostFault } from "./host_fault.ts";

/** The options of {@linkcode parsePath}. */
export interface PathOptions extends ParserOptions {
  /** Replaces a leading `~` with the home directory. Deno needs `--allow-sys=homedir` for it. */
  expandUser?: boolean | undefined;
  /** Makes the path absolute, and removes `.` and `..` from it. It follows no symbolic link. */
  resolve?: boolean | undefined;
}

const MAX_PATH_LENGTH = 4096;
const PATH_TOO_LONG = /* @__PURE__ */ tooLong(MAX_PATH_LENGTH);
const HAS_NUL = /* @__PURE__ */ expected("INVALID_FORMAT", "a path", {
  context: { type: "path", reason: "nul" },
  hint: () => "no path holds a NUL character",
  undecided: true,
});
const OTHER_USER = /* @__PURE__ */ expected("INVALID_FORMAT", "a path", {
  context: { type: "path", reason: "tilde" },
  hint: () => 'only "~" alone is expanded, so write the directory out',
});

export const NOT_A_PATH: Fault = /* @__PURE__ */ expected("INVALID_TYPE", "a path", { context: { type: "path" } });

/** Why no system would take the text for a path. */
export function malformedPath(path: string): Fault | undefined {
  return path.length > MAX_PATH_LENGTH ? PATH_TOO_LONG : path.includes("\0") ? HAS_NUL : undefined;
}

function readPath(path: string, options: PathOptions): string | Fault {
  const malformed = malformedPath(path);
  if (malformed !== undefined) return malformed;
  try {
    if (options.expandUser && path.startsWith("~")) {
      if (path.length > 1 && path[1] !== "/" && path[1] !== sep) return OTHER_USER;
      path = homedir() + path.slice(1);
    }
    return options.resolve ? resolve(path) : path;
  } catch (error) {
    return hostFault(error);
  }
}

/**
 * Reads a path, which need not exist. Without options it is only trimmed.
 *
 * @example
 * ```ts
 * import assert from "node:assert/strict";
 * import { isDir, parsePath } from "@tamis/tamis/fs";
 *
 * assert.ok(parsePath(".", { resolve: true }).bind(isDir()).ok);
 * ```
 */
export function parsePath(input: unknown, options: PathOptions = {}): Maybe<string> {
  const type: ValueType<string> = {
    name: "path",
    params: {},
    read: (text, start, end) => readPath(text.slice(start, end), options),
    admit: () => NOT_A_PATH,
  };
  return parseAs(type, input, options, ["expandUser", "resolve"]);
}
