import { conversion } from "../core/definition.ts";
import { dateType } from "../parsers/dates/date.ts";
import { datetimeType } from "../parsers/dates/datetime.ts";
import { namesUtc, type TemporalKind } from "../parsers/dates/format.ts";
import { formatWriter } from "../parsers/dates/format_writer.ts";
import { DATE_OPTIONS, type DateNotation, DATETIME_OPTIONS, type DatetimeNotation } from "../parsers/dates/options.ts";
import { timeType } from "../parsers/dates/time.ts";
import type { Builder } from "./builder.ts";
import { attachField, fieldOf, withStep } from "./builder_state.ts";
import type { BuilderFamily, InitialTraits } from "./builder_types.ts";
import { type BuilderOptions, defineField } from "./field_options.ts";
import { OrderedBuilder } from "./ordered_builder.ts";

/** The family of {@linkcode DateParser}, {@linkcode TimeParser} or {@linkcode DatetimeParser}. */
export interface TemporalFamily<Base> extends BuilderFamily {
  /** Its values. */
  base: Base;
  /** A bound may be ISO 8601 text. */
  literal: string;
  /** Its builder. */
  builder: TemporalBuilder<this["value"], this["traits"], Base>;
}

/** What {@linkcode DateParser}, {@linkcode TimeParser} and {@linkcode DatetimeParser} give. */
export class TemporalBuilder<T, Traits = "nullable", Base = T> extends OrderedBuilder<T, Traits, TemporalFamily<Base>> {
  /** Writes the value as text, in a strftime pattern with the directives of `formats`. Names are English. */
  convert(format: string): Builder<string, Exclude<Traits, "text">> {
    const kind = fieldOf(this)!.type.name as TemporalKind;
    const write = formatWriter(format, kind);
    const writeInUtc = (value: unknown): string => write((value as Temporal.ZonedDateTime).withTimeZone("UTC"));
    return withStep(
      this,
      conversion("convert", { format }, kind === "datetime" && namesUtc(format) ? writeInUtc : write),
    );
  }
}

/**
 * Builds a parser of calendar days, in ISO 8601 or in the `formats`.
 *
 * @example
 * ```ts
 * import assert from "node:assert/strict";
 * import { DateParser } from "@tamis/tamis";
 *
 * const due = DateParser({ formats: "%d/%m/%Y" }).minValue("2024-01-01").build();
 * assert.equal(String(due("31/01/2024").unwrap()), "2024-01-31");
 * assert.equal(due("31/12/2023").issues?.[0]?.code, "BELOW_MINIMUM");
 * ```
 */
export function DateParser<Enforce extends boolean = true, Optional extends boolean = false>(
  options: BuilderOptions<Enforce, Optional> & DateNotation = {},
): TemporalBuilder<Temporal.PlainDate, InitialTraits<Enforce, Optional>> {
  return attachField(new TemporalBuilder(), defineField(dateType(options), options, DATE_OPTIONS));
}

/** Builds a parser of times of day, in ISO 8601 or in the `formats`. */
export function TimeParser<Enforce extends boolean = true, Optional extends boolean = false>(
  options: BuilderOptions<Enforce, Optional> & DateNotation = {},
): TemporalBuilder<Temporal.PlainTime, InitialTraits<Enforce, Optional>> {
  return attachField(new TemporalBuilder(), defineField(timeType(options), options, DATE_OPTIONS));
}

/**
 * Builds a parser of datetimes. An offset in the text is kept; text without one is in `timeZone`, by default UTC.
 *
 * @example
 * ```ts
 * import assert from "node:assert/strict";
 * import { DatetimeParser } from "@tamis/tamis";
 *
 * const born = DatetimeParser({ formats: ["%Y%m%d"] }).convert("%Y/%m/%d").build();
 * assert.equal(born("19911024").unwrap(), "1991/10/24");
 * ```
 */
export function DatetimeParser<Enforce extends boolean = true, Optional extends boolean = false>(
  options: BuilderOptions<Enforce, Optional> & DatetimeNotation = {},
): TemporalBuilder<Temporal.ZonedDateTime, InitialTraits<Enforce, Optional>> {
  const field = defineField(datetimeType(options, "UTC"), options, DATETIME_OPTIONS);
  return attachField(new TemporalBuilder(), field);
}
