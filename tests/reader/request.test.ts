import assert from "node:assert/strict";
import { test } from "node:test";
import { gzipSync } from "node:zlib";
import fc from "fast-check";
import { IntegerParser, profile, RowParser, StringParser } from "../../mod.ts";

const people = RowParser({ name: StringParser().notNull(), age: IntegerParser() });
const CSV = "name,age\r\nAda,36\r\nBo,x\r\n";

const encode = (text) => typeof text === "string" ? new TextEncoder().encode(text) : text;
const post = (body, type) =>
  new Request("http://localhost/", { method: "POST", body, duplex: "half", headers: type && { "content-type": type } });
const part = (disposition, content) => `--b\r\nContent-Disposition: form-data; ${disposition}\r\n\r\n${content}\r\n`;
const filePart = (content) => part('name="f"; filename="a.csv"', content);
const END = "--b--\r\n";

/** A multipart request whose body comes in these chunks, each only when it is asked for. */
function upload(chunks, onCancel) {
  const iterator = chunks[Symbol.iterator]();
  const body = new ReadableStream({
    async pull(controller) {
      const { done, value } = iterator.next();
      if (done) controller.close();
      else controller.enqueue(encode(await value));
    },
    cancel: onCancel,
  }, { highWaterMark: 0 });
  return post(body, "multipart/form-data; boundary=b");
}

async function faultOf(request) {
  const { ok, complete, issues } = await people.check(request);
  assert.deepEqual([ok, complete, issues.at(-1).code], [false, false, "INVALID_UPLOAD"]);
  return issues.at(-1).context.reason;
}

test("a raw body is the file, gzipped or not", async () => {
  const expected = await people.read(CSV);
  for (const body of [CSV, gzipSync(CSV)]) assert.deepEqual(await people.read(post(body, "text/csv")), expected);
  assert.equal((await people.check(new Request("http://localhost/"))).issues[0].code, "EMPTY_INPUT");
});

test("the file of a form is read, whatever fields stand around it", async () => {
  for (const content of [CSV, gzipSync(CSV)]) {
    const form = new FormData();
    form.append("before", "name,age\nNo,1");
    form.append("file", new Blob([content]), 'a;"b".csv');
    form.append("after", "x");
    assert.deepEqual(await people.read(post(form)), await people.read(CSV));
  }
  const unchosen = part('name="g"; filename=""', "") + part('name="x; filename=y"', "No");
  assert.equal((await profile(upload([unchosen, part("name=f; FILENAME=a.csv", CSV), END]))).rows, 2);
});

test("no result depends on where a chunk ends, or on text that is nearly a boundary", async () => {
  const cell = fc.array(fc.constantFrom("\r\n", "\r", "\r\n-", "\r\n--", "\r\n--c", "x--b", "é", "a"), {
    maxLength: 5,
  });
  const property = fc.asyncProperty(
    fc.array(cell, { maxLength: 5 }),
    fc.integer({ min: 1, max: 40 }),
    async (cells, size) => {
      const csv = `name,age\r\n${cells.map((pieces) => `"n${pieces.join("")}n",1`).join("\r\n")}`;
      const bytes = encode(`preamble\r\n${filePart(csv)}${part('name="x"', "y")}--b--`);
      const chunks = Array.from(
        { length: Math.ceil(bytes.length / size) },
        (_, at) => bytes.slice(at * size, (at + 1) * size),
      );
      assert.deepEqual(await people.read(upload(chunks)), await people.read(encode(csv)));
    },
  );
  await fc.assert(property, { seed: 1, numRuns: 80 });
});

test("an upload that is cut off anywhere never passes", async () => {
  for (const content of [encode("name,age\nAda,36\n"), gzipSync("name,age\nAda,36\n")]) {
    const whole = new Uint8Array([...encode(filePart("").slice(0, -2)), ...content, ...encode("\r\n--b--")]);
    assert.ok((await people.check(upload([whole]))).ok);
    for (let length = 1; length < whole.length; length++) {
      assert.equal(await faultOf(upload([whole.slice(0, length)])), "cutOff", `${length}`);
    }
  }
});

test("a form with no file, with two, or that is malformed is named", async () => {
  assert.equal(await faultOf(upload([part('name="text"', CSV), END])), "noFile");
  assert.equal(await faultOf(upload([filePart(CSV), filePart(CSV), END])), "severalFiles");
  assert.equal(await faultOf(upload([filePart(`${CSV}--blue,1\r\n\r\nCy,2`), END])), "malformed");
  assert.equal(await faultOf(post(CSV, "multipart/form-data")), "malformed");
  const used = post(CSV);
  await used.text();
  await assert.rejects(people.check(used), /body has not been read/);
});

test("endless fields, parts or headers are refused, and the body is let go", async () => {
  const endless = [[part('name="x"', ""), "x".repeat(9999)], ["", part('name="x"', "").repeat(99)], [
    "--b\r\n",
    "x".repeat(99),
  ]];
  for (const [opening, repeated] of endless) {
    let [sent, isCancelled] = [0, false];
    const chunks = function* () {
      for (yield opening + repeated;; sent += repeated.length) yield repeated;
    };
    assert.equal(await faultOf(upload(chunks(), () => isCancelled = true)), "tooLarge");
    assert.ok(sent < 2 ** 21 && isCancelled);
  }
});

test("rows come before the upload ends, and a signal ends one that has stalled", async () => {
  const stalled = upload([filePart("name,age\nAda,36\nBo,"), new Promise(() => {})]);
  const controller = new AbortController();
  const rows = people.stream(stalled, { detect: false, signal: controller.signal });
  assert.equal((await rows.next()).value.value.name, "Ada");
  const next = rows.next();
  controller.abort();
  assert.equal((await next).value.issues[0].code, "CANCELLED");
});

test("reading can stop early in a clone whose twin is unread", async () => {
  const request = post(new Blob([`name,age\n${"Bo,x\n".repeat(100_000)}`]).stream());
  assert.equal((await people.check(request.clone(), { stopOnError: 0 })).complete, false);
  assert.equal((await people.check(request, { maxIssues: 0 })).rejected, 100_000);
});
