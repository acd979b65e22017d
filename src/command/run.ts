import { check } from "./check.ts";
import { readCommandLine } from "./command_line.ts";
import { HELP } from "./help.ts";
import { infer } from "./infer.ts";
import type { Io } from "./io.ts";
import { ClosedPipe, messageOf } from "./refusal.ts";
import { printable } from "../report/text/printable.ts";
import { VERSION } from "../report/version.ts";

/** The last is what a shell reports for a program that SIGPIPE ended. */
const STATUS = { valid: 0, invalid: 1, refused: 2, closedPipe: 141 };

/** Runs the command and gives its exit status. It never throws. */
export async function run(args: readonly string[], io: Io): Promise<number> {
  try {
    return await dispatch(args, io) ? STATUS.valid : STATUS.invalid;
  } catch (error) {
    return await giveUp(error, io);
  }
}

/** Says in one line why the command cannot go on, and gives its exit status. */
export async function giveUp(error: unknown, io: Io): Promise<number> {
  if (error instanceof ClosedPipe) return STATUS.closedPipe;
  await io.stderr.write(`tamis: ${printable(messageOf(error))}\n`).catch(() => {});
  return STATUS.refused;
}

async function dispatch(args: readonly string[], io: Io): Promise<boolean> {
  const request = readCommandLine(args);
  if (request.command === "check") return await check(request, io);
  if (request.command === "infer") return await infer(request, io);
  await io.stdout.write(request.command === "help" ? HELP : `tamis ${VERSION}\n`);
  return true;
}
