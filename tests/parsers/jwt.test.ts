import assert from "node:assert/strict";
import { test } from "node:test";
import { Buffer } from "node:buffer";
import { parsers } from "@tamis/tamis";
import { assertAllFail } from "./support.ts";

const { parseJwt } = parsers;
const part = (text) => Buffer.from(text).toString("base64url");
const HEADER = part('{"alg":"HS256"}');
const PAYLOAD = part('{"sub":"Zoë","exp":1,"id":12345678901234567891}');
const SIGNATURE = part("not a real signature");
const UNSECURED = `${part('{"alg":"none"}')}.${PAYLOAD}.`;

test("parseJwt checks form only, so a forged, expired or unsigned token passes", () => {
  for (const token of [`${HEADER}.${PAYLOAD}.${SIGNATURE}`, UNSECURED]) {
    assert.equal(parseJwt(` ${token}`).unwrap(), token);
  }
});

test("parseJwt refuses each part that is malformed", () => {
  assertAllFail(parseJwt, "INVALID_JWT", [
    `${HEADER}.${PAYLOAD}`,
    `${HEADER}.${PAYLOAD}.`,
    `${HEADER}.${PAYLOAD}.a`,
    `${HEADER}.${PAYLOAD}.${SIGNATURE}=`,
    `${HEADER}.${PAYLOAD}.${SIGNATURE}.${SIGNATURE}`,
    `Bearer ${HEADER}.${PAYLOAD}.${SIGNATURE}`,
    `${part("{}")}.${PAYLOAD}.${SIGNATURE}`,
    `${part("null")}.${PAYLOAD}.${SIGNATURE}`,
    `${HEADER}.${part("[]")}.${SIGNATURE}`,
    `${HEADER}.${part([...Buffer.from('{"a":"'), 0xff, ...Buffer.from('"}')])}.${SIGNATURE}`,
    UNSECURED + SIGNATURE,
  ]);
});

test("the message shows none of the token", () => {
  assert.equal(
    parseJwt(`${HEADER}.${part("[]")}.${SIGNATURE}`).error,
    "Expected a JWT, got 52 characters: its payload is not a JSON object",
  );
});
