import { type BigIntStats, fstatSync, lstatSync, realpathSync, statSync } from "node:fs";
import { basename, dirname, join, sep } from "node:path";
import { STANDARD_STREAM } from "../inputs.ts";
import type { Io } from "../io.ts";
import { cannot, Refusal, trying } from "../refusal.ts";
import type { OutputPath } from "./paths.ts";

/** A file that an output will make or replace. */
export interface Target {
  /** As it was typed. */
  readonly path: string;
  /** With links followed, so that a link stays a link. */
  readonly realPath: string;
  /** The permissions of the file that it replaces. */
  readonly mode: number | undefined;
}

/** The outputs that go to files, by path. Throws if one would replace an input, the schema or another output. */
export function findTargets(
  given: readonly OutputPath[],
  files: readonly string[],
  schema: string | undefined,
  io: Io,
): Map<string, Target> {
  const roles = new Map<string | undefined, string>();
  for (const path of files) {
    roles.set(path === STANDARD_STREAM ? identityOfOpen(io.stdin) : identityAt(path), "an input");
  }
  if (schema !== undefined) roles.set(identityAt(schema), "the schema");

  function claim(identity: string | undefined, action: string, role: string): void {
    if (identity !== undefined && roles.has(identity)) {
      throw new Refusal(`Cannot ${action}: it is also ${roles.get(identity)}`);
    }
    roles.set(identity, role);
  }

  if (given.length > 0) claim(identityOfOpen(io.stdout), "write to standard output", "standard output");
  const targets = new Map<string, Target>();
  for (const { name, path } of given) {
    if (path === STANDARD_STREAM) claim(path, `write --${name} to standard output`, `the output of --${name}`);
    else {
      const target = targetAt(path);
      claim(identityAt(path) ?? target.realPath, `write --${name} to ${path}`, `the output of --${name}`);
      targets.set(path, target);
    }
  }
  return targets;
}

function targetAt(path: string): Target {
  const action = `write ${path}`;
  const stats = trying(action, () => statSync(path, { throwIfNoEntry: false }));
  if (stats?.isDirectory() || path.endsWith(sep)) throw cannot(action, { code: "EISDIR" });
  // A rename would put a file in the place of a device, a pipe or a broken link.
  if (stats ? !stats.isFile() : lstatSync(path, { throwIfNoEntry: false })) {
    throw cannot(action, "it is not a regular file");
  }
  if (stats && (stats.mode & 0o222) === 0) throw cannot(action, "it is read-only");
  // Only the native function reads `link/..` as the system does.
  const real = (path: string): string => trying(action, () => realpathSync.native(path));
  const realPath = stats ? real(path) : join(real(dirname(path)), basename(path));
  return { path, realPath, mode: stats && stats.mode & 0o777 };
}

/** The same for every name of a regular file, hard links included. */
function identityOf(stats: BigIntStats | undefined): string | undefined {
  return stats?.isFile() ? `${stats.dev}:${stats.ino}` : undefined;
}

function identityAt(path: string): string | undefined {
  return identityOf(statSync(path, { bigint: true, throwIfNoEntry: false }));
}

function identityOfOpen({ descriptor }: { descriptor?: number }): string | undefined {
  return descriptor === undefined ? undefined : identityOf(fstatSync(descriptor, { bigint: true }));
}
