import { test } from "node:test";
import fc from "fast-check";
import * as properties from "./support/properties.ts";

function holds(name: string, property, numRuns: number) {
  // Bun's own limit of five seconds is too short for a busy machine.
  test(name, { timeout: 120_000 }, () => fc.assert(property, { seed: 20240131, numRuns }));
}

holds("both engines, and stream, check and read, give the same results", properties.enginesAgree, 300);
holds("a table in any dialect and encoding reads back equal", properties.tablesReadBack, 250);
holds("damage to one record leaves the others intact", properties.damageStaysInItsRecord, 400);
holds("chunks may be cut anywhere in delimited text", properties.chunksDoNotMatterToText, 400);
holds("chunks may be cut anywhere in JSON", properties.chunksDoNotMatterToJson, 400);
holds("JSON is read as JSON.parse reads it", properties.jsonAgreesWithPlatform, 400);
