import { Fault, stated } from "../../core/fault.ts";
import type { Settings } from "../options.ts";
import { asBytes } from "../source/bytes.ts";
import { gunzipped } from "../source/gunzip.ts";
import type { OpenSource } from "../source/source.ts";
import type { Run } from "./run.ts";

/** Small enough to stay in the processor's cache from decoding to the last step. */
const CHUNK_LENGTH = 64 * 1024;
const ITEMS_PER_PROGRESS = 1024;

const CANCELLED = /* @__PURE__ */ stated("CANCELLED", "Reading was cancelled");

type Next = IteratorResult<unknown>;

/** Moves a source's pieces into a run, one chunk at a time. It waits only where the source makes it. */
export class Feeder {
  readonly #source: OpenSource;
  readonly #run: Run<unknown>;
  readonly #settings: Settings;
  /** Whether the next piece is the first, and the driver can wait for gzip to be unpacked. */
  #mayUnpack: boolean;
  #unpacked: AsyncGenerator<unknown> | undefined;
  #rest: string | Uint8Array = "";
  #bytes = 0;
  #items = 0;
  #isOpen = true;
  #isWaiting = false;
  #interrupt: (() => void) | undefined;

  constructor(source: OpenSource, run: Run<unknown>, settings: Settings, canWait: boolean) {
    this.#source = source;
    this.#run = run;
    this.#settings = settings;
    this.#mayUnpack = canWait;
    if (settings.signal?.aborted) this.#cancel();
    else settings.signal?.addEventListener("abort", this.#cancel);
  }

  readonly #cancel = (): void => {
    this.#run.stop(CANCELLED);
    this.#interrupt?.();
  };

  feed(): Promise<void> | undefined {
    if (this.#bytes > 0 && this.#items % ITEMS_PER_PROGRESS === 0) this.reportProgress();
    if (this.#rest.length > 0) return this.#feedRest();
    const next = this.#unpacked?.next() ?? this.#pull();
    return "then" in next ? this.#waitFor(next) : this.#take(next);
  }

  reportProgress(): void {
    const unread = this.#unpacked === undefined ? this.#rest.length : 0;
    this.#settings.onProgress?.({
      bytes: this.#bytes - unread,
      totalBytes: this.#source.size,
      rows: this.#run.tally.rows,
    });
  }

  /** Lets go of the source. A source that is stuck in a read is told to close, and not waited for. */
  close(): Promise<unknown> | undefined {
    this.#settings.signal?.removeEventListener("abort", this.#cancel);
    this.#interrupt?.();
    if (!this.#isOpen) return undefined;
    this.#isOpen = false;
    const closing = Promise.allSettled([this.#unpacked?.return(undefined), this.#source.pieces.return?.()]);
    return this.#isWaiting ? undefined : closing;
  }

  #pull(): Next | Promise<Next> {
    const next = this.#source.pieces.next();
    return "then" in next ? next.then((next) => this.#measured(next)) : this.#measured(next);
  }

  #measured(next: Next): Next {
    if (!next.done) this.#bytes += (typeof next.value === "string" ? next.value : asBytes(next.value))?.length ?? 0;
    return next;
  }

  async #waitFor(pending: Promise<Next>): Promise<void> {
    if (this.#settings.signal?.aborted) return void pending.catch(() => {});
    this.#isWaiting = true;
    const next = await new Promise<Next | void>((resolve, reject) => {
      this.#interrupt = resolve;
      pending.finally(() => this.#isWaiting = false).then(resolve, reject);
    });
    if (next) await this.#take(next);
  }

  #take({ done, value }: Next): Promise<void> | undefined {
    const { source } = this.#run;
    const mayUnpack = this.#mayUnpack;
    this.#mayUnpack = false;
    if (done || Fault.is(value)) return void source.close(Fault.is(value) ? value : undefined);
    const chunk = typeof value === "string" ? this.#source.hasLines ? undefined : value : asBytes(value);
    if (chunk === undefined) {
      this.#items++;
      return void source.pushItem(value);
    }
    if (mayUnpack && typeof chunk !== "string" && (chunk.length === 0 || chunk[0] === 0x1f)) {
      this.#unpacked = gunzipped(chunk, async () => await this.#pull());
      return this.feed();
    }
    this.#rest = chunk;
    return this.#feedRest();
  }

  #feedRest(): undefined {
    const rest = this.#rest;
    if (typeof rest === "string") {
      this.#run.source.pushText(rest.slice(0, CHUNK_LENGTH));
      this.#rest = rest.slice(CHUNK_LENGTH);
    } else {
      this.#run.source.pushBytes(rest.subarray(0, CHUNK_LENGTH));
      this.#rest = rest.subarray(CHUNK_LENGTH);
    }
  }
}
