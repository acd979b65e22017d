import assert from "node:assert/strict";
import { test } from "node:test";
import { KeyStore } from "../../src/engine/keys/key_store.ts";
import { temporal } from "../../src/parsers/dates/temporal.ts";

/** Stores each key under a line of its own, and then finds each there. */
function assertDistinct(store: KeyStore, keys: unknown[][]) {
  assert.deepEqual(keys.filter((key, index) => store.findValues(key, index + 1) !== undefined), []);
  assert.deepEqual(keys.filter((key, index) => store.findValues(key) !== index + 1), []);
}

test("keys stay apart when all their hashes collide", () => {
  const instants = ["00", "00.000000001", "00.5", "01"].map((second) =>
    temporal.Instant.from(`1970-01-01T00:00:${second}Z`)
  );
  const values = [
    ...[0, 1, -1, 0.5, 20240131, 2 ** 53 - 1, 2n ** 53n + 1n],
    ...[27, 28, 29, 30, 31, 32].flatMap((power) => [2 ** power, 2 ** power + 1]),
    ...["", "1", "a", "a\0", "\0a", "abcd", "abcde", "abcdf", "é", "\u0100\u0001", "\u0100\u0000", "\u0200\u0002"],
    ...instants,
    temporal.PlainDate.from("2024-01-31"),
  ];
  assertDistinct(new KeyStore(() => 0), values.map((value) => [value]));
  assertDistinct(new KeyStore(() => -1), values.flatMap((first) => values.map((second) => [first, second])));
});

test("a key keeps its line wherever a page ends", () => {
  for (const digits of [4, 8, 12]) {
    assertDistinct(new KeyStore(), Array.from({ length: 1000 }, (_, index) => [String(index).padStart(digits, "0")]));
  }
});
