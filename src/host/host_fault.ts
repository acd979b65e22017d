import { expected, type Fault } from "../core/fault.ts";
import { printable } from "../core/quote.ts";

/** The system's name for an error, such as `ENOENT`. */
export function errnoOf(error: unknown): string | undefined {
  return (error as { code?: string } | undefined)?.code;
}

/** Whether Deno's sandbox refused the call. */
export function isSandboxed(error: unknown): error is Error {
  return error instanceof Error && error.name === "NotCapable";
}

/** The fault of a check that the host would not or could not make. It is undecided, so `not()` keeps it. */
export function hostFault(error: unknown): Fault {
  const errno = printable(String(errnoOf(error) ?? "an unknown error"));
  if (isSandboxed(error)) {
    const flag = /--allow-[a-z]+/.exec(error.message)?.[0] ?? "the permission";
    return undecided("PERMISSION_DENIED", "a path that Deno allows", `run Deno with ${flag}`);
  }
  return errno === "EACCES" || errno === "EPERM"
    ? undecided("PERMISSION_DENIED", "a path that the system allows", "permission denied")
    : undecided("IO_ERROR", "a path that can be checked", `the system answered ${errno}`);
}

function undecided(code: "PERMISSION_DENIED" | "IO_ERROR", what: string, hint: string): Fault {
  return expected(code, what, { hint: () => hint, undecided: true });
}
