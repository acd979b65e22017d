import ipaddr from "ipaddr.js";
import { expected, type Fault } from "../../core/fault.ts";
import type { Maybe } from "../../core/maybe.ts";
import { structured } from "../../core/structured.ts";
import { structuredType } from "../structured_type.ts";
import { parseAs, type ParserOptions, type ValueType } from "../value_type.ts";
import { type Address, addressHint, fieldsOf, type IpAddress, MAX_IP_LENGTH, parseIp, readAddress } from "./ip.ts";

/** A block of IP addresses. */
export interface IpNetwork {
  /** 4 or 6. */
  readonly version: 4 | 6;
  /** The first address, in canonical text. */
  readonly address: string;
  /** How many leading bits the addresses share. */
  readonly prefix: number;
  /** Whether the address is in the block. False for the other IP version, and for text that is no address. */
  contains(ip: IpAddress | string): boolean;
  /** As in `10.0.0.0/8`. */
  toString(): string;
}

/** What `parseCidr` takes. */
export interface CidrOptions extends ParserOptions {
  /** With `false`, bits beyond the prefix are cleared and not refused. */
  strict?: boolean | undefined;
}

const NOTATION = /^([^/]+)\/(0|[1-9]\d{0,2})$/;

const MALFORMED = /* @__PURE__ */ expected("INVALID_CIDR", "a network such as 10.0.0.0/8", { hint: addressHint });

function firstOf(address: Address, prefix: number): Address {
  const keptBits = (index: number): number => Math.min(Math.max(prefix - 8 * index, 0), 8);
  return ipaddr.fromByteArray(address.toByteArray().map((byte, index) => byte & (0xff00 >> keptBits(index))));
}

function networkOf(first: Address, prefix: number): IpNetwork {
  const fields = { ...fieldsOf(first), prefix };
  function contains(ip: unknown): boolean {
    const parsed = parseIp(ip);
    return parsed.ok && parsed.value.version === fields.version &&
      readAddress(parsed.value.address)!.match(first, prefix);
  }
  Object.defineProperty(fields, "contains", { value: contains });
  return structured(fields, `${fields.address}/${prefix}`) as IpNetwork;
}

function readNetwork(text: string, strict: boolean): IpNetwork | Fault {
  const [, addressText = "", digits] = NOTATION.exec(text) ?? [];
  const address = readAddress(addressText);
  if (address === undefined) return MALFORMED;
  const prefix = Number(digits);
  const bits = 8 * address.toByteArray().length;
  if (prefix > bits) {
    return expected("INVALID_CIDR", `a network with a prefix of at most ${bits}`, { context: { maxPrefix: bits } });
  }
  const first = firstOf(address, prefix);
  const network = networkOf(first, prefix);
  if (!strict || first.match(address, bits)) return network;
  return expected("INVALID_CIDR", "a network with no host bits", {
    context: { reason: "hostBits" },
    hint: () => `set strict: false to read it as ${network}`,
  });
}

function cidrType(strict: boolean): ValueType<IpNetwork> {
  return structuredType("cidr", MAX_IP_LENGTH + "/128".length, (text) => readNetwork(text, strict), {
    ofFields: ({ address, prefix }) => `${address}/${prefix}`,
  });
}

const STRICT = /* @__PURE__ */ cidrType(true);
const MASKING = /* @__PURE__ */ cidrType(false);

/**
 * Reads an IPv4 or IPv6 network in CIDR notation.
 *
 * @example
 * ```ts
 * import assert from "node:assert/strict";
 * import { parsers } from "@tamis/tamis";
 *
 * assert.ok(parsers.parseCidr("10.0.0.0/8").unwrap().contains("10.1.2.3"));
 * assert.equal(String(parsers.parseCidr("10.1.2.3/8", { strict: false }).unwrap()), "10.0.0.0/8");
 * ```
 */
export function parseCidr(input: unknown, options?: CidrOptions): Maybe<IpNetwork> {
  return parseAs(options?.strict === false ? MASKING : STRICT, input, options, ["strict"]);
}
