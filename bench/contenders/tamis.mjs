import { file } from "@tamis/tamis/fs";
import { rowParser } from "../validators/tamis.mjs";

export async function run({ columns, format }, path, mode) {
  const parser = rowParser(columns, format);
  if (mode !== "stream") {
    const { valid, rejected } = await parser.check(
      file(path),
      mode === "interpreted" ? { compile: false } : {},
    );
    return { valid, rejected };
  }
  const { name } = columns[0];
  const found = { valid: 0, rejected: 0, sum: 0 };
  for await (const row of parser.stream(file(path))) {
    if (row.ok) {
      found.valid++;
      found.sum += row.value[name];
    } else found.rejected++;
  }
  return found;
}
