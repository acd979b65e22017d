import { chunksOf, judge } from "./peer.mjs";

export async function run({ columns }, path, validator) {
  const { found, take } = await judge(columns, validator);
  for (const chunk of chunksOf(path)) {
    for (
      let start = 0, end;
      (end = chunk.indexOf("\n", start)) >= 0;
      start = end + 1
    ) take(JSON.parse(chunk.slice(start, end)));
  }
  return found;
}
