import assert from "node:assert/strict";
import { test } from "node:test";
import { parsers } from "@tamis/tamis";
import fc from "fast-check";
import { assertAllFail, holds, textOf } from "../support.ts";

const { parseIp, parseIpv4, parseIpv6 } = parsers;
const canonical = (text) => parseIpv6(text).unwrap().address;

test("each parser takes its own version", () => {
  assert.deepEqual(parseIpv4(" 192.0.2.1 ").unwrap(), { version: 4, address: "192.0.2.1" });
  assert.deepEqual(parseIp("FE80::1").unwrap(), { version: 6, address: "fe80::1" });
  assertAllFail(parseIpv4, "INVALID_IP", ["::1", "::ffff:192.0.2.1", parseIp("::1").unwrap()]);
  assertAllFail(parseIpv6, "INVALID_IP", ["192.0.2.1"]);
});

test("octal, hex and short forms, zones and brackets are refused", () => {
  assertAllFail(parseIp, "INVALID_IP", [
    ...["010.0.0.1", "0x7f.0.0.1", "127.1", "2130706433", "256.0.0.1", "1.2.3.4.", "1.2.3.4:80", "１.2.3.4"],
    ...["fe80::1%eth0", "[::1]", "1::2::3", ":::", "00001::", "::ffff:01.2.3.4", "::ffff:0x1.2.3.4", "1.2.3.4::"],
    ...["1:2:3:4:5:6:7", "1:2:3:4:5:6:7:8:9", "1:2:3:4::5:6:7:8", "::1:2:3:4:5:6:7:8", "1:2:3:4:5:6:7:8::"],
  ]);
  assert.match(parseIp("010.0.0.1").error, /octal$/);
  assert.match(parseIp("10.0.0.0/8").error, /parseCidr/);
});

test("IPv6 text follows each rule of RFC 5952", () => {
  assert.equal(canonical("2001:0DB8::0001"), "2001:db8::1");
  assert.equal(canonical("2001:db8::0:1"), "2001:db8::1");
  assert.equal(canonical("2001:db8::1:1:1:1:1"), "2001:db8:0:1:1:1:1:1");
  assert.equal(canonical("2001:0:0:1:0:0:0:1"), "2001:0:0:1::1");
  assert.equal(canonical("2001:db8:0:0:1:0:0:1"), "2001:db8::1:0:0:1");
  assert.equal(canonical("::ffff:c000:201"), "::ffff:192.0.2.1");
});

test("a dotted tail is the last 32 bits, and does not make the address a mapped one", () => {
  assert.equal(canonical("::192.0.2.1"), "::c000:201");
});

test("IPv6 text is that of the platform's serialiser, which follows RFC 5952 too", () => {
  const group = fc.oneof(fc.constant(0), fc.integer({ min: 0, max: 0xfffe }));
  holds(fc.array(group, { minLength: 8, maxLength: 8 }), (groups) => {
    const text = groups.map((bits) => bits.toString(16).toUpperCase().padStart(4, "0")).join(":");
    assert.equal(`[${canonical(text)}]`, new URL(`http://[${text}]`).hostname);
  }, 2000);
});

test("what is valid is what the grammar of RFC 3986 makes", () => {
  const octet = "(?:25[0-5]|2[0-4]\\d|1\\d\\d|[1-9]?\\d)";
  const ipv4 = `${octet}(?:\\.${octet}){3}`;
  const h16 = "[\\da-f]{1,4}";
  const endOf = (count) => count < 2 ? h16.repeat(count) : `(?:${h16}:){${count - 2}}(?:${h16}:${h16}|${ipv4})`;
  const startOf = (most) => most === 0 ? "" : `(?:(?:${h16}:){0,${most - 1}}${h16})?`;
  const shortened = Array.from({ length: 8 }, (_, most) => `${startOf(most)}::${endOf(7 - most)}`);
  const ipv6 = new RegExp(`^(?:${[endOf(8), ...shortened].join("|")})$`, "i");
  holds(textOf([":", "::", "0:", "1:", "a:b:c:", "fFfF", "1", "1.2.3.4"], 7), (text) => {
    assert.equal(parseIpv6(text).ok, ipv6.test(text));
  }, 5000);
  holds(textOf(["0", "25", "6", ".", "1.", "255.", "0.0."], 6), (text) => {
    assert.equal(parseIpv4(text).ok, new RegExp(`^${ipv4}$`).test(text));
  }, 3000);
});
