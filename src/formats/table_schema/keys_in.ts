import { demand, demandTexts } from "../../core/options.ts";
import { quoteList } from "../../core/quote.ts";
import type { Link } from "../../engine/rules/link.ts";
import { isObject } from "./descriptor.ts";

/** Version 1 lets a key of one field be its bare name. */
export function keyNames(key: unknown, fieldNames?: ReadonlySet<string>): string[] {
  const names: unknown = [key].flat();
  demandTexts("a key", names);
  const unknown = names.filter((name) => fieldNames?.has(name) === false);
  if (unknown.length > 0) throw new TypeError(`Expected names of fields, got ${quoteList(unknown, "and")}`);
  return [...names];
}

/** One entry of `foreignKeys`. Version 2 leaves out the resource of a self-reference, and version 1 leaves it blank. */
export function linkOf(key: unknown, fieldNames: ReadonlySet<string>): Link {
  demand(isObject(key) && isObject(key.reference), "an object with fields and a reference", key);
  const { resource = "", fields } = key.reference;
  const otherPackage = key.reference.package ?? key.reference.datapackage;
  demand(typeof resource === "string", "the name of a resource", resource);
  const parent = (otherPackage ? `${otherPackage}#${resource}` : resource) || undefined;
  const columns = keyNames(key.fields, fieldNames);
  const parentColumns = keyNames(fields, parent === undefined ? fieldNames : undefined);
  demand(columns.length > 0, "a key of at least one field", 0);
  demand(
    parentColumns.length === columns.length,
    "as many fields in the reference as in the key",
    parentColumns.length,
  );
  return { columns, parent, parentColumns };
}
