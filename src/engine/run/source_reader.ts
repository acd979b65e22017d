import { Fault, stated } from "../../core/fault.ts";
import type { Settings } from "../../reader/options.ts";
import { asBytes } from "../../reader/source/bytes.ts";
import { type CellBatch, cellBatchesOf } from "../../reader/source/cell_batches.ts";
import { gunzipped } from "../../reader/source/gunzip.ts";
import { type OpenSource, openSource, type RowSource } from "../../reader/source/source.ts";
import { CHUNK_LENGTH } from "./input.ts";
import type { Run } from "./run.ts";

const ITEMS_PER_PROGRESS = 1024;
/** A source that is always ready would keep timers and events from running, and with them whatever aborts a signal. */
const MOST_BUSY_MILLISECONDS = 50;

const CANCELLED = /* @__PURE__ */ stated("CANCELLED", "Reading was cancelled");

type Next = IteratorResult<unknown>;

/** Moves a source's pieces into a run, one chunk at a time. It waits only where the source makes it. */
export class SourceReader {
  readonly #source: OpenSource;
  readonly #run: Run<unknown>;
  readonly #settings: Settings;
  /** Whether the next piece is the first, and the driver can wait for gzip to be unpacked. */
  #mayUnpack: boolean;
  /** When to let the event loop turn next. */
  #pauseAt: number;
  #unpacked: AsyncGenerator<unknown> | undefined;
  #rest: string | Uint8Array = "";
  #bytes = 0;
  #totalBytes: number | undefined;
  #takesBatches = false;
  #items = 0;
  #hasBegun = false;
  #closing: Promise<unknown> | undefined;
  #pendingReads = 0;
  #interrupt: (() => void) | undefined;

  constructor(source: OpenSource, run: Run<unknown>, settings: Settings, canWait: boolean) {
    this.#source = source;
    this.#totalBytes = source.size;
    this.#run = run;
    this.#settings = settings;
    this.#mayUnpack = canWait;
    this.#pauseAt = canWait && settings.signal ? performance.now() + MOST_BUSY_MILLISECONDS : Infinity;
    if (settings.signal?.aborted) this.#cancel();
    else settings.signal?.addEventListener("abort", this.#cancel);
  }

  /** Opens any source, for a driver that can wait. */
  static open(source: RowSource, run: Run<unknown>, settings: Settings): SourceReader {
    const pieces = cellBatchesOf(source, (names) => run.input.wantedColumns(names));
    const reader = new SourceReader(
      pieces ? { pieces, hasLines: false, size: undefined } : openSource(source),
      run,
      settings,
      true,
    );
    reader.#takesBatches = pieces !== undefined;
    return reader;
  }

  readonly #cancel = (): void => {
    this.#run.stop(CANCELLED);
    // Not at once, since it may be the source itself that aborts, and a running generator cannot be closed.
    queueMicrotask(() => this.close());
  };

  feed(): Promise<void> | undefined {
    if (this.#settings.signal?.aborted) return undefined;
    if (this.#hasBegun && this.#items % ITEMS_PER_PROGRESS === 0) {
      if (performance.now() > this.#pauseAt) return this.#pause();
      this.reportProgress();
    }
    this.#hasBegun = true;
    if (this.#rest.length > 0) return this.#feedRest();
    const next = this.#unpacked?.next() ?? this.#pull();
    return "then" in next ? this.#waitFor(next) : this.#take(next);
  }

  reportProgress(): void {
    const unread = this.#unpacked === undefined ? this.#rest.length : 0;
    this.#settings.onProgress?.({
      bytes: this.#bytes - unread,
      totalBytes: this.#totalBytes,
      rows: this.#run.rows,
    });
  }

  /** Lets go of the source. A source that is stuck in a read is told to close, and not waited for. */
  close(): Promise<unknown> | undefined {
    this.#settings.signal?.removeEventListener("abort", this.#cancel);
    this.#interrupt?.();
    this.#closing ??= Promise.allSettled([this.#unpacked, this.#source.pieces].map(async (pieces) => {
      await pieces?.return?.(undefined);
    }));
    return this.#pendingReads > 0 ? undefined : this.#closing;
  }

  async #pause(): Promise<void> {
    await new Promise((resolve) => setTimeout(resolve));
    this.#pauseAt = performance.now() + MOST_BUSY_MILLISECONDS;
  }

  #pull(): Next | Promise<Next> {
    const next = this.#source.pieces.next();
    return "then" in next ? next.then((next) => this.#measured(next)) : this.#measured(next);
  }

  #measured(next: Next): Next {
    if (!next.done) this.#bytes += (typeof next.value === "string" ? next.value : asBytes(next.value))?.length ?? 0;
    return next;
  }

  #counted(read: Promise<Next>): Promise<Next> {
    this.#pendingReads++;
    return read.finally(() => this.#pendingReads--);
  }

  async #waitFor(pending: Promise<Next>): Promise<void> {
    const next = await new Promise<Next | void>((resolve, reject) => {
      this.#interrupt = resolve;
      this.#counted(pending).then(resolve, reject);
    });
    if (next) await this.#take(next);
  }

  #take({ done, value }: Next): Promise<void> | undefined {
    const { input } = this.#run;
    const mayUnpack = this.#mayUnpack;
    this.#mayUnpack = false;
    if (done || Fault.is(value)) {
      input.close(Fault.is(value) ? value : undefined);
      return undefined;
    }
    if (this.#takesBatches) return this.#takeBatch(value as CellBatch);
    const chunk = typeof value === "string" ? this.#source.hasLines ? undefined : value : asBytes(value);
    if (chunk === undefined) {
      this.#items++;
      input.pushItem(value);
      return undefined;
    }
    if (mayUnpack && typeof chunk !== "string" && (chunk.length === 0 || chunk[0] === 0x1f)) {
      this.#unpacked = gunzipped(chunk, async () => await this.#counted(Promise.resolve(this.#pull())));
      return this.feed();
    }
    this.#rest = chunk;
    return this.#feedRest();
  }

  #takeBatch(batch: CellBatch): undefined {
    this.#bytes = batch.progress?.bytes ?? this.#bytes;
    this.#totalBytes ??= batch.progress?.totalBytes;
    this.#run.input.pushBatch(batch);
  }

  #feedRest(): undefined {
    const rest = this.#rest;
    if (typeof rest === "string") {
      this.#run.input.pushText(rest.slice(0, CHUNK_LENGTH));
      this.#rest = rest.slice(CHUNK_LENGTH);
    } else this.#rest = rest.subarray(this.#run.input.takeBytes(rest));
  }
}
