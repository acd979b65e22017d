import { textDecoder } from "../text_decoder.ts";

/** The narrowest of the two encodings that these bytes are in, if they are in either. */
export type Utf8Test = (bytes: Uint8Array) => "ascii" | "utf-8" | undefined;

/** Deno takes as long to load `node:buffer` as to decode several times this much. */
const MOST_DECODED_BYTES = 4 * 2 ** 20;

const decoder = /* @__PURE__ */ textDecoder("utf-8", { fatal: true, ignoreBOM: true });

/** The web has no way to tell without making a string. */
export const byDecoding: Utf8Test = (bytes) => {
  try {
    return decoder.decode(bytes).length === bytes.length ? "ascii" : "utf-8";
  } catch {
    return undefined;
  }
};

/** The test of Deno, Bun and Node. It is not imported, so that a bundle for browsers needs no `node:` module. */
export function nativeTest(): Utf8Test | undefined {
  try {
    const { isAscii, isUtf8 } = Reflect.get(globalThis, "process").getBuiltinModule("node:buffer");
    return isAscii && isUtf8 && ((bytes) => isAscii(bytes) ? "ascii" : isUtf8(bytes) ? "utf-8" : undefined);
  } catch {
    return undefined;
  }
}

let testedBytes = 0;
let fastestTest: Utf8Test | undefined;

export const encodingOf: Utf8Test = (bytes) => {
  testedBytes += bytes.length;
  if (testedBytes > MOST_DECODED_BYTES) fastestTest ??= nativeTest() ?? byDecoding;
  return (fastestTest ?? byDecoding)(bytes);
};
