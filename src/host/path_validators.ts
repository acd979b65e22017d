import { lstatSync, type Stats, statSync } from "node:fs";
import { check } from "../core/definition.ts";
import type { ErrorCode } from "../core/error_code.ts";
import { expected, type Fault } from "../core/fault.ts";
import type { Context, Message } from "../core/issue.ts";
import { demandCount } from "../core/options.ts";
import { countOf, quote } from "../core/quote.ts";
import { toValidator, type Validator } from "../validators/validator.ts";
import { type Access, mayAccess } from "./access.ts";
import { errnoOf, hostFault } from "./host_fault.ts";
import { malformedPath, NOT_A_PATH } from "./parse_path.ts";

interface PathRule {
  name: string;
  params?: Context;
  /** What passes. */
  what: string;
  /** What passes the negation. */
  opposite: string;
  /** A path that is not there has no answer, so it fails the negation too. */
  needsEntry?: boolean;
  test: (stats: Stats, path: string) => Fault | undefined;
}

/** A validator of whatever the path leads to, through any links. */
function pathValidator(rule: PathRule, message: Message<string> | undefined): Validator<string> {
  const { name, params = {}, what, opposite, needsEntry = false, test } = rule;

  function faultOf(path: string): Fault | undefined {
    const missing = (hint: string): Fault =>
      expected("PATH_NOT_FOUND", what, { hint: () => hint, undecided: needsEntry });
    if (path === "") return missing("the path is empty");
    try {
      return test(statSync(path), path);
    } catch (error) {
      if (errnoOf(error) !== "ENOENT" && errnoOf(error) !== "ENOTDIR") return hostFault(error);
      return missing(isLink(path) ? "it is a link to nothing" : "it does not exist");
    }
  }

  const definition = check(name, params, (path) => {
    const fault = typeof path === "string" ? malformedPath(path) ?? faultOf(path) : NOT_A_PATH;
    return fault?.withMessage(message);
  });
  return toValidator(definition, opposite);
}

function isLink(path: string): boolean {
  try {
    return lstatSync(path).isSymbolicLink();
  } catch {
    return false;
  }
}

function wrongKind(code: ErrorCode, what: string, stats: Stats, undecided = false): Fault {
  const kind = stats.isFile() ? "a file" : stats.isDirectory() ? "a directory" : "a device, pipe or socket";
  return expected(code, what, { hint: () => `it is ${kind}`, undecided });
}

/**
 * Refuses a path that leads to nothing, with `PATH_NOT_FOUND`. Like every path validator it follows symbolic links, and
 * gives `PERMISSION_DENIED` where it may not look.
 *
 * @example
 * ```ts
 * import assert from "node:assert/strict";
 * import { exists } from "@tamis/tamis/fs";
 *
 * assert.ok(exists()(".").ok);
 * assert.ok(exists().not()("no/such/file").ok);
 * ```
 */
export function exists(message?: Message<string>): Validator<string> {
  const wording = { what: "a path that exists", opposite: "a path that does not exist" };
  return pathValidator({ name: "exists", ...wording, test: () => undefined }, message);
}

/** Refuses anything but a regular file, with `NOT_A_FILE`. */
export function isFile(message?: Message<string>): Validator<string> {
  const what = "a file";
  const test = (stats: Stats) => stats.isFile() ? undefined : wrongKind("NOT_A_FILE", what, stats);
  return pathValidator({ name: "isFile", what, opposite: "anything but a file", test }, message);
}

/** Refuses anything but a directory, with `NOT_A_DIRECTORY`. */
export function isDir(message?: Message<string>): Validator<string> {
  const what = "a directory";
  const test = (stats: Stats) => stats.isDirectory() ? undefined : wrongKind("NOT_A_DIRECTORY", what, stats);
  return pathValidator({ name: "isDir", what, opposite: "anything but a directory", test }, message);
}

function accessRule(name: string, access: Access, code: ErrorCode, adjective: string): PathRule {
  const what = `a path that is ${adjective}`;
  const refused = expected(code, what, { hint: () => `this user may not ${access} it` });
  function test(stats: Stats, path: string): Fault | undefined {
    if (access === "execute" && !stats.isFile()) return wrongKind(code, what, stats);
    return mayAccess(path, stats, access) ? undefined : refused;
  }
  return { name, what, opposite: `a path that is not ${adjective}`, test };
}

/** Refuses what this user may not read, with `NOT_READABLE`. */
export function isReadable(message?: Message<string>): Validator<string> {
  return pathValidator(accessRule("isReadable", "read", "NOT_READABLE", "readable"), message);
}

/** Refuses what this user may not write to, with `NOT_WRITABLE`. For a file still to be made, check its directory. */
export function isWritable(message?: Message<string>): Validator<string> {
  return pathValidator(accessRule("isWritable", "write", "NOT_WRITABLE", "writable"), message);
}

/** Refuses anything but a file that this user may execute, with `NOT_EXECUTABLE`. */
export function isExecutable(message?: Message<string>): Validator<string> {
  return pathValidator(accessRule("isExecutable", "execute", "NOT_EXECUTABLE", "executable"), message);
}

function sizeRule(name: "minSize" | "maxSize", bytes: number): PathRule {
  demandCount(name, bytes);
  const least = name === "minSize";
  const context = { [name]: bytes };
  const what = `a file of at ${least ? "least" : "most"} ${countOf(bytes, "byte")}`;
  function test(stats: Stats): Fault | undefined {
    if (!stats.isFile()) return wrongKind("NOT_A_FILE", what, stats, true);
    if (least ? stats.size >= bytes : stats.size <= bytes) return undefined;
    const got = (path: unknown): string => `${countOf(stats.size, "byte")} in ${quote(path)}`;
    return expected(least ? "FILE_TOO_SMALL" : "FILE_TOO_LARGE", what, { context, got });
  }
  const opposite = `a file of ${least ? "less" : "more"} than ${countOf(bytes, "byte")}`;
  return { name, params: context, what, opposite, needsEntry: true, test };
}

/** Refuses a file of fewer bytes, with `FILE_TOO_SMALL`. */
export function minSize(bytes: number, message?: Message<string>): Validator<string> {
  return pathValidator(sizeRule("minSize", bytes), message);
}

/** Refuses a file of more bytes, with `FILE_TOO_LARGE`. */
export function maxSize(bytes: number, message?: Message<string>): Validator<string> {
  return pathValidator(sizeRule("maxSize", bytes), message);
}
