import process from "node:process";

const SIGNALS = { SIGHUP: 1, SIGINT: 2, SIGTERM: 15 };
const cleanups = new Set<() => void>();

/**
 * Does the work and then cleans up, even if a signal or an `exit` ends the process first. Signals are caught
 * only meanwhile, and a caught one cannot stop code that never yields, so the work must run none of a schema's code.
 */
export async function withCleanup<T>(cleanUp: () => void, work: () => Promise<T>): Promise<T> {
  if (cleanups.size === 0) listen("on");
  cleanups.add(cleanUp);
  try {
    return await work();
  } finally {
    cleanUp();
    cleanups.delete(cleanUp);
    if (cleanups.size === 0) listen("off");
  }
}

const LISTENERS: [event: string, listener: () => void][] = [
  ["exit", cleanUpAll],
  ...Object.entries(SIGNALS).map(([signal, number]): [string, () => void] => [signal, () => endBy(signal, number)]),
];

function listen(method: "on" | "off"): void {
  for (const [event, listener] of LISTENERS) process[method](event, listener);
}

function cleanUpAll(): void {
  for (const cleanUp of cleanups) cleanUp();
  cleanups.clear();
}

/** A shell leaves its loop only if the command died of the signal itself. */
function endBy(signal: string, number: number): void {
  cleanUpAll();
  listen("off");
  try {
    process.kill(process.pid, signal);
  } finally {
    process.exit(128 + number);
  }
}
