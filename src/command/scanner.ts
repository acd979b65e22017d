import type { Report, RowFailure, RowStream } from "../engine/results.ts";
import type { ReadOptions } from "../reader/options.ts";
import { SCAN, type Scan, type ScanRequest, type Stretch } from "../rows/scan.ts";
import type { Input } from "./inputs.ts";
import type { ValidRows } from "./outputs/valid_rows.ts";
import { hasOneLayout, type Schema } from "./schema_file.ts";

/** Begins a reading that tells only of flagged rows. */
export type Scanner = (source: Input, options: ReadOptions, request: ScanRequest) => Scan;

/** A schema from an older copy of the package has only `stream`, and a MultiRowParser cannot write its own rows. */
export function scannerOf(schema: Schema, valid: ValidRows | undefined): Scanner {
  const own = Reflect.get(schema, SCAN) as Scanner | undefined;
  if (own !== undefined && (valid === undefined || hasOneLayout(schema))) return own;
  return (source, options, { takeFlagged }) => {
    const results = schema.stream(source, options);
    return Object.defineProperty(stretches(results, takeFlagged, valid), "report", { get: () => results.report }) as
      & AsyncGenerator<Stretch>
      & { report: Report };
  };
}

async function* stretches(
  results: RowStream<unknown>,
  takeFlagged: ScanRequest["takeFlagged"],
  valid: ValidRows | undefined,
): AsyncGenerator<Stretch> {
  let firstLine = 0;
  for await (const result of results) {
    const { line, row } = result;
    if (row === undefined) {
      yield { firstLine, line, row: 0, fileFailure: result as RowFailure };
      continue;
    }
    firstLine ||= line;
    if (!result.ok || result.warnings !== undefined) {
      takeFlagged({
        line,
        row,
        isRejected: !result.ok,
        has: () => true,
        raw: () => (result as RowFailure).raw,
        result: () => result,
      });
    }
    if (result.ok) await valid?.add(result);
    yield { firstLine, line, row };
  }
}
