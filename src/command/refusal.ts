/** Ends the command with one line and status 2. */
export class Refusal extends Error {}

/** Whoever was reading the output has gone. */
export class ClosedPipe extends Error {}

export const CHANGED = "it changed during the run, so check it again once it is whole";

const REASONS: Record<string, string> = {
  ERR_FILE_CHANGED: CHANGED,
  ENOENT: "no such file or directory",
  ENOTDIR: "a part of the path is not a directory",
  EISDIR: "it is a directory",
  EACCES: "permission denied",
  EPERM: "permission denied",
  ELOOP: "too many symbolic links",
  ENAMETOOLONG: "the name is too long",
  ENOSPC: "the disk is full",
  EDQUOT: "the disk quota is used up",
  EFBIG: "the file is too large",
  EROFS: "the file system is read-only",
};

export function codeOf(error: unknown): string {
  return String((error as { code?: unknown } | undefined)?.code);
}

/** Whatever was thrown, on one line: its first, and the list that this opens, if any. */
export function messageOf(error: unknown): string {
  const { message = error } = Object(error) as { message?: unknown };
  const [first = "", ...rest] = String(message).trim().split("\n").map((line) => line.trim().replace(/^- /, ""));
  return first.endsWith(":") ? `${first} ${rest.join("; ")}` : first;
}

/** `Cannot read a.csv: permission denied`, in the same words on every runtime. */
export function cannot(action: string, error: unknown): Refusal {
  return new Refusal(`Cannot ${action}: ${REASONS[codeOf(error)] ?? messageOf(error)}`);
}

/** Does the work, and words what it throws as `cannot` does. */
export function trying<T>(action: string, work: () => T): T {
  try {
    return work();
  } catch (error) {
    throw cannot(action, error);
  }
}
