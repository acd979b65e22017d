// What dates, times and datetimes have in common.
import { expected, Fault } from "../../core/fault.ts";
import type { Context } from "../../core/issue.ts";
import { kindOf } from "../../core/kinds.ts";
import type { TemporalForm } from "../form.ts";
import { TEMPORAL_JSON } from "../json_schema.ts";
import { JsonNumber } from "../numbers/json_number.ts";
import type { ValueType } from "../value_type.ts";
import { anyFormatReader } from "./any_format.ts";
import { DATE_TOO_LONG, dateFaults, MAX_DATE_LENGTH } from "./date_faults.ts";
import { epochReader, epochTexts } from "./epoch.ts";
import type { TemporalKind } from "./format.ts";
import { formatWriter } from "./format_writer.ts";
import { type DateNotation, declaredDateNotation } from "./options.ts";
import { readDateText, type Reader, Reading } from "./reading.ts";

/** What sets one of the three types apart. */
export interface TemporalTraits<T> {
  readonly kind: TemporalKind;
  /** The declared options beyond those of every kind. */
  readonly params: Context;
  readonly readIso: Reader;
  /** Reads text where there are no formats, if that is more than ISO. */
  readonly readDefault?: Reader;
  /** The value of a reading that has no flaw. */
  build(reading: Reading): T | Fault;
  /** Fails where `build` does, if it ever does. */
  faultOf?(reading: Reading): Fault | undefined;
  readonly offsetOf?: TemporalForm["offsetOf"];
  /** Takes an object by its `kindOf`, or gives undefined for a wrong type. It may throw for an impostor. */
  adopt(input: never, tag: string): T | Fault | undefined;
  isoText(value: T): string;
  /** The value with every part that a format may ask for: a date's format may have a time in it. */
  complete(value: T, format: string): Temporal.PlainDateTime | Temporal.ZonedDateTime;
  equal(a: T, b: T): boolean;
}

const BAD_YEAR = /* @__PURE__ */ expected("OUT_OF_RANGE", "a year from 0000 to 9999", { context: { type: "date" } });

/** Refuses a value whose text could not be read back. */
export function withinYears<T extends { year: number }>(value: T): T | Fault {
  return value.year >= 0 && value.year <= 9999 ? value : BAD_YEAR;
}

const reading = /* @__PURE__ */ new Reading();

/** `detected` stands for formats that the user has not declared. */
export function temporalType<T>(
  traits: TemporalTraits<T>,
  options: DateNotation,
  detected?: readonly string[],
): ValueType<T> {
  const { kind, build, faultOf } = traits;
  const declared = declaredDateNotation(options, kind);
  const { formats = detected, epoch, twoDigitYearStart } = declared;
  const reader = formats !== undefined
    ? anyFormatReader(formats, kind, twoDigitYearStart)
    : epoch !== undefined
    ? epochReader(epoch, kind, traits.readIso)
    : traits.readDefault ?? traits.readIso;
  const faults = dateFaults(kind, { formats, epoch }, reader);
  let writers: ((value: T) => string)[] | undefined;

  function scan(text: string, start: number, end: number): Fault | undefined {
    if (end - start > MAX_DATE_LENGTH) return DATE_TOO_LONG;
    const flaw = readDateText(reader, text.slice(start, end), reading);
    return flaw === undefined ? undefined : faults[flaw];
  }

  const read = (text: string, start: number, end: number): T | Fault => scan(text, start, end) ?? build(reading);

  /** The first spelling that loses nothing. Failing that, ISO text, which is refused rather than misread. */
  function spell(value: T): string {
    writers ??= (formats ?? []).map((format) => {
      const write = formatWriter(format, "datetime");
      return (value) => write(traits.complete(value, format));
    });
    const texts = epoch === undefined
      ? writers.map((write) => write(value).trim())
      : epochTexts(traits.complete(value, ""), epoch);
    for (const text of texts) {
      const back = read(text, 0, text.length);
      if (!Fault.is(back) && traits.equal(back, value)) return text;
    }
    return traits.isoText(value);
  }

  return {
    name: kind,
    params: { ...declared, ...traits.params },
    read,
    verify: faultOf === undefined ? scan : (text, start, end) => scan(text, start, end) ?? faultOf(reading),
    json: formats === undefined && epoch === undefined ? TEMPORAL_JSON[kind] : undefined,
    form: { kind, reader, build, offsetOf: traits.offsetOf },
    admit(input): T | Fault {
      if (epoch !== undefined && (typeof input === "number" || typeof input === "bigint" || JsonNumber.is(input))) {
        const text = String(input);
        return read(text, 0, text.length);
      }
      try {
        return traits.adopt(input as never, kindOf(input)) ?? faults.wrongType;
      } catch {
        // An invalid Date, or an object that only carries a tag.
        return faults.wrongType;
      }
    },
    spell,
    canonical: () => temporalType({ ...traits, readDefault: traits.readIso }, {}),
    ...formats?.some((format) => format.includes("%y")) && {
      withFileOptions: ({ twoDigitYearStart }) => temporalType(traits, { twoDigitYearStart, ...declared }, detected),
    },
    ...declared.formats === undefined && epoch === undefined &&
      { withFormats: (formats) => temporalType(traits, declared, formats) },
  };
}
