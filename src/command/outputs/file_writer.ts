import { fdatasync, fstatSync, ftruncateSync, readSync, write, writeSync } from "node:fs";
import { setImmediate } from "node:timers/promises";
import { called } from "../../host/file.ts";
import { ByteQueue } from "./byte_queue.ts";

const BLOCK_BYTES = 512 * 1024;
const BLOCKS_PER_SYNC = 16;

/** Appends to an open file. One block is written while the next is filled, so an error shows at a later call. */
export class FileWriter {
  readonly #descriptor: number;
  #filling = new ByteQueue();
  #spare = new ByteQueue();
  /** It stays if it fails, so that every later call fails too. */
  #writing: Promise<void> | undefined;

  constructor(descriptor: number) {
    this.#descriptor = descriptor;
  }

  /** The bytes are free again at once. */
  write(bytes: Uint8Array): Promise<void> | undefined {
    this.#filling.push(bytes);
    return this.#filling.bytes.length < BLOCK_BYTES ? undefined : this.#send();
  }

  async flush(): Promise<void> {
    await this.#send();
    await this.#writing;
  }

  /** Waits until the descriptor may be closed. */
  async settle(): Promise<void> {
    await this.#writing?.catch(() => {});
  }

  async #send(): Promise<void> {
    while (this.#writing !== undefined) await this.#writing;
    [this.#filling, this.#spare] = [this.#spare, this.#filling];
    this.#writing = this.#writeAll(this.#spare).then(() => this.#writing = undefined);
    this.#writing.catch(() => {});
  }

  /** A write that meets the end of the disk succeeds in part, and only the next one fails. */
  async #writeAll(queue: ByteQueue): Promise<void> {
    while (queue.bytes.length > 0) {
      const { bytes } = queue;
      queue.drop(await called((done) => write(this.#descriptor, bytes, 0, bytes.length, null, done)));
    }
  }
}

/**
 * Moves the content of one open file to another, from the end backwards, so that the two never take much more room than
 * one. The disk takes what has been moved meanwhile, and a signal is heard after each block.
 */
export async function moveContent(from: number, to: number): Promise<void> {
  const block = new Uint8Array(BLOCK_BYTES);
  const syncs: Promise<void>[] = [];
  const { size } = fstatSync(from);
  try {
    for (let index = Math.ceil(size / BLOCK_BYTES) - 1; index >= 0; index--) {
      const start = index * BLOCK_BYTES;
      const length = Math.min(BLOCK_BYTES, size - start);
      transfer(readSync, from, block.subarray(0, length), start);
      ftruncateSync(from, start);
      transfer(writeSync, to, block.subarray(0, length), start);
      if (index % BLOCKS_PER_SYNC === 1) syncs.push(called((done) => fdatasync(to, done)));
      syncs.at(-1)?.catch(() => {});
      await setImmediate();
    }
  } finally {
    await Promise.allSettled(syncs);
  }
  // A failed sync tells of its error only once.
  await Promise.all(syncs);
}

/** One call may read or write only some of the bytes. */
function transfer(
  call: (descriptor: number, bytes: Uint8Array, offset: number, length: number, position: number) => number,
  descriptor: number,
  bytes: Uint8Array,
  position: number,
): void {
  for (let at = 0; at < bytes.length;) {
    const count = call(descriptor, bytes, at, bytes.length - at, position + at);
    if (count === 0) throw new Error("its draft was cut short");
    at += count;
  }
}
