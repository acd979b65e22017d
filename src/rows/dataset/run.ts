import { kindOf } from "../../core/kinds.ts";
import { quote } from "../../core/quote.ts";
import { worded, wordedNote } from "../../core/wording.ts";
import type { Report } from "../../engine/results.ts";
import type { Key } from "../../engine/rules/keys.ts";
import { notChecked } from "../../engine/rules/link.ts";
import type { Column } from "../../reader/columns.ts";
import type { ReadOptions } from "../../reader/options.ts";
import { isRequest, type RowSource } from "../../reader/source/source.ts";
import { type RowParser, tableOf, withTable } from "../row_parser.ts";
import type { DatasetDefinition, Member } from "./definition.ts";
import type { Delivery, Part } from "./delivery.ts";
import type { DatasetReport, FileReport } from "./results.ts";
import { TableKeys } from "./table_keys.ts";

/** One file to read now, and once, with a parser that shares its keys with the others. */
export interface FileReading<Source> extends Part<Source> {
  readonly parser: RowParser<unknown>;
  readonly options: ReadOptions;
  /** Must be called before the next reading is asked for. */
  finish(report: Report): void;
}

/** One reading of one delivery. Whoever iterates over it reads the files, in the way that suits them. */
export class DatasetRun<Source extends RowSource = RowSource> {
  readonly delivery: Delivery<Source>;
  readonly #members: readonly Member[];
  readonly #options: ReadOptions;
  /** The tables that are referred to before they have been read to their end: by themselves, or in a cycle. */
  readonly #readAhead: readonly Member[];
  readonly #parents = new Map<string, TableKeys>();
  readonly #files: FileReport[] = [];

  constructor({ members }: DatasetDefinition, delivery: Delivery<Source>, options: ReadOptions) {
    this.delivery = delivery;
    this.#members = members;
    this.#options = options;
    this.#readAhead = members.filter(({ name }, at) => referencesTo(name, members.slice(0, at + 1)).length > 0);
    for (const { table, file, source } of delivery.parts.filter(({ source }) => isReadOnce(source))) {
      const isShared = delivery.parts.some((part) => part.source === source && part.table !== table);
      if (!isShared && !this.#readAhead.some(({ name }) => name === table)) continue;
      const reason = isShared ? "two tables read it" : `the keys of ${quote(table)} are needed before its rows`;
      throw new TypeError(`Expected ${quote(file)} to be text, bytes, a Blob or file(path), since ${reason}`);
    }
  }

  async *[Symbol.asyncIterator](): AsyncGenerator<FileReading<Source>> {
    for (const member of this.#readAhead) await this.#gatherKeys(member);
    for (const member of this.#members) {
      const keys = this.#newKeys(member, !this.#readAhead.includes(member));
      for (const part of this.#partsOf(member)) {
        const { table, file } = part;
        const finish = (report: Report): void => {
          keys.endFile(report);
          this.#files.push({ table, file, ...report });
        };
        const parser = this.#linked(member, (declared) => keys.keysFor(file, declared));
        yield { ...part, parser, options: { ...part.options, ...this.#options }, finish };
        if (this.#options.signal?.aborted && !this.#files.at(-1)?.complete) return;
      }
    }
  }

  report(): DatasetReport {
    const { parts, issues, notes } = this.delivery;
    const files = [...this.#files];
    const total = (count: "rows" | "valid" | "rejected"): number => files.reduce((sum, file) => sum + file[count], 0);
    return {
      ok: issues.length === 0 && files.length === parts.length && files.every(({ ok }) => ok),
      rows: total("rows"),
      valid: total("valid"),
      rejected: total("rejected"),
      // The function is written for issues of rows, which have a line.
      issues: issues.map((issue) => ({ ...issue, message: worded({ ...issue, line: 1 }, this.#options).message })),
      notes: notes.map((note) => wordedNote(note, this.#options)),
      files,
    };
  }

  #partsOf({ name }: Member): Part<Source>[] {
    return this.delivery.parts.filter(({ table }) => table === name);
  }

  /** Only a parent's keys are kept once its files have been read. */
  #newKeys({ name, parser }: Member, isParent: boolean): TableKeys {
    const referenced = isParent ? referencesTo(name, this.#members) : [];
    const keys = new TableKeys(name, tableOf(parser)!.columns, referenced);
    keys.isComplete = !this.delivery.issues.some(({ code, path }) => code === "MISSING_FILE" && path[0] === name);
    if (referenced.length > 0) this.#parents.set(name, keys);
    return keys;
  }

  /** A first reading, for the keys alone. The other columns lose their steps, so their callbacks still run once. */
  async #gatherKeys(member: Member): Promise<void> {
    const keys = this.#newKeys(member, true);
    const keyColumns = referencesTo(member.name, this.#members).flat();
    const table = tableOf(member.parser)!;
    const columns = table.columns.map((column): Column => {
      const steps = keyColumns.includes(column.name) ? column.field.steps : [];
      return { ...column, field: { ...column.field, steps, warnings: [] } };
    });
    for (const { file, source, options } of this.#partsOf(member)) {
      const parser = withTable(member.parser, {
        columns,
        rules: [],
        shareKeys: () => keys.keysFor(file, []),
      });
      const quietly = { maxIssues: 0, stopOnError: Infinity, onProgress: () => {} };
      keys.endFile(await parser.check(source, { ...options, ...this.#options, ...quietly }));
    }
  }

  /** The table's parser, with its foreign keys. */
  #linked({ parser, links }: Member, shareOwn: (declared: readonly Key[]) => Key[]): RowParser<unknown> {
    const table = tableOf(parser)!;
    const foreign: Key[] = [];
    const unchecked: string[] = [];
    for (const link of links) {
      const { columns: names, parent, parentColumns } = link;
      const keys = this.#parents.get(parent)!;
      const columns = names.map((name) => table.columns.findIndex((column) => column.name === name));
      if (keys.isComplete) {
        const children = columns.map((index) => table.columns[index]!);
        foreign.push({ kind: "foreign", columns, parent: keys.asParent(parentColumns, children) });
      } else {
        unchecked.push(notChecked(link, `not all of its parent ${quote(parent)} could be read`));
      }
    }
    return withTable(parser, {
      links: table.links?.filter(({ parent }) => parent !== undefined && !this.#parents.has(parent)),
      notes: [...table.notes ?? [], ...unchecked.map((message) => ({ code: "UNCHECKED_KEY", message } as const))],
      linkedKeys: foreign,
      shareKeys: shareOwn,
    });
  }
}

function referencesTo(table: string, members: readonly Member[]): (readonly string[])[] {
  return members.flatMap(({ links }) => links).filter(({ parent }) => parent === table)
    .map(({ parentColumns }) => parentColumns);
}

function isReadOnce(source: RowSource): boolean {
  return isRequest(source) || ["Response", "ReadableStream"].includes(kindOf(source)) ||
    ["next", "pipe"].some((method) => typeof Object(source)[method] === "function");
}
