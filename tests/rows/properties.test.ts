import { test } from "node:test";
import fc from "fast-check";
import * as properties from "./support/properties.ts";

const holds = (property, numRuns: number) => fc.assert(property, { seed: 20240131, numRuns });

test("both engines, and stream, check and read, give the same results", () => holds(properties.enginesAgree, 300));

test("a table in any dialect and encoding reads back equal", () => holds(properties.tablesReadBack, 250));

test("damage to one record leaves the others intact", () => holds(properties.damageStaysInItsRecord, 400));

test("chunks may be cut anywhere in delimited text", () => holds(properties.chunksDoNotMatterToText, 400));

test("chunks may be cut anywhere in JSON", () => holds(properties.chunksDoNotMatterToJson, 400));

test("JSON is read as JSON.parse reads it", () => holds(properties.jsonAgreesWithPlatform, 400));
