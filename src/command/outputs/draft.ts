import { closeSync, fchmodSync, fsyncSync, openSync, readSync, renameSync, rmSync, writeSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { setImmediate } from "node:timers/promises";
import { cannot, codeOf, Refusal, trying } from "../refusal.ts";
import type { Target } from "./targets.ts";

const ENCODER = /* @__PURE__ */ new TextEncoder();
const BLOCK_BYTES = 1024 * 1024;

/**
 * A file that takes its target's name only once it is whole. While it is written it has no name at all, so whatever
 * ends the process leaves nothing to clean up, and no signal need be caught. Such a file cannot get a name back, so
 * `seal` copies it.
 */
export class Draft {
  readonly #target: Target;
  readonly #path: string;
  readonly #action: string;
  readonly #nameless: number;
  #isNamed = false;

  /** The drafts of a run share their token, so two collide wherever the file system takes their names for one. */
  constructor(target: Target, token: string) {
    this.#target = target;
    this.#path = join(dirname(target.realPath), `.${basename(target.realPath)}.${token}.part`);
    this.#action = `write ${target.path}`;
    this.#nameless = this.#create(0o600);
    this.removeName();
  }

  write(data: string | Uint8Array): void {
    trying(this.#action, () => writeAll(this.#nameless, typeof data === "string" ? ENCODER.encode(data) : data));
  }

  /** Puts the content in a hidden file beside the target. Whatever can still go wrong with it does so here. */
  async seal(): Promise<void> {
    const { mode } = this.#target;
    const named = this.#create(mode ?? 0o666);
    try {
      await copy(this.#nameless, named);
      if (mode !== undefined) fchmodSync(named, mode);
      fsyncSync(named);
    } catch (error) {
      throw cannot(this.#action, error);
    } finally {
      trying(this.#action, () => closeSync(named));
    }
  }

  publish(): void {
    trying(this.#action, () => renameSync(this.#path, this.#target.realPath));
  }

  /** Removes the hidden file, unless it has been published. */
  removeName(): void {
    if (this.#isNamed) rmSync(this.#path, { force: true });
    this.#isNamed = false;
  }

  close(): void {
    closeSync(this.#nameless);
  }

  #create(mode: number): number {
    try {
      const descriptor = openSync(this.#path, "wx+", mode);
      this.#isNamed = true;
      return descriptor;
    } catch (error) {
      if (codeOf(error) !== "EEXIST") throw cannot(this.#action, error);
      throw new Refusal(`Cannot ${this.#action}: another output has the same name`);
    }
  }
}

/** A write that meets the end of the disk succeeds in part, and only the next one fails. */
function writeAll(descriptor: number, bytes: Uint8Array): void {
  for (let at = 0; at < bytes.length;) at += writeSync(descriptor, bytes, at, bytes.length - at);
}

/** It yields after each block, so that a signal is heard. */
async function copy(from: number, to: number): Promise<void> {
  const block = new Uint8Array(BLOCK_BYTES);
  for (let position = 0;;) {
    const length = readSync(from, block, 0, BLOCK_BYTES, position);
    if (length === 0) return;
    writeAll(to, block.subarray(0, length));
    position += length;
    await setImmediate();
  }
}
