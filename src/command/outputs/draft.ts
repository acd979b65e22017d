import { closeSync, fchmodSync, fsyncSync, openSync, renameSync, rmSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { cannot, codeOf, Refusal, trying } from "../refusal.ts";
import { FileWriter, moveContent } from "./file_writer.ts";
import type { Target } from "./targets.ts";

const ENCODER = /* @__PURE__ */ new TextEncoder();

/**
 * A file that takes its target's name only once it is whole. While it is written it has no name at all, so whatever
 * ends the process leaves nothing to clean up, and no signal need be caught. Such a file cannot get a name back, so
 * `seal` moves its content.
 */
export class Draft {
  readonly #target: Target;
  readonly #path: string;
  readonly #action: string;
  readonly #nameless: number;
  readonly #writer: FileWriter;
  #isNamed = false;

  /** The drafts of a run share their token, so two collide wherever the file system takes their names for one. */
  constructor(target: Target, token: string) {
    this.#target = target;
    this.#path = join(dirname(target.realPath), `.${basename(target.realPath)}.${token}.part`);
    this.#action = `write ${target.path}`;
    this.#nameless = this.#create(0o600);
    this.#writer = new FileWriter(this.#nameless);
    this.removeName();
  }

  write(data: string | Uint8Array): Promise<void> | undefined {
    return this.#writer.write(typeof data === "string" ? ENCODER.encode(data) : data)?.catch(this.#fail);
  }

  flush(): Promise<void> {
    return this.#writer.flush().catch(this.#fail);
  }

  /** Puts what has been flushed in a hidden file beside the target. Whatever can still go wrong with it does so here. */
  async seal(): Promise<void> {
    const { mode } = this.#target;
    const named = this.#create(mode ?? 0o666);
    try {
      await moveContent(this.#nameless, named);
      if (mode !== undefined) fchmodSync(named, mode);
      fsyncSync(named);
    } catch (error) {
      this.#fail(error);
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

  async close(): Promise<void> {
    await this.#writer.settle();
    closeSync(this.#nameless);
  }

  readonly #fail = (error: unknown): never => {
    throw cannot(this.#action, error);
  };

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
