import { file } from "@tamis/tamis/fs";
import { rowParser } from "../validators/tamis.mjs";

/** `mode` holds any of the words "stream", "interpreted" and "keyed". */
export async function run({ columns, format }, path, mode) {
  const parser = rowParser(columns, format);
  const { name } = columns[0];
  const options = {
    ...mode.includes("interpreted") && { compile: false },
    ...mode.includes("keyed") && { primaryKey: [name] },
  };
  if (!mode.includes("stream")) {
    const { valid, rejected } = await parser.check(file(path), options);
    return { valid, rejected };
  }
  const found = { valid: 0, rejected: 0, sum: 0 };
  for await (const row of parser.stream(file(path), options)) {
    if (row.ok) {
      found.valid++;
      found.sum += row.value[name];
    } else found.rejected++;
  }
  return found;
}
