import assert from "node:assert/strict";
import { test } from "node:test";
import { Buffer } from "node:buffer";
import { parsers } from "@tamis/tamis";
import fc from "fast-check";
import { assertAllFail, codeOf, holds } from "./support.ts";

const { parseBase64 } = parsers;

test("parseBase64 gives back the bytes, from either alphabet, padded or not, in lines or not", () => {
  holds(fc.uint8Array({ minLength: 1, maxLength: 40 }), (bytes) => {
    const standard = Buffer.from(bytes).toString("base64");
    const lines = standard.replace(/.{5}/g, "$&\r\n");
    for (const text of [standard, standard.replaceAll("=", ""), Buffer.from(bytes).toString("base64url"), lines]) {
      assert.deepEqual(parseBase64(text).unwrap(), bytes);
    }
  });
});

test("parseBase64 refuses mixed alphabets, wrong padding, spaces and text that was cut", () => {
  const inputs = ["a+b_", "QQ=", "QUJD=", "QUJD====", "====", "Q===", "QQ==QQ==", "QU JD", "QUJDR", "QR==", "QUJ", "é"];
  assertAllFail(parseBase64, "INVALID_BASE64", inputs);
});

test("parseBase64 takes bytes as they are", () => {
  const bytes = Uint8Array.of(1, 2);
  assert.equal(parseBase64(bytes).unwrap(), bytes);
  assert.equal(codeOf(parseBase64(Uint16Array.of(1))), "INVALID_TYPE");
});
