import assert from "node:assert/strict";
import { Readable } from "node:stream";
import { test } from "node:test";
import { IntegerParser, RowParser } from "@tamis/tamis";
import { file } from "@tamis/tamis/fs";
import { chunked, utf8 } from "../../rows/support/bytes.ts";
import { rowTest } from "../../rows/support/engines.ts";
import { firstMessage, notesOf, outline } from "../../rows/support/results.ts";

const numbers = RowParser({ n: IntegerParser() });
const TEXT = "n\n1\n2\n";
const turn = () => new Promise((resolve) => setTimeout(resolve));

async function* later(items) {
  yield* items;
}

/** Rows without end, in a stream that counts its reads. After `stallsAfter` of them, a read never ends. */
function endless(stallsAfter = Infinity) {
  const state = { reads: 0, closed: false };
  const stream = new ReadableStream({
    pull(controller) {
      if (state.reads === stallsAfter) return new Promise(() => {});
      controller.enqueue(utf8(state.reads++ === 0 ? "n\n" : "1\n".repeat(2000)));
    },
    cancel: () => void (state.closed = true),
  }, { highWaterMark: 0 });
  return { state, stream };
}

rowTest("every kind of source gives the same rows", async (RowParser) => {
  const bytes = utf8(TEXT);
  const sources = [
    TEXT,
    bytes,
    bytes.buffer,
    new DataView(utf8(`xx${TEXT}`).buffer, 2),
    ["n", "1", "2"],
    new Set(["n\n", "1\r\n", "2\n"]),
    [["n"], ["1"], [2]],
    [{ n: 1 }, { n: "2" }],
    later([{ n: 1 }, { n: 2 }]),
    new Blob([TEXT]),
    new Response(TEXT),
    new Blob([TEXT]).stream(),
    new Blob([TEXT]).stream().pipeThrough(new TextDecoderStream()),
    chunked(TEXT),
    chunked(bytes),
    Readable.from([bytes]),
    file(new URL("../../rows/fixtures/numbers.csv", import.meta.url)),
  ];
  for (const source of sources) {
    const { rows, report } = await RowParser({ n: IntegerParser() }).read(source);
    assert.deepEqual([rows, report.ok], [[{ n: 1 }, { n: 2 }], true]);
  }
});

test("a source may use its buffer again", async () => {
  const buffer = new Uint8Array(1);
  async function* reusing() {
    for (buffer[0] of utf8("n\n1\n22\né\n")) yield buffer;
  }
  const { rows, report } = await numbers.read(reusing());
  assert.deepEqual([rows, report.issues[0].input], [[{ n: 1 }, { n: 22 }], "é"]);
});

test("objects have no header, whatever the options say of text", () => {
  assert.deepEqual(outline(numbers, [{ n: 1 }], { format: "delimited" }), [[1]]);
  assert.deepEqual(outline(RowParser({ n: IntegerParser({ start: 1 }) }, { header: true }), [{ n: 1 }]), [[1]]);
});

test("what is no source throws, and a mix of chunks and records is refused", async () => {
  for (const source of [undefined, 5, {}]) await assert.rejects(numbers.check(source), TypeError);
  assert.throws(() => numbers.parse(new Blob([TEXT])), /stream, read and check take other sources/);
  assert.equal((await numbers.check(later([TEXT, { n: 3 }]))).issues[0].code, "INVALID_TYPE");
});

test("a string that looks like a path gets a hint", () => {
  for (const path of ["people.csv", "./data", "C:\\data\\x"]) assert.match(firstMessage(numbers, path), /file\(path\)/);
  assert.match(notesOf(numbers, "a.csv", { header: false }).LOOKS_LIKE_PATH, /file\(path\)/);
  assert.doesNotMatch(firstMessage(numbers, "m\na.csv"), /file\(path\)/);
});

test("an I/O error rejects the promise", async () => {
  async function* failing() {
    yield TEXT;
    throw new Error("Disk on fire");
  }
  await assert.rejects(numbers.check(failing()), /Disk on fire/);
  await assert.rejects(numbers.read(file("no such file.csv")), { code: "ENOENT" });
  await assert.rejects(numbers.check(new Response(TEXT, { status: 404 })), /404/);
  const stream = numbers.stream(failing());
  await assert.rejects(stream.next(), /Disk on fire/);
  assert.deepEqual([await stream.next(), stream.report.ok], [{ done: true, value: undefined }, false]);
});

