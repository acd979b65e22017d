import type { Settings } from "../options.ts";
import type { RawRecord } from "../tokenize/raw_record.ts";
import type { Syntax } from "../tokenize/splitter.ts";

/** What is known of a file before its first row is read. */
export interface FileView {
  readonly settings: Settings;
  readonly syntax: Syntax;
  readonly header: readonly string[] | undefined;
  /** The first data records. Empty without detection. */
  readonly sample: readonly RawRecord[];
  /** The file has several layouts, and the sample only the records of one. */
  readonly isTagged?: boolean;
  /** The key that picks among several layouts. It is no extra one. */
  readonly tagKey?: string | undefined;
  /** It may be settled only later, by the first byte beyond ASCII. */
  readonly encoding: () => string;
}
