import { inferSchema, initParser } from "udsv";
import { chunksOf, judge, toBoolean } from "./peer.mjs";

export async function run({ columns }, path, validator) {
  const { found, take } = await judge(columns, validator);
  let parser;
  for (const chunk of chunksOf(path)) {
    if (parser === undefined) {
      // uDSV's generated code converts the cells, which beats transforms in the validator. Its own booleans take any text.
      const schema = inferSchema(chunk, { col: ",", row: "\n", encl: '"' });
      columns.forEach(({ type }, index) => {
        Object.assign(schema.cols[index], {
          type: type === "integer" || type === "float" ? "n" : "s",
          parse: type === "boolean" ? toBoolean : undefined,
        });
      });
      parser = initParser(schema);
    }
    parser.chunk(chunk, parser.typedObjs, take);
  }
  parser.end();
  return found;
}
