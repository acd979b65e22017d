import { isObjectLike } from "../../core/kinds.ts";
import { demand, demandKnownOptions, demandTexts } from "../../core/options.ts";
import { quote } from "../../core/quote.ts";
import type { Link } from "../../engine/rules/link.ts";
import { type RowParser, tableOf } from "../row_parser.ts";
import type { DatasetOptions, Tables } from "./options.ts";

/** One table of a dataset. */
export interface Member {
  readonly name: string;
  readonly parser: RowParser<unknown>;
  /** Undefined where the file goes by the table's name. */
  readonly patterns: readonly string[] | undefined;
  readonly isOptional: boolean;
  /** Each has a parent among the members. */
  readonly links: readonly (Link & { parent: string })[];
}

/** Everything that a Dataset has been told. */
export interface DatasetDefinition {
  /** Parents come before their children, as far as cycles allow. */
  readonly members: readonly Member[];
  readonly rejectsExtras: boolean;
}

export function defineDataset(tables: Tables, options: DatasetOptions<Tables, unknown>): DatasetDefinition {
  demand(isObjectLike(tables), "an object of RowParsers", tables);
  demandKnownOptions(options, ["files", "optional", "extraFiles", "foreignKeys"]);
  const { files = {}, optional = [], extraFiles = "ignore", foreignKeys = [] } = options;
  const parsers = new Map(Object.entries(tables) as [string, RowParser<unknown>][]);
  demand(parsers.size > 0, "at least one table", 0);
  for (const [name, parser] of parsers) {
    demand(tableOf(parser) !== undefined, `table ${quote(name)} to be a RowParser from this copy of Tamis`, parser);
  }
  demand(isObjectLike(files), "files to be an object of patterns", files);
  demandTexts("optional", optional);
  for (const name of [...Object.keys(files), ...optional]) demand(parsers.has(name), "the name of a table", name);
  demand(["ignore", "reject"].includes(extraFiles), 'extraFiles to be "ignore" or "reject"', extraFiles);
  demand(Array.isArray(foreignKeys), "foreignKeys to be a list", foreignKeys);
  const given = foreignKeys.map(givenLink);
  for (const { table, parent } of given) {
    for (const name of [table, parent]) demand(parsers.has(name), "a foreign key to name tables of the dataset", name);
  }

  const members = [...parsers].map(([name, parser]): Member => {
    // A Table Schema's link to a table that is not here keeps its note.
    const own = (tableOf(parser)!.links ?? [])
      .map((link) => ({ ...link, parent: link.parent ?? name }))
      .filter(({ parent }) => parsers.has(parent));
    const links = [...own, ...given.filter(({ table }) => table === name)];
    for (const { columns, parent, parentColumns } of links) {
      demandColumns(name, parser, columns);
      demandColumns(parent, parsers.get(parent)!, parentColumns);
    }
    const patterns = Object.hasOwn(files, name) ? files[name] : undefined;
    return {
      name,
      parser,
      patterns: patterns === undefined ? undefined : namesOf(`the files of ${quote(name)}`, patterns),
      isOptional: optional.includes(name),
      links,
    };
  });
  return { members: parentsFirst(members), rejectsExtras: extraFiles === "reject" };
}

function namesOf(what: string, given: unknown): string[] {
  const names: unknown = [given].flat();
  demandTexts(what, names);
  demand(names.length > 0, `at least one of ${what}`, 0);
  return [...names];
}

function givenLink(key: Record<string, unknown>): Link & { table: string; parent: string } {
  demandKnownOptions(key, ["table", "columns", "references"]);
  const references = key.references as Record<string, unknown>;
  demand(Object(references).table !== undefined, "references to be an object with a table and columns", references);
  demandKnownOptions(references, ["table", "columns"]);
  const columns = namesOf("the columns of a foreign key", key.columns);
  const parentColumns = namesOf("the columns of a foreign key", references.columns);
  demand(
    parentColumns.length === columns.length,
    `a reference to as many columns as its key has`,
    parentColumns.length,
  );
  return { table: key.table as string, columns, parent: references.table as string, parentColumns };
}

function demandColumns(table: string, parser: RowParser<unknown>, names: readonly string[]): void {
  const { columns } = tableOf(parser)!;
  for (const name of names) {
    demand(columns.some((column) => column.name === name), `a foreign key to name columns of ${quote(table)}`, name);
  }
}

/** Keeps the given order, but for parents that have to move up. */
function parentsFirst(members: readonly Member[]): Member[] {
  const unseen = new Map(members.map((member) => [member.name, member]));
  const ordered: Member[] = [];
  function visit(name: string): void {
    const member = unseen.get(name);
    if (member === undefined) return;
    unseen.delete(name);
    for (const { parent } of member.links) visit(parent);
    ordered.push(member);
  }
  for (const { name } of members) visit(name);
  return ordered;
}
