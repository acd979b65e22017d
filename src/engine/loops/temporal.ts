import { kindOf } from "../../core/kinds.ts";
import { Cache } from "../../parsers/dates/cache.ts";
import { packedDay } from "../../parsers/dates/calendar.ts";
import { MAX_DATE_LENGTH } from "../../parsers/dates/date_faults.ts";
import { wallClockOf } from "../../parsers/dates/datetime.ts";
import type { TemporalKind } from "../../parsers/dates/format.ts";
import { Reading } from "../../parsers/dates/reading.ts";
import type { TemporalForm } from "../../parsers/form.ts";
import { PARTS, TAKEN, type Vector } from "../../reader/batch/vector.ts";
import type { TypeLoop } from "./type_loop.ts";

/** The places in a vector's `parts`: the day as YYYYMMDD, the second of that day, its nanosecond, and seconds east of UTC. */
export const DAY_PART = 0;
export const SECOND_PART = 1;
export const NANOSECOND_PART = 2;
export const OFFSET_PART = 3;

const KINDS = { date: "Temporal.PlainDate", time: "Temporal.PlainTime", datetime: "Temporal.ZonedDateTime" };

const reading = /* @__PURE__ */ new Reading();

/**
 * A date's number is its YYYYMMDD, a time's its second of the day, and a datetime's its epoch second. A fraction of a
 * second adds a half, which orders it against any whole second.
 */
export function temporalLoop(form: TemporalForm, needsValues: boolean): TypeLoop {
  const { kind, reader, build } = form;
  return {
    read: (vector) => readTemporals(vector, form, needsValues),
    values(vector): (row: number) => unknown {
      const { block, starts, ends, numbers } = vector;
      function buildAt(row: number): unknown {
        reader(block.bytes, starts[row]!, ends[row]!, reading);
        return build(reading);
      }
      const dates = new Cache<unknown>();
      function dateAt(row: number): unknown {
        // Without the gaps of YYYYMMDD, neighbouring days take neighbouring slots.
        const packed = numbers[row]! | 0;
        const key = packed - 69 * (packed / 100 | 0) - 2728 * (packed / 10_000 | 0) | 0;
        return dates.get(key) ?? dates.set(key, buildAt(row));
      }
      return kind === "date" ? dateAt : buildAt;
    },
    addToKey({ numbers, parts }, row, key): boolean {
      if (kind === "date") key.addDay(numbers[row]!);
      else if (kind === "datetime") key.addInstant(Math.floor(numbers[row]!), parts[PARTS * row + NANOSECOND_PART]!);
      return kind !== "time";
    },
    numberOf: (bound) => kindOf(bound) === KINDS[kind] ? numberOfBound(kind, bound) : undefined,
  };
}

function numberOfBound(kind: TemporalKind, bound: unknown): number | undefined {
  if (kind === "date") return packedDay((bound as Temporal.PlainDate).withCalendar("iso8601"));
  const { hour, minute, second, millisecond, microsecond, nanosecond } = bound as Temporal.PlainTime;
  if (millisecond + microsecond + nanosecond > 0) return undefined;
  return kind === "time"
    ? 3600 * hour + 60 * minute + second
    : (bound as Temporal.ZonedDateTime).epochMilliseconds / 1000;
}

function readTemporals(vector: Vector, { kind, reader, offsetOf }: TemporalForm, needsValues: boolean): void {
  const { length, starts, ends, states, numbers, parts, block: { bytes } } = vector;
  for (let row = 0; row < length; row++) {
    if (states[row] !== TAKEN) continue;
    const start = starts[row]!;
    const end = ends[row]!;
    const isRead = end - start <= MAX_DATE_LENGTH && reader(bytes, start, end, reading) === undefined;
    const offset = !isRead ? undefined : offsetOf === undefined ? 0 : offsetOf(reading);
    if (offset === undefined) vector.leave(row);
    else if (needsValues) {
      const day = parts[PARTS * row + DAY_PART] = packedDay(reading);
      const second = parts[PARTS * row + SECOND_PART] = reading.secondOfDay;
      parts[PARTS * row + NANOSECOND_PART] = reading.nanosecond;
      parts[PARTS * row + OFFSET_PART] = offset;
      if (kind === "date") numbers[row] = day;
      else {numbers[row] = (kind === "time" ? second : wallClockOf(reading) - offset) +
          (reading.nanosecond > 0 ? 0.5 : 0);}
    }
  }
}
