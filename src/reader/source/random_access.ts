/** A file that can be read at any position, as a format needs whose index is at its end. */
export interface RandomAccess {
  readonly size: number;
  /** Gives bytes that the caller may keep. They are fewer than `length` only at the end of the file. */
  read(position: number, length: number): Promise<Uint8Array<ArrayBuffer>>;
  close(): Promise<void>;
}

/** Names a source's method that opens it as a RandomAccess, or gives undefined if it turns out to be a pipe. */
export const RANDOM_ACCESS: symbol = /* @__PURE__ */ Symbol.for("@tamis/tamis/randomAccess");
