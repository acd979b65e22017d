#!/usr/bin/env node
/**
 * The `tamis` command. Running or importing this module runs it on the process's arguments, and then ends the process.
 *
 * @module
 */
import process from "node:process";
import { processIo } from "./io.ts";
import { giveUp, run } from "./run.ts";

const io = processIo();

// A schema's stray error would otherwise end the process with status 1, which speaks of the data.
for (const event of ["uncaughtException", "unhandledRejection"]) {
  process.on(event, async (error: unknown) => process.exit(await giveUp(error, io)));
}

// Deno would die of a limit on file size. With the signal caught, the write fails, as it does elsewhere.
if (process.platform !== "win32") process.on("SIGXFSZ", () => {});

// Every write has been awaited, and neither unread input nor a schema's open handle should keep the process alive.
process.exit(await run(process.argv.slice(2), io));
