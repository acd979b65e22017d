import { LF } from "../records/text_window.ts";

/** The start of the line that holds the offset. */
export function lineStart(bytes: Uint8Array, at: number): number {
  while (at > 0 && bytes[at - 1] !== LF) at--;
  return at;
}
