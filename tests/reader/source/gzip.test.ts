import assert from "node:assert/strict";
import { test } from "node:test";
import { gzipSync } from "node:zlib";
import { IntegerParser, RowParser } from "@tamis/tamis";
import { chunked, joined, latin1, utf8 } from "../../rows/support/bytes.ts";
import { firstMessage } from "../../rows/support/results.ts";

const numbers = RowParser({ n: IntegerParser() });
const packed = gzipSync("n\n1\n2\n");
const valuesIn = async (source) => (await numbers.read(source)).rows.map(({ n }) => n);

test("gzip is known by its first bytes, wherever they are cut", async () => {
  for (const source of [packed, new Blob([packed]), chunked(packed), chunked(packed, [0, 1, 0, 5])]) {
    assert.deepEqual(await valuesIn(source), [1, 2]);
  }
  assert.match(firstMessage(numbers, packed), /stream, read and check unpack it/);
});

test("joined gzip files are read to the end", async () => {
  const members = joined(packed, gzipSync(""), gzipSync("3\n".repeat(50_000)), gzipSync("4\n"));
  for (const source of [members, chunked(members)]) {
    const values = await valuesIn(source);
    assert.deepEqual([values.length, values.at(-1)], [50_003, 4]);
  }
});

test("zeros after gzip are padding, and what follows them is never lost", async () => {
  const endings = ["", "3\n", "3\n".repeat(128), "3\n".repeat(40_000)];
  for (const [ending, level] of endings.flatMap((ending) => [[ending, 0], [ending, 6]])) {
    for (const zeros of [0, 1, 512, 10_000]) {
      const [last, padding] = [gzipSync(ending, { level }), new Uint8Array(zeros)];
      const { ok, rows } = await numbers.check(joined(packed, last, padding));
      assert.deepEqual([ok, rows], [true, 2 + ending.length / 2]);
      const between = await numbers.check(joined(packed, padding, last));
      assert.ok(!between.ok || between.rows === rows);
    }
  }
  const zeros = new Uint8Array(512);
  for (const bytes of [joined(packed, zeros, utf8("3\n")), joined(packed.subarray(0, -6), zeros)]) {
    assert.deepEqual((await numbers.check(bytes)).issues.map(({ code }) => code), ["INVALID_GZIP"]);
  }
});

test("gzip's mark inside the data ends no member", async () => {
  const stored = gzipSync(latin1("n,m\n1,\x1f\x8b\x08\n2,x\n"), { level: 0 });
  const report = await numbers.check(stored, { encoding: "latin1" });
  assert.deepEqual([report.ok, report.rows], [true, 2]);
});

test("gzip that is cut off, damaged or followed by text is never a success", async () => {
  const two = joined(packed, gzipSync("3\n"));
  const cuts = Array.from(two.keys()).filter((length) => length > 1 && length !== packed.length);
  const wrongSum = two.map((byte, index) => index === two.length - 6 ? ~byte : byte);
  for (const bytes of [...cuts.map((length) => two.subarray(0, length)), wrongSum, joined(packed, utf8("3\n"))]) {
    const { ok, complete, issues } = await numbers.check(bytes);
    assert.deepEqual([ok, complete, issues.map(({ code }) => code)], [false, false, ["INVALID_GZIP"]]);
  }
});

test("input that is cut off between a title and the header names the cut", async () => {
  const titled = gzipSync("Stock report\nMade on Monday\nn\n1\n", { level: 0 });
  for (let length = 2; length < titled.length; length++) {
    for (const source of [titled.subarray(0, length), chunked(titled.subarray(0, length))]) {
      assert.deepEqual((await numbers.check(source)).issues.map(({ code }) => code), ["INVALID_GZIP"]);
    }
  }
  const { issues } = await numbers.check(latin1("Stock report\nn,gr\xf6sse\n1,2\n"), { encoding: "utf-8" });
  assert.deepEqual(issues.map(({ code, line }) => [code, line]), [["INVALID_ENCODING", 2]]);
});

test("packed data is unpacked no further than it is read", async () => {
  const member = gzipSync("x".repeat(2 ** 20));
  let taken = 0;
  async function* endless() {
    for (;; taken++) yield member;
  }
  const { issues } = await numbers.check(endless(), { maxRecordLength: 1000 });
  assert.equal(issues[0].code, "RECORD_TOO_LONG");
  assert.ok(taken < 10);
});

test("an I/O error under gzip rejects the promise, and a signal ends a stalled one", async () => {
  async function* begun(then) {
    yield packed.subarray(0, 12);
    await then();
  }
  await assert.rejects(numbers.check(begun(() => assert.fail("Disk on fire"))), /Disk on fire/);
  const controller = new AbortController();
  const stall = () => new Promise(() => controller.abort());
  assert.equal((await numbers.check(begun(stall), { signal: controller.signal })).issues[0].code, "CANCELLED");
});
