import assert from "node:assert/strict";
import { test } from "node:test";
import { parsers } from "@tamis/tamis";
import { assertAllFail } from "./support.ts";

test("parseSlug takes lower-case words joined by single hyphens", () => {
  for (const slug of ["a", "2024", "blog-post-123"]) assert.equal(parsers.parseSlug(` ${slug}\n`).unwrap(), slug);
  assertAllFail(parsers.parseSlug, "INVALID_SLUG", ["Hello", "a b", "a_b", "-a", "a-", "a--b", "-", "café", "a\nb"]);
});
