import { kindOf } from "../../core/kinds.ts";
import { demand } from "../../core/options.ts";
import { BORROWED_CHUNKS } from "./borrowed_chunks.ts";
import { asBytes } from "./bytes.ts";
import type { TableSource } from "./cell_batches.ts";
import { uploadedFile } from "./multipart.ts";

/** One record: a line of text, its cells, or an object. */
export type RowRecord = string | readonly unknown[] | object;

/** What `parse` reads: text, bytes, or records. A string is content, never a path. */
export type RowInput = string | ArrayBuffer | ArrayBufferView | Iterable<RowRecord>;

/** What `stream`, `read` and `check` read. The strings of a stream or an async iterable are chunks, not lines. */
export type RowSource =
  | RowInput
  | Blob
  | Request
  | Response
  | ReadableStream<Uint8Array>
  | ReadableStream<string>
  | AsyncIterable<RowRecord>
  | TableSource;

/** A source, opened. Its pieces are bytes, text or records. */
export interface OpenSource {
  readonly pieces: Iterator<unknown> | AsyncIterator<unknown>;
  /** Whether a string piece is a whole record, and not a chunk of text. */
  readonly hasLines: boolean;
  readonly size: number | undefined;
}

const SOURCES = "text, bytes, records, a Blob, a Request, a Response, a stream or file(path)";

const has = (value: unknown, member: string | symbol): boolean =>
  typeof (value as Record<string | symbol, unknown> | undefined)?.[member] === "function";

export function openInput(input: RowInput): OpenSource {
  const whole = typeof input === "string" ? input : asBytes(input);
  if (whole !== undefined) return { pieces: [whole].values(), hasLines: false, size: whole.length };
  demand(
    has(input, Symbol.iterator),
    "text, bytes or an iterable of records (stream, read and check take other sources)",
    input,
  );
  return { pieces: (input as Iterable<unknown>)[Symbol.iterator](), hasLines: true, size: undefined };
}

export function openSource(source: RowSource): OpenSource {
  if (has(source, Symbol.iterator) || asBytes(source) !== undefined) return openInput(source as RowInput);
  if (isRequest(source)) return openRequest(source);
  if (kindOf(source) === "Response") return openResponse(source as Response);
  const pieces = has(source, BORROWED_CHUNKS)
    ? (source as unknown as Record<symbol, () => AsyncIterator<Uint8Array>>)[BORROWED_CHUNKS]!()
    : has(source, "getReader")
    ? readerOf(source as ReadableStream)
    : has(source, Symbol.asyncIterator)
    ? (source as AsyncIterable<unknown>)[Symbol.asyncIterator]()
    : has(source, "stream")
    ? readerOf((source as Blob).stream())
    : undefined;
  demand(pieces !== undefined, SOURCES, source);
  const { size } = source as { size?: unknown };
  // A pipe has a size of 0.
  return { pieces, hasLines: false, size: Number.isFinite(size) && size !== 0 ? size as number : undefined };
}

function openResponse(response: Response): OpenSource {
  if (!response.ok) {
    // The body is an error page, and would be misread as data.
    response.body?.cancel().catch(() => {});
    throw new Error(`Expected a successful response, got status ${response.status}`);
  }
  return openBody(response);
}

function openBody({ body, headers }: Request | Response): OpenSource {
  const size = headers.has("content-encoding") ? 0 : Number(headers.get("content-length"));
  return { pieces: body === null ? [].values() : bodyReader(body), hasLines: false, size: size || undefined };
}

/** Cancelling the body of a clone settles only once its twin is done with too, so nothing waits for that. */
function bodyReader(body: ReadableStream<Uint8Array>): AsyncIterator<Uint8Array> {
  const reader = readerOf(body);
  return {
    next: reader.next,
    return(): Promise<IteratorResult<Uint8Array>> {
      reader.return!().catch(() => {});
      return Promise.resolve({ done: true, value: undefined });
    },
  };
}

const uploadNames = /* @__PURE__ */ new WeakMap<object, string>();

/** The name of the file in a Request's form, once reading has reached it. */
export function uploadName(source: RowSource): string | undefined {
  return uploadNames.get(source as object);
}

/** By its members, since the routes of `Bun.serve` get one with another tag. */
export function isRequest(source: RowSource): source is Request {
  return ["method", "headers", "bodyUsed"].every((member) => member in Object(source));
}

/** The body is the file, unless it is a multipart form that holds one. */
function openRequest(request: Request): OpenSource {
  if (request.bodyUsed) throw new TypeError("Expected a Request whose body has not been read");
  const type = request.headers.get("content-type") ?? "";
  const body = openBody(request);
  if (!/^multipart\/form-data\b/i.test(type)) return body;
  const chunks = body.pieces as AsyncIterator<Uint8Array>;
  const file = uploadedFile(chunks, type, (name) => uploadNames.set(request, name));
  // A generator cannot be closed during a read, and the body can.
  return {
    ...body,
    pieces: { next: () => file.next(), return: async () => await chunks.return?.() ?? await file.return() },
  };
}

/** Not every browser can iterate over a stream, and a stream's own iterator cannot be closed during a read. */
export function readerOf<T>(stream: ReadableStream<T>): AsyncIterator<T> {
  const reader = stream.getReader();
  return {
    next: () => reader.read() as Promise<IteratorResult<T>>,
    async return(): Promise<IteratorResult<T>> {
      await reader.cancel();
      return { done: true, value: undefined };
    },
  };
}

const PATH_START = /^(?:\.{0,2}\/|~\/|[a-z]:\\|https?:\/\/|file:\/\/)/i;
const PATH_END = /\.(?:csv|tsv|txt|dat|json|jsonl|ndjson|gz|xlsx)$/i;

export function looksLikePath(source: unknown): boolean {
  return typeof source === "string" && source.length <= 4096 && !/[\n\r,;|\t]/.test(source) &&
    (PATH_START.test(source) || PATH_END.test(source));
}
