import assert from "node:assert/strict";
import { test } from "node:test";
import { parsers } from "@tamis/tamis";
import fc from "fast-check";
import { assertAllFail, holds } from "../support.ts";

const { parseCidr, parseIp } = parsers;

test("parseCidr gives the network's fields", () => {
  assert.deepEqual(parseCidr("10.0.0.0/8").unwrap(), { version: 4, address: "10.0.0.0", prefix: 8 });
  assert.equal(String(parseCidr("2001:DB8:0::/32").unwrap()), "2001:db8::/32");
  assert.ok(parseCidr("ffff:ffff:ffff:ffff:ffff:ffff:255.255.255.255/128").ok);
});

test("parseCidr needs a strict address and a plain prefix that fits it", () => {
  const inputs = [
    "10.0.0.0",
    "10.0.0.0/",
    "/8",
    "10/8",
    "010.0.0.0/8",
    "10.0.0.0/08",
    "10.0.0.0/33",
    "::/129",
    "::/-1",
  ];
  assertAllFail(parseCidr, "INVALID_CIDR", [...inputs, "10.0.0.0/255.0.0.0", "10.0.0.0 /8", "10.0.0.0/8/8"]);
});

test("host bits fail unless strict is false", () => {
  assert.equal(
    parseCidr("10.0.0.129/25").error,
    'Expected a network with no host bits, got "10.0.0.129/25": set strict: false to read it as 10.0.0.128/25',
  );
  assert.equal(String(parseCidr("10.0.0.129/25", { strict: false }).unwrap()), "10.0.0.128/25");
});

test("contains takes text or an address, and is false for anything else", () => {
  const { contains } = parseCidr("0.0.0.0/0").unwrap();
  assert.ok(contains("192.0.2.1") && contains(parseIp("192.0.2.1").unwrap()));
  for (const other of ["::1", "::ffff:192.0.2.1", "127.1", "", null, Symbol()]) assert.equal(contains(other), false);
});

test("contains agrees with arithmetic on the bits", () => {
  const spellings = [
    [32, (bits) => [24n, 16n, 8n, 0n].map((shift) => (bits >> shift) & 255n).join(".")],
    [128, (bits) => bits.toString(16).padStart(32, "0").match(/.{4}/g).join(":")],
  ];
  for (const [width, spell] of spellings) {
    const address = fc.bigInt({ min: 0n, max: 2n ** BigInt(width) - 1n });
    holds(fc.tuple(address, fc.nat(width), fc.nat(width - 1)), ([bits, prefix, flipped]) => {
      const network = parseCidr(`${spell(bits)}/${prefix}`, { strict: false }).unwrap();
      const hostBits = BigInt(width - prefix);
      assert.equal(network.address, parseIp(spell(bits >> hostBits << hostBits)).unwrap().address);
      assert.equal(network.contains(spell(bits ^ (1n << BigInt(flipped)))), flipped < hostBits);
    });
  }
});
