import assert from "node:assert/strict";
import { test } from "node:test";
import { parsers } from "@tamis/tamis";
import fc from "fast-check";
import { assertAllFail, codeOf, holds } from "./support.ts";

const { parseUuid } = parsers;
const V4 = "919108f7-52d1-4320-9bac-f847db4148a8";
const VERSIONS = [1, 2, 3, 4, 5, 6, 7, 8];

test("parseUuid gives lower case, and takes the nil and max UUIDs", () => {
  assert.equal(parseUuid(` ${V4.toUpperCase()} `).unwrap(), V4);
  for (const digit of "0f") assert.ok(parseUuid(V4.replace(/\w/g, digit)).ok);
});

test("parseUuid takes only the 8-4-4-4-12 form", () => {
  assertAllFail(parseUuid, "INVALID_UUID", [V4.replaceAll("-", ""), V4.slice(1), V4.replace("9", "g"), "not-a-uuid"]);
  assertAllFail(parseUuid, "INPUT_TOO_LONG", [`{${V4}}`, `urn:uuid:${V4}`]);
});

test("version follows the version and variant bits of RFC 9562", () => {
  holds(fc.uint8Array({ minLength: 16, maxLength: 16 }), (bytes) => {
    const hex = Array.from(bytes, (byte) => byte.toString(16).padStart(2, "0")).join("");
    const text = hex.replace(/^(.{8})(.{4})(.{4})(.{4})/, "$1-$2-$3-$4-");
    assert.equal(parseUuid(text).unwrap(), text);
    for (const version of VERSIONS) {
      const fits = bytes[6] >> 4 === version && bytes[8] >> 6 === 0b10;
      assert.equal(codeOf(parseUuid(text.toUpperCase(), { version })), fits ? "ok" : "INVALID_UUID");
    }
  });
});

test("another version is named, and one that does not exist is a bad definition", () => {
  assert.equal(parseUuid(V4, { version: 7 }).error, `Expected a version 7 UUID, got "${V4}": it is version 4`);
  for (const version of [0, 9, 1.5, "4"]) assert.throws(() => parseUuid(V4, { version }), TypeError);
});
