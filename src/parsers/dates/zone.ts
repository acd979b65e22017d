import { expected, Fault } from "../../core/fault.ts";
import { demand } from "../../core/options.ts";
import { Cache } from "./cache.ts";
import { SECONDS_PER_DAY } from "./calendar.ts";
import { temporal } from "./temporal.ts";

export function zonedAt(epochSecond: number, nanosecond: number, zone: string): Temporal.ZonedDateTime {
  return new temporal.ZonedDateTime(BigInt(epochSecond) * 1_000_000_000n + BigInt(nanosecond), zone);
}

const offsetNames: (string | undefined)[] = [];

/** The id of the zone that is always this many minutes east of UTC. */
export function offsetZone(minutes: number): string {
  if (minutes === 0) return "UTC";
  const two = (number: number): string => String(Math.abs(number)).padStart(2, "0");
  return offsetNames[minutes + 24 * 60] ??= `${minutes < 0 ? "-" : "+"}${two(minutes / 60 | 0)}:${two(minutes % 60)}`;
}

function zoneId(name: unknown): string | undefined {
  try {
    return typeof name === "string" ? zonedAt(0, 0, name).timeZoneId : undefined;
  } catch {
    return undefined;
  }
}

/** Places wall-clock times in one time zone. A wall-clock time is given as the epoch second that it would be in UTC. */
export class Zone {
  readonly id: string;
  /** Seconds east of UTC, if that never changes. */
  readonly fixedOffset: number | undefined;
  readonly #midnightOffsets = new Cache<number>();
  readonly #skipped: Fault;
  readonly #repeated: Fault;

  constructor(name: string) {
    // The first use of a zone loads the runtime's tables of them.
    const id = name === "UTC" ? name : zoneId(name);
    demand(id !== undefined, 'timeZone to be a name such as "Europe/Paris" or an offset such as "+05:30"', name);
    this.id = id;
    this.fixedOffset = id === "UTC" ? 0 : /^[+-]/.test(id) ? this.#offsetAt(0) : undefined;
    const context = { timeZone: id };
    this.#skipped = expected("INVALID_FORMAT", `a time that exists in ${id}`, {
      context: { ...context, type: "datetime", reason: "skippedTime" },
      hint: () => "the clocks went forward past it",
    });
    this.#repeated = expected("AMBIGUOUS", `a time that occurs once in ${id}`, {
      context: { ...context, type: "datetime", reason: "repeatedTime" },
      hint: () => "the clocks went back over it, so it needs an offset",
    });
  }

  /** Seconds east of UTC when the clocks show this time, if they show it exactly once. */
  offsetFor(wallClock: number): number | Fault {
    if (this.fixedOffset !== undefined) return this.fixedOffset;
    // No offset reaches a day, so the instant lies between these two midnights.
    const day = Math.floor(wallClock / SECONDS_PER_DAY);
    const before = this.#offsetAtMidnight(day - 1);
    const after = this.#offsetAtMidnight(day + 2);
    if (before === after) return before;
    const fitsBefore = this.#offsetAt(wallClock - before) === before;
    const fitsAfter = this.#offsetAt(wallClock - after) === after;
    if (fitsBefore === fitsAfter) return fitsBefore ? this.#repeated : this.#skipped;
    return fitsBefore ? before : after;
  }

  place(wallClock: number, nanosecond: number): Temporal.ZonedDateTime | Fault {
    const offset = this.offsetFor(wallClock);
    return Fault.is(offset) ? offset : zonedAt(wallClock - offset, nanosecond, this.id);
  }

  #offsetAtMidnight(day: number): number {
    return this.#midnightOffsets.get(day) ?? this.#midnightOffsets.set(day, this.#offsetAt(day * SECONDS_PER_DAY));
  }

  #offsetAt(epochSecond: number): number {
    return zonedAt(epochSecond, 0, this.id).offsetNanoseconds / 1e9;
  }
}
