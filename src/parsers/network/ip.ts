import ipaddr from "ipaddr.js";
import { expected, type Fault } from "../../core/fault.ts";
import type { Maybe } from "../../core/maybe.ts";
import { structured } from "../../core/structured.ts";
import { OBJECT, stateParser } from "../json_schema.ts";
import { structuredType } from "../structured_type.ts";
import { parseAs, type ParserOptions, type ValueType } from "../value_type.ts";
import { ipv4Octets, ipv6Groups } from "./ip_syntax.ts";

/** An IP address. */
export interface IpAddress<Version extends 4 | 6 = 4 | 6> {
  /** 4 or 6. */
  readonly version: Version;
  /** The canonical text, which for IPv6 is that of RFC 5952. */
  readonly address: string;
  /** The address. */
  toString(): string;
}

export type Address = ipaddr.IPv4 | ipaddr.IPv6;

export const MAX_IP_LENGTH = 45;

export function readAddress(text: string): Address | undefined {
  const octets = ipv4Octets(text);
  if (octets !== undefined) return new ipaddr.IPv4(octets);
  const groups = ipv6Groups(text);
  return groups && new ipaddr.IPv6(groups);
}

export function fieldsOf(address: Address): Pick<IpAddress, "version" | "address"> {
  if (address instanceof ipaddr.IPv4) return { version: 4, address: address.toString() };
  const text = address.isIPv4MappedAddress() ? `::ffff:${address.toIPv4Address()}` : address.toRFC5952String();
  return { version: 6, address: text };
}

export function addressHint(input: unknown): string | undefined {
  const text = String(input);
  if (text.includes("%")) return "a zone id is no part of an address";
  return text.includes(".") && /(?:^|\.)0\d/.test(text) ? "a leading zero may mean octal" : undefined;
}

function ipType<Version extends 4 | 6>(version?: Version): ValueType<IpAddress<Version>> {
  const malformed = expected("INVALID_IP", version === undefined ? "an IP address" : `an IPv${version} address`, {
    context: version === undefined ? {} : { version },
    hint: (text) => String(text).includes("/") ? "use parseCidr for a network" : addressHint(text),
  });
  return structuredType("ip", MAX_IP_LENGTH, (text): IpAddress<Version> | Fault => {
    const address = readAddress(text);
    const fields = address && fieldsOf(address);
    if (fields === undefined || fields.version !== (version ?? fields.version)) return malformed;
    return structured(fields, fields.address) as IpAddress<Version>;
  }, { ofFields: ({ address }) => `${address}` });
}

const IPV4 = /* @__PURE__ */ ipType(4);
const IPV6 = /* @__PURE__ */ ipType(6);
const EITHER = /* @__PURE__ */ ipType();

/** Reads four decimal numbers up to 255, with no leading zeros. */
export function parseIpv4(input: unknown, options?: ParserOptions): Maybe<IpAddress<4>> {
  return parseAs(IPV4, input, options);
}

/** Reads an IPv6 address in any form of RFC 4291, with no brackets or zone id. */
export function parseIpv6(input: unknown, options?: ParserOptions): Maybe<IpAddress<6>> {
  return parseAs(IPV6, input, options);
}

/** Reads what {@linkcode parseIpv4} or {@linkcode parseIpv6} does. */
export function parseIp(input: unknown, options?: ParserOptions): Maybe<IpAddress> {
  return parseAs(EITHER, input, options);
}

const [V4, V6] = [{ type: "string", format: "ipv4" }, { type: "string", format: "ipv6" }];
stateParser(parseIpv4, "ip", { input: V4, output: OBJECT });
stateParser(parseIpv6, "ip", { input: V6, output: OBJECT });
stateParser(parseIp, "ip", { input: { type: "string", anyOf: [V4, V6] }, output: OBJECT });
