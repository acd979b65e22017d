import { closeSync, fchmodSync, fsyncSync, openSync, renameSync, rmSync, writeSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { cannot, codeOf, Refusal, trying } from "../refusal.ts";
import type { Target } from "./targets.ts";

const ENCODER = /* @__PURE__ */ new TextEncoder();

/** A file that is written beside its target, and takes the target's name only once it is whole. */
export class Draft {
  readonly #target: Target;
  readonly #path: string;
  readonly #action: string;
  #descriptor: number | undefined;

  /** The drafts of a run share their token, so two collide wherever the file system takes their names for one. */
  constructor(target: Target, token: string) {
    this.#target = target;
    this.#path = join(dirname(target.realPath), `.${basename(target.realPath)}.${token}.part`);
    this.#action = `write ${target.path}`;
    try {
      this.#descriptor = openSync(this.#path, "wx", target.mode ?? 0o666);
    } catch (error) {
      if (codeOf(error) !== "EEXIST") throw cannot(this.#action, error);
      throw new Refusal(`Cannot ${this.#action}: another output has the same name`);
    }
  }

  write(text: string): void {
    const bytes = ENCODER.encode(text);
    trying(this.#action, () => {
      // A write that meets the end of the disk succeeds in part, and only the next one fails.
      for (let at = 0; at < bytes.length;) at += writeSync(this.#descriptor!, bytes, at, bytes.length - at);
    });
  }

  /** Whatever can still go wrong with the content does so here. */
  seal(): void {
    const { mode } = this.#target;
    trying(this.#action, () => {
      if (mode !== undefined) fchmodSync(this.#descriptor!, mode);
      fsyncSync(this.#descriptor!);
      this.#close();
    });
  }

  publish(): void {
    trying(this.#action, () => renameSync(this.#path, this.#target.realPath));
  }

  /** Does nothing once published. */
  discard(): void {
    try {
      this.#close();
    } finally {
      rmSync(this.#path, { force: true });
    }
  }

  #close(): void {
    const descriptor = this.#descriptor;
    this.#descriptor = undefined;
    if (descriptor !== undefined) closeSync(descriptor);
  }
}
