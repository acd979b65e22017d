import { chunksOf } from "./peer.mjs";

export function run(_, path) {
  let lines = 0;
  for (const chunk of chunksOf(path)) {
    for (
      let at = chunk.indexOf("\n");
      at >= 0;
      at = chunk.indexOf("\n", at + 1)
    ) lines++;
  }
  return { lines };
}
