import { test } from "node:test";
import { assertEquals, assertThrows } from "@std/assert";
import { parsers, ValidationError } from "@tamis/tamis";
import { assertFailure, assertSuccess } from "@tamis/tamis/testing";

test("results narrowed by our assertions go on to those of @std/assert", () => {
  const date = parsers.parseDate("2024-02-29");
  assertSuccess(date);
  assertEquals(date.value, Temporal.PlainDate.from("2024-02-29"));

  const refused = parsers.parseDate("2023-02-29");
  assertFailure(refused);
  assertEquals(assertThrows(() => refused.unwrap(), ValidationError).issues, refused.issues);
});
