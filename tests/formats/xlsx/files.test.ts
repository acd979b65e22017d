import assert from "node:assert/strict";
import { test } from "node:test";
import * as t from "../../../mod.ts";
import { workbook } from "../../../src/formats/xlsx/mod.ts";
import { file } from "../../../src/host/fs.ts";
import { inFolder } from "../../command/support.ts";
import { fileFault, outcomes } from "../support.ts";
import { book, partsOf, stored, zip } from "./support.ts";

const SMALL = { Data: [["value"], [1], [2]] };
const LONG = book({ Data: [["value"], ...Array.from({ length: 30_000 }, (_, index) => [index])] });
const VALUES = t.RowParser({ value: t.IntegerParser() });

async function assertRefused(bytes, code, pattern) {
  const fault = await fileFault(workbook(bytes));
  assert.deepEqual([fault.code, fault.complete], [code, false], fault.message);
  assert.match(fault.message, pattern);
}

test(
  "a workbook comes as bytes, a Blob, a Response, a stream or a file",
  inFolder({ "book.xlsx": book(SMALL) }, async () => {
    const bytes = book(SMALL);
    const blob = new Blob([bytes]);
    for (const source of [bytes, bytes.slice().buffer, blob, new Response(bytes), blob.stream(), file("book.xlsx")]) {
      assert.deepEqual(await outcomes(workbook(source), t.IntegerParser()), [1, 2]);
    }
    await assert.rejects(VALUES.check(workbook(file("absent.xlsx"))), { code: "ENOENT" });
  }),
);

test("an error in reading the file rejects, and is not taken for damage", async () => {
  const failing = { size: 100, arrayBuffer: () => Promise.reject(new Error("The disk is gone")), slice: () => failing };
  await assert.rejects(VALUES.check(workbook(failing)), /The disk is gone/);
});

test("rows come before the sheet has been read, and a reading can be left or cancelled", async () => {
  const seen = [];
  for await (const { row } of VALUES.stream(workbook(LONG), { onProgress: (progress) => seen.push(progress) })) {
    if (row === 5000) break;
  }
  const { bytes, totalBytes } = seen.at(-1);
  assert.ok(bytes > 0 && bytes < totalBytes / 2 && totalBytes === LONG.length);

  const controller = new AbortController();
  const onProgress = ({ rows }) => rows > 0 && controller.abort();
  const report = await VALUES.check(workbook(LONG), { signal: controller.signal, onProgress });
  assert.ok(report.issues[0].code === "CANCELLED" && report.rows < 30_000);
});

test("several workbooks can be read in step", async () => {
  const streams = Array.from({ length: 20 }, () => VALUES.stream(workbook(LONG)));
  for (const stream of streams) assert.equal((await stream.next()).value.value.value, 0);
  for (const stream of streams) await stream.return();
});

test("other kinds of file are refused by name", async () => {
  function compoundFile(stream) {
    const bytes = new Uint8Array(2048);
    bytes.set([0xd0, 0xcf, 0x11, 0xe0, 0xa1, 0xb1, 0x1a, 0xe1]);
    bytes[30] = 9;
    bytes.set(new Uint8Array(Uint16Array.from(stream, (letter) => letter.charCodeAt(0)).buffer), 512 + 128);
    return bytes;
  }
  const encode = (text) => new TextEncoder().encode(text);
  for (
    const [bytes, name] of [
      [compoundFile("EncryptedPackage"), /an encrypted workbook/],
      [compoundFile("Workbook"), /\.xls\)/],
      [zip({ mimetype: "application/vnd.oasis.opendocument.spreadsheet", "content.xml": "<a/>" }), /\.ods/],
      [zip({ "xl/workbook.bin": "" }), /\.xlsb/],
      [zip({ "orders.csv": "value\n1\n" }), /a zip archive/],
      [encode("%PDF-1.7"), /a PDF file/],
      [encode("value\n1\n"), /without workbook\(\)/],
    ]
  ) await assertRefused(bytes, "UNSUPPORTED_FORMAT", name);
  await assertRefused(new Uint8Array(), "EMPTY_INPUT", /empty file/);
  assert.match((await fileFault(book(SMALL))).message, /workbook\(\) from "@tamis\/tamis\/xlsx"/);
});

test("damage is refused, and never read as other values", async () => {
  const damaged = (bytes) => assertRefused(bytes, "DAMAGED_FILE", /cut off or damaged/);
  const parts = partsOf(SMALL);
  const sheet = parts["xl/sheets/0.xml"];
  await damaged(LONG.subarray(0, LONG.length - 100));
  const unpacked = zip(parts, 0);
  unpacked[new TextDecoder("latin1").decode(unpacked).indexOf("<v>2") + 3] = "3".charCodeAt(0);
  await damaged(unpacked);
  await damaged(zip({ ...parts, "xl/Sheets/0.xml": sheet }));
  for (
    const xml of [
      sheet.replace("</sheetData></worksheet>", ""),
      sheet.replace("</c>", "</v>"),
      sheet.replace('r="3"', 'r="2"'),
      sheet.replace('r="3"', 'r="99999999999"'),
      sheet.replace('r="A3"', 'r="ZZZZ3"'),
      sheet.replace('r="A3"', "r=A3"),
      sheet.replace("<v>0</v>", "<v>9</v>"),
      sheet.replace("<worksheet>", '<!DOCTYPE a [<!ENTITY b "c">]><worksheet>'),
      "<a>".repeat(1000),
    ]
  ) await damaged(zip({ ...parts, "xl/sheets/0.xml": xml }));
  for (const name of ["xl/sheets/0.xml", "xl/styles.xml"]) {
    await damaged(zip(Object.fromEntries(Object.entries(parts).filter(([part]) => part !== name))));
  }
});

test("a part that unpacks past a limit is refused unread", async () => {
  const parts = partsOf(SMALL);
  const padding = { ...parts, "xl/sheets/0.xml": new Uint8Array(17 * 2 ** 20).fill(0x20) };
  await assertRefused(zip(padding, 6), "FILE_TOO_LARGE", /at most 200 times its size/);

  function claiming(length) {
    const bytes = zip(parts);
    const entry = new TextDecoder("latin1").decode(bytes).lastIndexOf("xl/strings.xml") - 46;
    new DataView(bytes.buffer).setUint32(entry + 24, length, true);
    return bytes;
  }
  await assertRefused(claiming(2 ** 30), "FILE_TOO_LARGE", /at most 512 MiB/);
  await assertRefused(claiming(10), "DAMAGED_FILE", /size/);
  const long = stored("inlineStr", `<is><t>${"a".repeat(5 * 2 ** 20)}</t></is>`);
  await assertRefused(book({ Data: [[long]] }), "RECORD_TOO_LONG", /4,194,304 characters/);
});
