/** Functions from text to a Maybe of a typed value. */
export * as parsers from "./parsers.ts";
export type { BooleanWords } from "./boolean.ts";
export type { DictOptions } from "./collections/dict.ts";
export type { ListOptions } from "./collections/list.ts";
export type { Complex } from "./complex.ts";
export type { DateNotation, DatetimeNotation } from "./dates/options.ts";
export type { EnumValue } from "./enum.ts";
export type { LimitOptions } from "./limited_type.ts";
export type { CidrOptions, IpNetwork } from "./network/cidr.ts";
export type { EmailAddress } from "./network/email.ts";
export type { IpAddress } from "./network/ip.ts";
export type { UrlOptions } from "./network/url.ts";
export type { UrlParts } from "./network/url_parts.ts";
export type { FloatNotation } from "./numbers/fraction.ts";
export type { FractionNotation, IntegerNotation } from "./numbers/numeral.ts";
export type { UuidOptions } from "./uuid.ts";
export { validatedParser } from "./validated_parser.ts";
export type { ParserOptions } from "./value_type.ts";
