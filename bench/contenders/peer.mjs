// What the JavaScript peers share.
import { closeSync, openSync, readSync } from "node:fs";

/** The file's text, in chunks of whole lines. Blocking reads are the fastest that either runtime has. */
export function* chunksOf(path) {
  const descriptor = openSync(path);
  const buffer = new Uint8Array(64 * 1024);
  const decoder = new TextDecoder();
  for (
    let position = 0, length;
    (length = readSync(descriptor, buffer, 0, buffer.length, position)) > 0;
  ) {
    const end = buffer.lastIndexOf(10, length - 1) + 1;
    position += end;
    yield decoder.decode(buffer.subarray(0, end));
  }
  closeSync(descriptor);
}

export const toBoolean = (text) => text === "true" ? true : text === "false" ? false : text;

/** Counts rows as the named validator judges them. */
export async function judge(columns, validator) {
  const isValid = (await import(`../validators/${validator}.mjs`)).rowValidator(
    columns,
  );
  const { name } = columns[0];
  const found = { valid: 0, rejected: 0, sum: 0 };
  function take(row) {
    if (isValid(row)) {
      found.valid++;
      found.sum += row[name];
    } else found.rejected++;
  }
  return { found, take };
}
