import type { Dialect } from "../../../mod.ts";
import { byteWidthIn, UNMEASURABLE_ENCODINGS } from "../../reader/layout/ruler.ts";
import { Refusal } from "../refusal.ts";
import { markLength, unitLength } from "./code_units.ts";
import type { Cursor } from "./line_cutter.ts";

/** The code units that go on with a character. */
const CONTINUATIONS: Record<string, RegExp | undefined> = {
  "utf-8": /[\x80-\xbf]/,
  "utf-16le": /[\udc00-\udfff]/,
  "utf-16be": /[\udc00-\udfff]/,
};

/** Walks down records of one length as if they were lines. A line end ends one too. */
export function recordCursor({ recordLength, widthUnit, encoding }: Dialect): (units: string, line: number) => Cursor {
  const inBytes = widthUnit === "bytes";
  const length = inBytes ? recordLength! / unitLength(encoding) : recordLength!;
  const continuation = inBytes ? undefined : CONTINUATIONS[encoding];
  const hasWideCharacters = byteWidthIn(encoding) !== undefined || UNMEASURABLE_ENCODINGS.includes(encoding);
  if (!inBytes && continuation === undefined && hasWideCharacters) {
    throw new Refusal(`Cannot copy records whose length counts characters of ${encoding}: use --valid`);
  }

  function recordEnd(units: string, at: number): number {
    for (let count = 0; count < length && at < units.length && units[at] !== "\n" && units[at] !== "\r"; count++) {
      do at++; while (continuation?.test(units.charAt(at)));
    }
    if (units[at] === "\r") at++;
    return units[at] === "\n" ? at + 1 : at;
  }

  return (units, line) => ({
    at: line === 1 ? markLength(units) : 0,
    line,
    moveTo(target): number {
      for (; this.line < target && this.at < units.length; this.line++) this.at = recordEnd(units, this.at);
      return this.at;
    },
  });
}
