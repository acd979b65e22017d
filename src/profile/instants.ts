import { Fault } from "../core/fault.ts";
import { wallClockOf } from "../parsers/dates/datetime.ts";
import { readDateText, Reading } from "../parsers/dates/reading.ts";
import type { TemporalForm } from "../parsers/form.ts";
import type { ValueType } from "../parsers/value_type.ts";
import { copyOf } from "./accumulators.ts";

interface Instant {
  readonly second: number;
  readonly nanosecond: number;
  readonly value: () => unknown;
}

const reading = /* @__PURE__ */ new Reading();

const precedes = (a: Instant, b: Instant): boolean => (a.second - b.second || a.nanosecond - b.nanosecond) < 0;

/** The first and the last of some datetimes or times. Sorted rows keep moving those, so they are built only when asked. */
export class Instants {
  first: Instant | undefined;
  last: Instant | undefined;

  /** False if the type does not take the text. A datetime without an offset must be in UTC. */
  add(type: ValueType, text: string): boolean {
    if (Fault.is(type.verify!(text, 0, text.length))) return false;
    const { kind, reader } = type.form as TemporalForm;
    const kept = copyOf(text);
    const value = (): unknown => type.read(kept, 0, kept.length);
    readDateText(reader, text, reading);
    const second = kind === "time" ? reading.secondOfDay : wallClockOf(reading) - 60 * (reading.offset ?? 0);
    const instant = { second, nanosecond: reading.nanosecond, value };
    if (this.first === undefined || precedes(instant, this.first)) this.first = instant;
    if (this.last === undefined || precedes(this.last, instant)) this.last = instant;
    return true;
  }
}
