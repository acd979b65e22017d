import assert from "node:assert/strict";
import { Buffer } from "node:buffer";
import { closeSync, openSync, readFileSync, statSync } from "node:fs";
import { test } from "node:test";
import { FileWriter, moveContent } from "../../src/command/outputs/file_writer.ts";
import { inFolder } from "./support.ts";

const BLOCK = 512 * 1024;

for (const size of [0, 1, BLOCK, 2 * BLOCK + 1, 3 * BLOCK - 1]) {
  test(
    `${size} bytes are written and moved in order, even if no write is awaited`,
    inFolder({}, async () => {
      const bytes = Buffer.from(new Uint8Array(size).map((_, at) => at % 251));
      const [draft, target] = [openSync("draft", "w+"), openSync("target", "w")];
      const writer = new FileWriter(draft);
      for (let at = 0; at < size; at += 100_000) writer.write(bytes.subarray(at, at + 100_000));
      await writer.flush();
      await moveContent(draft, target);
      for (const descriptor of [draft, target]) closeSync(descriptor);
      assert.ok(readFileSync("target").equals(bytes));
      assert.equal(statSync("draft").size, 0);
    }),
  );
}

test(
  "a write that fails in the background fails every later flush",
  inFolder({ draft: "" }, async () => {
    const readOnly = openSync("draft", "r");
    const writer = new FileWriter(readOnly);
    await writer.write(new Uint8Array(BLOCK));
    await assert.rejects(writer.flush());
    await assert.rejects(writer.flush());
    await writer.settle();
    closeSync(readOnly);
  }),
);