test("parse takes a sample and then one record at a time, and break closes its input", () => {
  for (const [detect, sample] of [[true, 1100], [false, 2]]) {
    let taken = 0;
    let closed = false;
    const rows = numbers.parse(
      (function* () {
        try {
          while (true) yield ++taken === 1 ? "n" : "1";
        } finally {
          closed = true;
        }
      })(),
      { detect },
    );
    assert.equal(taken, 0);
    for (const { row } of rows) {
      assert.equal(taken, Math.max(sample, row + 1));
      if (row === 1500) break;
    }
    assert.deepEqual([closed, rows.report.rows, rows.report.complete, rows.report.ok], [true, 1500, false, false]);
  }
});

test("stream reads no faster than it is consumed, and break closes the source", async () => {
  const { state, stream } = endless();
  for await (const { row } of numbers.stream(stream)) {
    if (row % 1000 === 0) await turn();
    assert.equal(state.reads, 1 + Math.ceil(row / 2000));
    if (row === 5000) break;
  }
  assert.ok(state.closed);
});

test("without detection, a row comes as soon as its line has", async () => {
  for (const [text, format] of [["n\n1234567\n", "delimited"], ['{"n":1234567}\n', "json"]]) {
    const source = new ReadableStream({ start: (controller) => controller.enqueue(utf8(text)) });
    const rows = numbers.stream(source, { detect: false, format });
    assert.deepEqual((await rows.next()).value.value, { n: 1234567 });
    await rows.return();
  }
});

test("return closes a source that is unread or stalled", async () => {
  const unread = endless();
  await numbers.stream(unread.stream).return();
  const stalled = endless(1);
  const rows = numbers.stream(stalled.stream);
  const waiting = rows.next();
  await turn();
  await rows.return();
  assert.deepEqual([(await waiting).done, unread.state.closed, stalled.state.closed], [true, true, true]);
});

test("calls of next that overlap are answered in order", async () => {
  const rows = numbers.stream(chunked(TEXT), { detect: false });
  const answers = await Promise.all([rows.next(), rows.next(), rows.next(), rows.next()]);
  assert.deepEqual(answers.map(({ done, value }) => done || value.value.n), [1, 2, true, true]);
});

test("a signal ends the run and closes the source, be that stalled or always ready", async () => {
  for (const stallsAfter of [2, Infinity]) {
    const { state, stream } = endless(stallsAfter);
    const controller = new AbortController();
    setTimeout(() => controller.abort());
    const { issues, complete, rows } = await numbers.check(stream, { signal: controller.signal });
    assert.deepEqual([issues.map(({ code }) => code), complete, state.closed], [["CANCELLED"], false, true]);
    assert.ok(rows >= 2000);
  }
});

test("a signal ends a run whose generator is stuck, and one that has not begun", async () => {
  async function* stuck() {
    yield TEXT;
    await new Promise(() => {});
  }
  const controller = new AbortController();
  const options = { signal: controller.signal };
  setTimeout(() => controller.abort());
  assert.equal((await numbers.check(stuck(), options)).issues[0].code, "CANCELLED");
  assert.deepEqual(outline(numbers, TEXT, options), ["1:CANCELLED"]);
});

test("a signal closes the source while nobody asks for rows", async () => {
  const { state, stream } = endless();
  const controller = new AbortController();
  const rows = numbers.stream(stream, { signal: controller.signal });
  await rows.next();
  controller.abort();
  await turn();
  assert.ok(state.closed);
  assert.equal((await rows.next()).value.issues[0].code, "CANCELLED");
  assert.ok((await rows.next()).done);
});

test("stopping for errors closes the source, and so does a callback that throws", async () => {
  const [first, second] = [endless(), endless()];
  await RowParser({ n: IntegerParser().minValue(2) }).check(first.stream, { stopOnError: 0 });
  await assert.rejects(numbers.check(second.stream, { onProgress: () => assert.fail("Mine") }), /Mine/);
  assert.ok(first.state.closed && second.state.closed);
});

test("progress rises to the size of the source and the number of rows", async () => {
  const text = `n\n${"1\n".repeat(100_000)}`;
  const objects = Array.from({ length: 5000 }, () => ({ n: 1 }));
  for (const [source, last] of [[new Blob([text]), [200_002, 200_002, 100_000]], [objects, [0, undefined, 5000]]]) {
    const seen = [];
    await numbers.check(source, { onProgress: ({ bytes, totalBytes, rows }) => seen.push([bytes, totalBytes, rows]) });
    assert.deepEqual(seen.at(-1), last);
    assert.ok(seen.some(([, , rows]) => rows > 0 && rows < last[2]));
    assert.deepEqual(seen, seen.toSorted((a, b) => a[0] - b[0] || a[2] - b[2]));
  }
});
