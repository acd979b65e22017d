import { MOST_BYTES_PER_UNIT } from "../../reader/batch/block.ts";

const encoder = /* @__PURE__ */ new TextEncoder();

/** UTF-8 that grows at its end. */
export class ByteBuffer {
  bytes: Uint8Array = new Uint8Array(1024);
  view: DataView = new DataView(this.bytes.buffer);
  length = 0;

  /** Makes room for so many more bytes. */
  reserve(count: number): void {
    if (this.length + count <= this.bytes.length) return;
    const written = this.bytes.subarray(0, this.length);
    this.bytes = new Uint8Array(2 * (this.length + count));
    this.bytes.set(written);
    this.view = new DataView(this.bytes.buffer);
  }

  /** For a few bytes, for which there is room. A loop beats `set` on those. */
  addBytes(added: Uint8Array): void {
    const { bytes, length } = this;
    for (let index = 0; index < added.length; index++) bytes[length + index] = added[index]!;
    this.length += added.length;
  }

  addText(text: string): void {
    this.reserve(MOST_BYTES_PER_UNIT * text.length);
    this.length += encoder.encodeInto(text, this.bytes.subarray(this.length)).written;
  }

  /** Empties the buffer. What it gives is good until more is added. */
  take(): Uint8Array {
    const written = this.bytes.subarray(0, this.length);
    this.length = 0;
    return written;
  }
}
