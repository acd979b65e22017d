import { quote, quoteList } from "../../core/quote.ts";
import type { ForeignKey } from "../../reader/options.ts";

/** A foreign key that names its parent, and so can be checked only in a dataset. */
export interface Link {
  readonly columns: readonly string[];
  /** Undefined for the table itself. */
  readonly parent: string | undefined;
  readonly parentColumns: readonly string[];
}

export function notChecked({ columns }: Link, reason: string): string {
  return `Did not check the foreign key on ${quoteList(columns, "and")}, since ${reason}`;
}

/** A sentence for each link that none of the keys of a reading stands for. */
export function uncheckedLinks(links: readonly Link[], keys: readonly ForeignKey[] = []): string[] {
  const checked = new Set(keys.map(({ columns }) => JSON.stringify([columns].flat())));
  return links.filter(({ columns }) => !checked.has(JSON.stringify(columns))).map((link) =>
    link.parent === undefined
      ? notChecked(link, "a row's parent may come later in the file: a Dataset checks it")
      : notChecked(link, `its parent ${quote(link.parent)} is not at hand`)
  );
}
