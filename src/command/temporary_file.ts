import type { FileHandle } from "node:fs/promises";
import { join } from "node:path";
import { cannot } from "./refusal.ts";

/** Lends the work a file for a copy of the named input, and a function that adds to it. */
export async function withTemporaryFile<T>(
  name: string,
  work: (file: FileHandle, append: (chunk: Uint8Array) => Promise<void>) => Promise<T>,
): Promise<T> {
  const refuse = (error: unknown): never => {
    throw cannot(`keep a temporary copy of ${name}`, error);
  };
  // Few runs need these, and each would pay for loading them.
  const [{ open, rm }, { tmpdir }] = await Promise.all([import("node:fs/promises"), import("node:os")]);
  const path = join(tmpdir(), `tamis-${crypto.randomUUID()}`);
  const file = await open(path, "wx+", 0o600).catch(refuse);
  try {
    // An open file needs no name, and without one it cannot outlive the process.
    await rm(path);
    return await work(file, (chunk) => file.writeFile(chunk).catch(refuse));
  } finally {
    await file.close();
  }
}
