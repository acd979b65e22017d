import { file } from "@tamis/tamis/fs";
import { rowParser } from "../validators/tamis.mjs";

/** `mode` holds any of the words "stream", "batches", "interpreted" and "keyed". */
export async function run({ columns, format }, path, mode) {
  const parser = rowParser(columns, format);
  const { name } = columns[0];
  const options = {
    ...mode.includes("interpreted") && { compile: false },
    ...mode.includes("keyed") && { primaryKey: [name] },
  };
  if (!/stream|batches/.test(mode)) {
    const { valid, rejected } = await parser.check(file(path), options);
    return { valid, rejected };
  }
  const found = { valid: 0, rejected: 0, sum: 0 };
  if (mode.includes("batches")) {
    for await (const { rows, rejected } of parser.batches(file(path), options)) {
      found.valid += rows.length;
      found.rejected += rejected.length;
      for (const row of rows) found.sum += row[name];
    }
    return found;
  }
  for await (const row of parser.stream(file(path), options)) {
    if (row.ok) {
      found.valid++;
      found.sum += row.value[name];
    } else found.rejected++;
  }
  return found;
}
