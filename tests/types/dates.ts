import { DateParser, DatetimeParser, DecimalParser, type Infer, type Maybe, parsers, TimeParser } from "@tamis/tamis";
import { parsePhone, type PhoneNumber } from "@tamis/tamis/phone";
import { typeOf } from "./exact.ts";

declare function outputOf<B>(builder: B): Infer<B>;

typeOf(outputOf(DateParser())).is<Temporal.PlainDate | null>();
typeOf(outputOf(TimeParser().notNull("09:00").maxValue("17:00"))).is<Temporal.PlainTime>();
typeOf(outputOf(DatetimeParser({ timeZone: "UTC" }).notNull())).is<Temporal.ZonedDateTime>();
typeOf(outputOf(DateParser().valueSet(["2024-01-31"]))).is<Temporal.PlainDate | null>();
typeOf(outputOf(DateParser().convert("%Y"))).is<string | null>();
typeOf(outputOf(DateParser().notNull().minValue("2024-01-01").convert("%Y").valueSet(["2024"]))).is<"2024">();
typeOf(outputOf(DateParser({ enforceType: false }).notNull())).is<string>();
typeOf(outputOf(DateParser({ optional: true }).notNull())).is<Temporal.PlainDate | null>();
typeOf(outputOf(DateParser().notNull().addFunc((date) => date.year))).is<number>();
typeOf(outputOf(DateParser().addFunc((date) => date).notNull().minValue("2024-01-01"))).is<Temporal.PlainDate>();

typeOf(parsers.parseDate("")).is<Maybe<Temporal.PlainDate>>();
typeOf(parsers.parseTime("")).is<Maybe<Temporal.PlainTime>>();
typeOf(parsers.parseDatetime("")).is<Maybe<Temporal.ZonedDateTime>>();
typeOf(parsers.parseDuration("")).is<Maybe<Temporal.Duration>>();
typeOf(parsePhone("")).is<Maybe<PhoneNumber>>();

// @ts-expect-error: a date has no zone
DateParser({ timeZone: "UTC" });
// @ts-expect-error: a number is no date
DateParser().minValue(2024);
// @ts-expect-error: the value is no longer a date
DateParser().convert("%Y").minValue("2024");
// @ts-expect-error: after a conversion, text would stay text
DateParser().addFunc((date) => date).notNull("2024-01-31");
// @ts-expect-error: after a conversion, a number would stay a number
DecimalParser().addFunc((value) => value).valueSet([1]);
