import type { Settings } from "../options.ts";
import type { Rejection } from "../records/raw_record.ts";
import type { Mesh } from "../sieve/mesh.ts";
import { Sieve, type SieveClient } from "../sieve/sieve.ts";
import type { RecordSource } from "./record_source.ts";
import type { Tally } from "./tally.ts";

/** How many bytes are sifted at once. They stay in the processor's cache. */
const BLOCK_LENGTH = 256 * 1024;
/** Sifting costs time of its own, and so does each return to reading. */
const PAYING_SHARE = 0.75;
/** In chunks. A file that does not suit the sieve is seldom tried again, in case it changes its ways. */
const LONGEST_REST = 255;

/** What a Sifter needs of its run. */
interface SiftedRun {
  readonly source: RecordSource;
  readonly tally: Tally;
  readonly done: boolean;
  drain(): void;
}

/** Puts a sieve in front of a run, for as long as that pays. */
export class Sifter implements SieveClient {
  readonly #run: SiftedRun;
  readonly #meshOf: () => Mesh | undefined;
  readonly #blockLength: number;
  readonly #mayStop: boolean;
  #sieve: Sieve | undefined;
  #encoding: string | undefined;
  #rest = 0;
  #nextRest = 0;

  constructor(run: SiftedRun, meshOf: () => Mesh | undefined, { maxRecordLength, stopOnError }: Settings) {
    this.#run = run;
    this.#meshOf = meshOf;
    // No record in a block can be too long.
    this.#blockLength = Math.min(BLOCK_LENGTH, maxRecordLength);
    this.#mayStop = stopOnError !== Infinity;
  }

  get onlyCounts(): boolean {
    return !this.#run.tally.keepsMore && !this.#mayStop;
  }

  /** Gives how many of the bytes it took. */
  take(bytes: Uint8Array): number {
    const sieve = this.#rest-- > 0 ? undefined : this.#sieveNow();
    if (sieve === undefined) return 0;
    const block = bytes.subarray(0, this.#blockLength);
    const hasPaid = sieve.sift(block) >= PAYING_SHARE * block.length;
    this.#rest = hasPaid ? 0 : this.#nextRest;
    this.#nextRest = hasPaid ? 0 : Math.min(2 * this.#nextRest + 1, LONGEST_REST);
    return block.length;
  }

  /** Right after a record: sifts the text that the run holds already. */
  takeUnread(): void {
    if (this.#sieveNow() === undefined) return;
    for (const bytes of this.#run.source.takeBack()) {
      let at = 0;
      for (let taken = 1; taken > 0 && at < bytes.length; at += taken) taken = this.take(bytes.subarray(at));
      this.read(bytes.subarray(at));
    }
  }

  read(bytes: Uint8Array): boolean {
    const run = this.#run;
    if (run.done) return false;
    run.source.pushBytes(bytes);
    run.drain();
    return !run.done && run.source.isBetweenRecords;
  }

  skip(rows: number, lines: number): void {
    this.#run.tally.rows += rows;
    this.#run.source.skipRecords(lines);
  }

  readonly reject = (rejections: readonly Rejection[]): void => this.#run.tally.countRejected(rejections);

  #sieveNow(): Sieve | undefined {
    const { skippable } = this.#run.source.decoder;
    if (skippable === undefined) return undefined;
    if (skippable !== this.#encoding) {
      const mesh = this.#meshOf();
      this.#sieve = mesh && new Sieve(mesh, skippable === "utf-8", this);
      this.#encoding = skippable;
    }
    return this.#sieve;
  }
}
