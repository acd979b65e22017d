import { canonicalText } from "../core/kinds.ts";
import { loopFor } from "../engine/loops/loop_for.ts";
import { dateType } from "../parsers/dates/date.ts";
import { MAX_DATE_LENGTH } from "../parsers/dates/date_faults.ts";
import { datetimeType } from "../parsers/dates/datetime.ts";
import { spellingsOf } from "../parsers/dates/spellings.ts";
import { timeType } from "../parsers/dates/time.ts";
import type { ValueType } from "../parsers/value_type.ts";
import { Screen } from "./batch/screen.ts";
import { Instants } from "./instants.ts";

type Kind = "time" | "datetime";

const PACKED_DATE = "%Y%m%d";
const ISO = "ISO 8601";

const types = new Map<string, ValueType>();

/** A type takes time to make, so all columns share one for each format. */
function typeFor(kind: Kind, format: string, twoDigitYearStart: number | undefined): ValueType {
  const key = `${kind} ${format} ${twoDigitYearStart}`;
  if (!types.has(key)) {
    const notation = { formats: format === ISO ? undefined : format };
    const type: ValueType = kind === "time"
      ? timeType(notation)
      : datetimeType({ ...notation, twoDigitYearStart }, "UTC");
    types.set(key, format === ISO ? type.canonical!() : type);
  }
  return types.get(key)!;
}

const datePartOf = (format: string): string => format.replace(/(?:^|[ T])%[HI].*/, "");

/** `1430` and `14.30` are numbers before they are times. */
function formatsOf(text: string, kind: Kind): string[] {
  return spellingsOf(text, kind).filter((format) => kind !== "time" || /[:p]/.test(format));
}

/** A column's dates or times, as they read with one spelling of the date. The time of day may vary in its form. */
export class DateReading {
  /** The format without its time of day. */
  readonly datePart: string;
  /** Some value does not say where on earth it is. */
  lacksOffset = false;
  readonly #kind: Kind;
  readonly #formats: { format: string; type: ValueType }[] = [];
  readonly #instants = new Instants();
  #hasClock = false;
  #screen: { key: string; screen: Screen } | undefined;
  readonly #yearStart: number | undefined;

  constructor(kind: Kind, format: string, yearStart: number | undefined) {
    this.#yearStart = yearStart;
    this.#kind = kind;
    this.datePart = datePartOf(format);
    this.#formats.push({ format, type: typeFor(kind, format, yearStart) });
  }

  get type(): "date" | Kind {
    return this.#kind === "datetime" && !this.#hasClock ? "date" : this.#kind;
  }

  /** Undefined for ISO 8601, which needs none. */
  get formats(): string[] | undefined {
    return this.datePart === ISO ? undefined : this.#formats.map(({ format }) => format);
  }

  get range(): { min: string; max: string } {
    const textOf = (value: unknown): string =>
      canonicalText(this.type === "date" ? (value as Temporal.ZonedDateTime).toPlainDate() : value);
    return { min: textOf(this.#instants.first!.value()), max: textOf(this.#instants.last!.value()) };
  }

  /** It leaves the first value that has a clock, the first that has no offset, and any that needs another format. */
  screen(byShape: boolean): Screen {
    const { formats, type, lacksOffset } = this;
    const key = `${type} ${lacksOffset} ${formats?.length} ${byShape}`;
    if (this.#screen?.key !== key) {
      const notation = { formats, twoDigitYearStart: formats && this.#yearStart };
      const candidate: ValueType = type === "time"
        ? timeType({ formats })
        : type === "date"
        ? dateType(notation)
        : datetimeType(notation, lacksOffset ? "UTC" : undefined);
      this.#screen = {
        key,
        screen: new Screen(loopFor(formats ? candidate : candidate.canonical!(), true)!, { byShape }),
      };
    }
    return this.#screen.screen;
  }

  /** Gives false if the text has another spelling. */
  add(text: string): boolean {
    if (this.#formats.some(({ format, type }) => this.#read(text, format, type))) return true;
    if (this.datePart === ISO) return false;
    const format = formatsOf(text, this.#kind).find((format) => datePartOf(format) === this.datePart);
    if (format === undefined) return false;
    const type = typeFor(this.#kind, format, this.#yearStart);
    this.#formats.push({ format, type });
    return this.#read(text, format, type);
  }

  #read(text: string, format: string, type: ValueType): boolean {
    if (!this.#instants.add(type, text)) return false;
    this.#hasClock ||= format === ISO ? text.includes(":") : format !== this.datePart;
    this.lacksOffset ||= format === ISO ? !/[z+-]/i.test(text.slice("2024-01-31".length)) : !/%z|GMT|UTC/.test(format);
    return true;
  }
}

/** Follows a column for as long as all its values are dates, or times, in one spelling. */
export class DateSurvey {
  /** ISO 8601 comes first. */
  readings: DateReading[] | undefined;
  readonly #mayBePacked: boolean;
  readonly #yearStart: number | undefined;

  /** `mayBePacked` says that `20240131` would be a date here, and no number. */
  constructor(mayBePacked: boolean, yearStart: number | undefined) {
    this.#yearStart = yearStart;
    this.#mayBePacked = mayBePacked;
  }

  /** A format that reads one ISO text reads all of its shape, and to the same values, so it needs no screen. */
  get screens(): Screen[] {
    const readings = this.readings!;
    const isIso = readings[0]!.datePart === ISO;
    return isIso ? [readings[0]!.screen(readings.length > 1)] : readings.map((reading) => reading.screen(false));
  }

  /** Gives false once the column is neither. */
  add(text: string): boolean {
    this.readings = (this.readings ?? this.#candidatesFor(text)).filter((reading) => reading.add(text));
    return this.readings.length > 0;
  }

  #candidatesFor(text: string): DateReading[] {
    if (text.length > MAX_DATE_LENGTH || !/\d/.test(text) || !this.#mayBePacked && /^[\d+-]\d*$/.test(text)) return [];
    return (["datetime", "time"] as const).flatMap((kind) => {
      const formats = formatsOf(text, kind).filter((format) => this.#mayBePacked || format !== PACKED_DATE);
      return [ISO, ...formats].map((format) => new DateReading(kind, format, this.#yearStart));
    });
  }
}
