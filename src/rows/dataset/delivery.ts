import type { ErrorCode } from "../../core/error_code.ts";
import { type Context, createIssue } from "../../core/issue.ts";
import { isObjectLike } from "../../core/kinds.ts";
import { demand } from "../../core/options.ts";
import { countOf, quote, quoteList } from "../../core/quote.ts";
import { didYouMean } from "../../core/suggest.ts";
import { type Note, Notes } from "../../reader/notes.ts";
import type { ReadOptions } from "../../reader/options.ts";
import type { RowSource } from "../../reader/source/source.ts";
import type { DatasetDefinition, Member } from "./definition.ts";
import { hasWildcard, isNamedAfter, matchesPattern } from "./file_pattern.ts";
import type { FileIssue } from "./results.ts";

/** Sources by their file names: an object, pairs such as a Map's, or Files, which have names of their own. */
export type DatasetFiles = Readonly<Record<string, RowSource>> | Iterable<File | readonly [string, RowSource]>;

/** One file of one table. */
export interface Part<Source = RowSource> {
  readonly table: string;
  readonly file: string;
  readonly source: Source;
  readonly options?: ReadOptions;
}

/** The files at hand, sorted into tables. */
export interface Delivery<Source = RowSource> {
  readonly parts: readonly Part<Source>[];
  readonly issues: readonly FileIssue[];
  readonly notes: readonly Note[];
}

export function fileIssue(
  code: ErrorCode,
  message: string,
  file: string,
  table?: string,
  context?: Context,
): FileIssue {
  return { ...createIssue(code, message, { file, ...context }), path: table === undefined ? [] : [table], file };
}

export function sourcesByName(files: DatasetFiles): Map<string, RowSource> {
  const what = 'files by their names, or folder(path) from "@tamis/tamis/fs"';
  demand(isObjectLike(files) && !(Symbol.asyncIterator in files), what, files);
  const sources = new Map<string, RowSource>();
  for (const entry of Symbol.iterator in files ? files : Object.entries(files)) {
    const [name, source] = Array.isArray(entry) ? entry : [(entry as File)?.name, entry];
    demand(typeof name === "string", "a File, or a [name, source] pair", entry);
    demand(!sources.has(name), "each file name once", name);
    sources.set(name, source);
  }
  return sources;
}

export function sortFiles<Source>(
  { members, rejectsExtras }: DatasetDefinition,
  sources: ReadonlyMap<string, Source>,
  isKnown?: (source: Source) => boolean,
): Delivery<Source> {
  const names = [...sources.keys()].sort();
  const isNamedBy = ({ name, patterns }: Member, file: string): boolean =>
    patterns === undefined ? isNamedAfter(name, file) : patterns.includes(file);
  // A wildcard leaves alone the files that other tables name in full.
  const filesFor = (member: Member, pattern: string | undefined): string[] =>
    names.filter((file) =>
      pattern === undefined ? isNamedAfter(member.name, file) : matchesPattern(pattern, file) &&
        (!hasWildcard(pattern) || !members.some((other) => other !== member && isNamedBy(other, file)))
    );

  const parts: Part<Source>[] = [];
  const unmatched: { member: Member; pattern: string | undefined }[] = [];
  for (const member of members) {
    const found = (member.patterns ?? [undefined]).flatMap((pattern) => {
      const files = filesFor(member, pattern);
      if (files.length === 0) unmatched.push({ member, pattern });
      return files;
    });
    for (const file of new Set(found)) parts.push({ table: member.name, file, source: sources.get(file)! });
  }
  const taken = new Set(parts.map(({ file }) => file));
  const extras = names.filter((file) => !taken.has(file) && !isKnown?.(sources.get(file)!));

  const notes = new Notes();
  const absent = unmatched.filter(({ member }) => member.isOptional).map(({ member, pattern }) =>
    pattern ?? member.name
  );
  if (absent.length > 0) {
    notes.add("ABSENT_FILES", `There is no file for ${quoteList(absent, "or")}, which the dataset allows`);
  }
  if (extras.length > 0 && !rejectsExtras) {
    const listed = quoteList(extras, "and", 50);
    notes.add("EXTRA_FILES", `Ignored ${countOf(extras.length, "file")} that the dataset does not name: ${listed}`);
  }
  const issues = [
    ...unmatched.flatMap(({ member, pattern }) => member.isOptional ? [] : [missingFile(member.name, pattern, extras)]),
    ...(rejectsExtras ? extras : []).map((file) =>
      fileIssue("EXTRA_FILE", `Expected only the dataset's files, got ${quote(file)} too`, file)
    ),
  ];
  return { parts, issues, notes: notes.list() };
}

function missingFile(table: string, pattern: string | undefined, extras: readonly string[]): FileIssue {
  const file = pattern ?? `${table}.csv`;
  const near = didYouMean(file, extras);
  const message = `Expected a file ${pattern === undefined ? "such as " : ""}${quote(file)} for ${
    quote(table)
  }, got none`;
  if (near === undefined) return fileIssue("MISSING_FILE", message, file, table);
  return fileIssue("MISSING_FILE", `${message}: is it ${quote(near)}?`, file, table, { suggestion: near });
}
