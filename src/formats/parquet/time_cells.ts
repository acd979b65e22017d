import { SECONDS_PER_DAY } from "../../parsers/dates/calendar.ts";
import { TypedCell } from "../../reader/source/typed_cell.ts";
import { isoDate, isoDuration, isoTime } from "../binary/iso_text.ts";

const TICKS_PER_SECOND = { MILLIS: 1e3, MICROS: 1e6, NANOS: 1e9 };
const JULIAN_DAY_OF_1970 = 2_440_588n;

export type TimeUnit = keyof typeof TICKS_PER_SECOND;

function outOfRange(count: number | bigint): TypedCell {
  return new TypedCell("error", String(count), "Expected a date in the years 0000 to 9999, got one outside them");
}

export function dateCell(days: number): TypedCell {
  const text = isoDate(days);
  return text === undefined ? outOfRange(days) : new TypedCell("date", text, text);
}

/** Makes cells of ticks, split without loss into whole seconds and nanoseconds. */
function fromTicks(
  unit: TimeUnit,
  cellOf: (seconds: number, nanoseconds: number) => TypedCell | undefined,
): (ticks: number | bigint) => TypedCell {
  const perSecond = TICKS_PER_SECOND[unit];
  const bigPerSecond = BigInt(perSecond);
  return (ticks) => {
    const count = Number(ticks);
    const isSmall = Number.isSafeInteger(count);
    const rest = isSmall ? count % perSecond : Number(BigInt(ticks) % bigPerSecond);
    const seconds = isSmall ? (count - rest) / perSecond : Number(BigInt(ticks) / bigPerSecond);
    const nanoseconds = rest * (1e9 / perSecond);
    return (rest < 0 ? cellOf(seconds - 1, nanoseconds + 1e9) : cellOf(seconds, nanoseconds)) ?? outOfRange(ticks);
  };
}

/** A timestamp that is not in UTC is a wall clock's, and is placed by the column's `timeZone`. */
export function timestampCells(unit: TimeUnit, isUtc: boolean): (ticks: number | bigint) => TypedCell {
  const zone = isUtc ? "Z" : "";
  return fromTicks(unit, (seconds, nanoseconds) => {
    const day = Math.floor(seconds / SECONDS_PER_DAY);
    const date = isoDate(day);
    if (date === undefined) return undefined;
    const text = `${date}T${isoTime(seconds - day * SECONDS_PER_DAY, nanoseconds)}${zone}`;
    return new TypedCell("datetime", text, text);
  });
}

/** The timestamps of Hive, Impala and Spark: a Julian day, and the nanoseconds into it. */
export function int96Cells(): (bits: bigint) => TypedCell {
  const cellOf = timestampCells("NANOS", true);
  return (bits) => cellOf(((bits >> 64n) - JULIAN_DAY_OF_1970) * 86_400_000_000_000n + BigInt.asIntN(64, bits));
}

export function timeCells(unit: TimeUnit): (ticks: number | bigint) => TypedCell {
  return fromTicks(unit, (seconds, nanoseconds) => {
    return seconds < 0
      ? undefined
      : new TypedCell("time", isoTime(seconds, nanoseconds), isoDuration(seconds, nanoseconds));
  });
}

/** Twelve bytes: months, days and milliseconds. */
export function intervalCell(bytes: Uint8Array): TypedCell {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const [months, days, milliseconds] = [view.getUint32(0, true), view.getUint32(4, true), view.getUint32(8, true)];
  const time = isoDuration(Math.floor(milliseconds / 1000), milliseconds % 1000 * 1e6).slice("P".length);
  const text = `P${months > 0 ? `${months}M` : ""}${days > 0 ? `${days}D` : ""}${time}`;
  return new TypedCell("duration", text, text);
}
