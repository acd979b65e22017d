import {
  type Complex,
  type EmailAddress,
  type Infer,
  IntegerParser,
  type IpAddress,
  type IpNetwork,
  type Maybe,
  type Parser,
  parsers,
  StringParser,
  success,
  type UrlParts,
  validatedParser,
  validators,
} from "@tamis/tamis";
import { typeOf } from "./exact.ts";

declare function outputOf<B>(step: B): Infer<B>;
declare const text: Maybe<string>;

typeOf(outputOf(parsers.parseComplex)).is<Complex>();
typeOf(outputOf(parsers.parseUuid)).is<string>();
typeOf(outputOf(parsers.parseIpv4)).is<IpAddress<4>>();
typeOf(outputOf(parsers.parseIpv6).version).is<6>();
typeOf(outputOf(parsers.parseIp).version).is<4 | 6>();
typeOf(outputOf(parsers.parseCidr)).is<IpNetwork>();
typeOf(outputOf(parsers.parseUrl)).is<UrlParts>();
typeOf(outputOf(parsers.parseUrl).query).is<Readonly<Record<string, string | readonly string[]>>>();
typeOf(outputOf(parsers.parseEmail)).is<EmailAddress>();
typeOf(outputOf(parsers.parseSlug)).is<string>();
typeOf(outputOf(parsers.parseJson)).is<unknown>();
typeOf(outputOf(parsers.parseBase64)).is<Uint8Array>();
typeOf(outputOf(parsers.parseJwt)).is<string>();

typeOf(outputOf(parsers.parseList)).is<string[]>();
typeOf(outputOf(parsers.parseSet)).is<Set<string>>();
typeOf(outputOf(parsers.parseDict)).is<Record<string, string>>();
typeOf(text.bind(parsers.parseList)).is<Maybe<string[]>>();
typeOf(outputOf(StringParser().notNull().pipe(parsers.parseDict))).is<Record<string, string>>();
typeOf(parsers.parseList("", { separator: ";" })).is<Maybe<string[]>>();
typeOf(parsers.parseList("", { element: parsers.parseInt })).is<Maybe<number[]>>();
typeOf(parsers.parseList("", { element: parsers.parseList })).is<Maybe<string[][]>>();
typeOf(parsers.parseList("", { element: (item) => success(item.length) })).is<Maybe<number[]>>();
typeOf(parsers.parseSet("", { element: IntegerParser() })).is<Maybe<Set<number | null>>>();
typeOf(parsers.parseDict("", { key: parsers.parseSlug })).is<Maybe<Record<string, string>>>();
typeOf(parsers.parseDict("", { value: parsers.parseBool })).is<Maybe<Record<string, boolean>>>();

enum Level {
  Low,
  High,
}
typeOf(parsers.parseEnum("", Level).unwrap()).is<Level>();
typeOf(parsers.parseEnum("", ["a", 1])).is<Maybe<"a" | 1>>();
typeOf(parsers.parseEnum("", { A: "a", B: "b" })).is<Maybe<"a" | "b">>();

typeOf(validatedParser(parsers.parseInt, validators.minimum(1))).is<Parser<number>>();
typeOf(validatedParser(IntegerParser().notNull(), (n) => success(n))).is<Parser<number>>();
typeOf(validatedParser(Number, validators.minimum(1))).is<Parser<number>>();
typeOf(validatedParser((word) => word.at(0), validators.minLength(1))).is<Parser<string>>();

typeOf(outputOf(StringParser().email().url({ schemes: ["ftp"] }, "").uuid("").range("a", "z"))).is<string | null>();

// @ts-expect-error: an enum needs its values.
text.bind(parsers.parseEnum);
// @ts-expect-error: members are not objects.
parsers.parseEnum("", [{}]);
// @ts-expect-error: there is no version 9.
parsers.parseUuid("", { version: 9 });
// @ts-expect-error: an email's limit is fixed.
parsers.parseEmail("", { maxLength: 500 });
// @ts-expect-error: schemes is a list.
parsers.parseUrl("", { schemes: "ftp" });
// @ts-expect-error: an element returns a Maybe.
parsers.parseList("", { element: Number });
// @ts-expect-error: results are read-only.
outputOf(parsers.parseEmail).domain = "";
// @ts-expect-error: the validator must take what the conversion gives.
validatedParser(parsers.parseInt, (word: string) => success(word));
// @ts-expect-error: only text can be an email.
IntegerParser().email();
// @ts-expect-error: text's bounds are text.
StringParser().minValue(1);
