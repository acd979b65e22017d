import assert from "node:assert/strict";
import { test } from "node:test";
import { IntegerParser, MultiRowParser, RowParser, StringParser } from "@tamis/tamis";
import { chunked, utf8 } from "../rows/support/bytes.ts";
import { plain, streamed } from "../rows/support/results.ts";

const people = RowParser({ id: IntegerParser().notNull().unique(), name: StringParser().notNull() });
const lines = (count: number) => Array.from({ length: count }, (_, id) => id % 1000 === 999 ? "x,\n" : `${id},Zoë\n`);
const TEXT = `id,name\n${lines(30_000).join("")}`;

async function batchesOf(parser, source, options?) {
  const stream = parser.batches(source, options);
  const batches = [];
  for await (const batch of stream) batches.push(batch);
  return { batches, report: stream.report };
}

test("batches hold the rows and the failures of stream, many at a time", async () => {
  const { results, report } = await streamed(people, TEXT);
  for (const source of [TEXT, utf8(TEXT), chunked(utf8(TEXT), [50_001])]) {
    const got = await batchesOf(people, source);
    assert.deepEqual(got.batches.flatMap(({ rows }) => rows), results.filter(({ ok }) => ok).map(({ value }) => value));
    assert.deepEqual(plain(got.batches.flatMap(({ rejected }) => rejected)), results.filter(({ ok }) => !ok));
    assert.deepEqual(got.report, report);
    assert.ok(got.batches.length > 1 && got.batches.length < 30);
    assert.ok(got.batches.every(({ rows, rejected }) => rows.length + rejected.length > 0));
  }
});

test("records that come one by one are gathered", async () => {
  async function* records() {
    for (let id = 0; id < 5000; id++) yield { id, name: "Ada" };
  }
  const { batches } = await batchesOf(people, records());
  assert.equal(batches.flatMap(({ rows }) => rows).length, 5000);
  assert.ok(batches.length <= 5);
});

test("a fault of the whole file is the last failure of the last batch", async () => {
  const stopped = await batchesOf(people, TEXT, { stopOnError: 1 });
  const codes = stopped.batches.at(-1).rejected.map(({ issues, row }) => [issues[0].code, row]);
  assert.deepEqual(codes.slice(-2), [["INVALID_FORMAT", 2000], ["TOO_MANY_ERRORS", undefined]]);
  assert.deepEqual([stopped.report.rows, stopped.report.complete], [2000, false]);

  const cancelled = await batchesOf(people, TEXT, { signal: AbortSignal.abort() });
  assert.deepEqual(cancelled.batches.map(({ rows, rejected }) => [rows, rejected[0].issues[0].code]), [[
    [],
    "CANCELLED",
  ]]);
});

test("without detection, a live feed gives a batch as soon as a line has come", async () => {
  let send;
  let isCancelled = false;
  const feed = new ReadableStream({
    start: (controller) => send = (text) => controller.enqueue(text),
    cancel: () => void (isCancelled = true),
  });
  const batches = people.batches(feed, { detect: false });
  send("id,name\n1,Ada\n2,Bo");
  assert.deepEqual((await batches.next()).value.rows, [{ id: 1, name: "Ada" }]);
  send("ris\n");
  assert.deepEqual((await batches.next()).value.rows, [{ id: 2, name: "Boris" }]);
  await batches.return();
  assert.deepEqual([isCancelled, batches.report.rows, (await batches.next()).done], [true, 2, true]);
});

test("a MultiRowParser has batches too", async () => {
  const tagged = MultiRowParser({ cell: 1 }, { A: RowParser({ tag: StringParser(), n: IntegerParser() }) });
  const { batches: [{ rows, rejected }] } = await batchesOf(tagged, "A,1\nB,2\n");
  assert.deepEqual([rows, rejected.map(({ line }) => line)], [[{ type: "A", row: { tag: "A", n: 1 } }], [2]]);
});

test("callbacks run only for the rows that are taken, though a batch has read ahead", () => {
  const seen = [];
  const parser = RowParser({ id: IntegerParser().addFunc((id) => seen.push(id)), name: StringParser() });
  for (const { row } of parser.parse(TEXT)) if (row === 5) break;
  assert.deepEqual(seen, [0, 1, 2, 3, 4]);
});
