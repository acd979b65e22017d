import assert from "node:assert/strict";
import { IntegerParser, parsers, validators } from "@tamis/tamis";
import { forCommander } from "@tamis/tamis/adapters";
import { Flags } from "@tamis/tamis/cli";
import { file, isFile } from "@tamis/tamis/fs";
import { parsePhone } from "@tamis/tamis/phone";
import { assertSuccess } from "@tamis/tamis/testing";
import orders from "./orders.js";

const { rows, report } = await orders.read(file("orders.csv.gz"));
assert.deepEqual(
  rows.map(({ id, note, placed, total }) => [id, note, placed.add({ days: 1 }).toString(), total.times(2).toFixed(2)]),
  [[1, "“café” €", "2024-02-01", "25.00"]],
);
assert.deepEqual(report.issues.map(({ line, path }) => [line, ...path]), [[3, "placed"]]);
assertSuccess(parsers.parseIp("::1"));
assert.equal(forCommander(parsers.parseInt)("42"), 42);

// These work only if the entry points share one core.
const successPrototype = Object.getPrototypeOf(parsers.parseInt("1"));
assert.equal(Object.getPrototypeOf(parsePhone("+33 1 42 68 53 00")), successPrototype);
assertSuccess(validators.length(1, 20).and(isFile())("orders.csv.gz"), "orders.csv.gz");
assertSuccess(Flags({ port: IntegerParser().notNull(80) }).parse([]), { port: 80 });

console.log("The library works");
