import {
  type ColumnProfile,
  type ColumnType,
  findSuspects,
  type Profile,
  profile,
  type Report,
  type RowIssue,
  toTypeScript,
} from "@tamis/tamis";
import { typeOf } from "./exact.ts";

typeOf(profile("a\n1", { delimiter: ";", signal: AbortSignal.timeout(1) })).is<Promise<Profile>>();

typeOf(profile("ab", { widths: [1, 1] })).is<Promise<Profile>>();

declare const found: Profile;
typeOf(toTypeScript(found)).is<string>();
typeOf(found.report).is<Report>();
typeOf(found.columns).is<ColumnProfile[]>();

declare const column: ColumnProfile;
typeOf(column.type).is<ColumnType>();
typeOf(column.min).is<number | string | null>();
typeOf(column.examples).is<string[]>();
typeOf<typeof column.options.formats>().is<string[] | undefined>();

// @ts-expect-error Keys need a schema.
profile("a\n1", { primaryKey: "a" });
// @ts-expect-error A profile is plain JSON.
found.options.signal;
// @ts-expect-error The profile has to be awaited.
toTypeScript(profile("a\n1"));

typeOf(findSuspects("a\n1", { maxIssues: Infinity })).is<Promise<Profile>>();
typeOf(findSuspects(() => Promise.resolve(new Blob(["a\n1"])))).is<Promise<Profile>>();
typeOf(found.report.warnings).is<RowIssue[]>();
// @ts-expect-error A function has to give a source.
findSuspects(() => 1);
