import { DAY_PART, NANOSECOND_PART, OFFSET_PART, SECOND_PART } from "../../engine/loops/temporal.ts";
import type { TemporalForm } from "../../parsers/form.ts";
import type { ValueType } from "../../parsers/value_type.ts";
import { PARTS, type Vector } from "../../reader/batch/vector.ts";
import type { ByteBuffer } from "./byte_buffer.ts";
import { type CellCopier, QUOTE_BYTE, type WrittenText } from "./cell_copier.ts";

const ZERO = 0x30;
const [PLUS, HYPHEN, POINT, COLON, T] = [0x2b, 0x2d, 0x2e, 0x3a, 0x54];

/** Its day and month, and its hour, minute and second, could be taken for each other. */
const SAMPLES = { date: "2001-02-03", time: "04:05:06", datetime: "2001-02-03T04:05:06+00:00" };

/** Writes ISO 8601 from the parts that the loop has read. */
export function temporalCopier({ parts }: Vector, type: ValueType, sample: WrittenText): CellCopier | undefined {
  const { kind } = type.form as TemporalForm;
  const iso = SAMPLES[kind];
  const written = sample((type.canonical?.() ?? type).read(iso, 0, iso.length));
  const isQuoted = written === `"${iso}"`;
  if (!isQuoted && written !== iso) return undefined;
  const [hasDay, hasClock] = [kind !== "time", kind !== "date"];

  function copy(row: number, into: ByteBuffer): boolean {
    const offset = parts[PARTS * row + OFFSET_PART]!;
    if (offset % 60 !== 0) return false;
    const out = into.bytes;
    let to = into.length;
    if (isQuoted) out[to++] = QUOTE_BYTE;
    if (hasDay) to = writeDay(out, to, parts[PARTS * row + DAY_PART]!);
    if (hasDay && hasClock) out[to++] = T;
    if (hasClock) to = writeClock(out, to, parts[PARTS * row + SECOND_PART]!, parts[PARTS * row + NANOSECOND_PART]!);
    if (hasDay && hasClock) {
      out[to] = offset < 0 ? HYPHEN : PLUS;
      to = writeHourAndMinute(out, to + 1, Math.abs(offset));
    }
    if (isQuoted) out[to++] = QUOTE_BYTE;
    into.length = to;
    return true;
  }
  return { copy };
}

function writePair(out: Uint8Array, to: number, number: number): void {
  const tens = number / 10 | 0;
  out[to] = ZERO + tens;
  out[to + 1] = ZERO + number - 10 * tens;
}

function writeDay(out: Uint8Array, to: number, packed: number): number {
  writePair(out, to, packed / 1_000_000 | 0);
  writePair(out, to + 2, (packed / 10_000 | 0) % 100);
  writePair(out, to + 5, (packed / 100 | 0) % 100);
  writePair(out, to + 8, packed % 100);
  out[to + 4] = out[to + 7] = HYPHEN;
  return to + 10;
}

function writeHourAndMinute(out: Uint8Array, to: number, seconds: number): number {
  writePair(out, to, seconds / 3600 | 0);
  out[to + 2] = COLON;
  writePair(out, to + 3, (seconds / 60 | 0) % 60);
  return to + 5;
}

function writeClock(out: Uint8Array, start: number, second: number, nanosecond: number): number {
  let to = writeHourAndMinute(out, start, second);
  out[to] = COLON;
  writePair(out, to + 1, second % 60);
  to += 3;
  if (nanosecond > 0) out[to++] = POINT;
  for (let rest = nanosecond, worth = 100_000_000; rest > 0; rest %= worth, worth = worth / 10 | 0) {
    out[to++] = ZERO + (rest / worth | 0);
  }
  return to;
}
