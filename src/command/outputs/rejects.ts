import {
  type Infer,
  IntegerParser,
  type RowFailure,
  RowParser,
  StringParser,
  type WriteOptions,
} from "../../../mod.ts";
import { pathText } from "../../report/text/words.ts";
import type { Destination } from "./destination.ts";
import { type Lines, linesOf } from "./lines.ts";

/** Users store these files, so a column may be added at the end, and none may change. */
const REJECT = /* @__PURE__ */ RowParser({
  file: StringParser(),
  line: IntegerParser(),
  row: IntegerParser(),
  column: StringParser(),
  code: StringParser(),
  message: StringParser(),
  input: StringParser(),
  raw: StringParser(),
  path: StringParser(),
});

/** A record with an issue in each of its cells would otherwise be written once for each. */
const MOST_COPIES_OF_RAW = 100;

/** Writes every issue of every file. */
export class Rejects {
  readonly #destination: Destination;
  readonly #lines: Lines<Infer<typeof REJECT>>;

  constructor(format: WriteOptions, destination: Destination) {
    this.#destination = destination;
    this.#lines = linesOf(REJECT, format);
  }

  addHeader(): Promise<void> | void {
    return this.#destination.write(this.#lines.header);
  }

  async add(file: string, { issues, raw }: Pick<RowFailure, "issues" | "raw">): Promise<void> {
    for (const [index, { line, row = null, path, code, message, input = null }] of issues.entries()) {
      const hasRaw = row !== null && index < MOST_COPIES_OF_RAW;
      const column = path.length > 0 ? String(path[0]) : null;
      const reject = { file, line, row, column, code, message, input, raw: hasRaw ? raw : null };
      await this.#destination.write(this.#lines.lineOf({ ...reject, path: column === null ? null : pathText(path) }));
    }
  }
}
