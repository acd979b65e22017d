import type { Settings } from "../options.ts";
import type { Rejection } from "../records/raw_record.ts";
import type { Mesh } from "../sieve/mesh.ts";
import { Sieve, type SieveClient } from "../sieve/sieve.ts";
import type { RecordSource } from "./record_source.ts";
import type { Tally } from "./tally.ts";

/** How many bytes are sifted at once. They stay in the processor's cache. */
const BLOCK_LENGTH = 256 * 1024;
/** In chunks. A file that does not suit the sieve loses a few percent, and one that changes its ways is tried again. */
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
  readonly #settings: Settings;
  #sieve: Sieve | undefined;
  #rest = 0;
  #nextRest = 0;

  constructor(run: SiftedRun, meshOf: () => Mesh | undefined, settings: Settings) {
    this.#run = run;
    this.#meshOf = meshOf;
    this.#settings = settings;
  }

  /** Gives how many of the bytes it took. */
  take(bytes: Uint8Array): number {
    const { skippable } = this.#run.source.decoder;
    if (skippable === undefined || this.#rest-- > 0) return 0;
    if (this.#sieve?.encoding !== skippable) {
      const mesh = this.#meshOf();
      this.#sieve = mesh && new Sieve(mesh, skippable);
    }
    // No record in a block can be too long.
    const block = bytes.subarray(0, Math.min(BLOCK_LENGTH, this.#settings.maxRecordLength));
    const hasPaid = this.#sieve && this.#sieve.sift(block, this) > block.length / 2;
    this.#rest = hasPaid ? 0 : this.#nextRest;
    this.#nextRest = hasPaid ? 0 : Math.min(2 * this.#nextRest + 1, LONGEST_REST);
    return hasPaid === undefined ? 0 : block.length;
  }

  read(bytes: Uint8Array): boolean {
    const run = this.#run;
    if (run.done) return false;
    run.source.pushBytes(bytes);
    run.drain();
    return !run.done && run.source.isBetweenRecords;
  }

  skip(rows: number, lines: number, rejections: readonly Rejection[]): boolean {
    const { source, tally } = this.#run;
    if (rejections.length > 0) {
      if (tally.keepsMore || tally.rejected >= this.#settings.stopOnError) return false;
      tally.countRejected(rejections);
    }
    tally.rows += rows;
    source.skipRecords(lines);
    return true;
  }
}
