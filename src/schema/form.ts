import { kindOf } from "../core/kinds.ts";
import { type FieldDescription, isNull } from "./fields.ts";

type Entry = readonly [name: string, value: unknown];

/** The entries `address.zip` and `address.city`, on their way to the Schema of `address` as `zip` and `city`. */
class NestedForm {
  readonly entries: Entry[] = [];

  get [Symbol.toStringTag](): string {
    return "FormData";
  }

  [Symbol.iterator](): Iterator<Entry> {
    return this.entries.values();
  }
}

export function isForm(data: unknown): data is Iterable<Entry> {
  const kind = kindOf(data);
  return kind === "FormData" || kind === "URLSearchParams";
}

/** A form as an object. A repeated name gives an array, so a field that takes one value fails and picks none. */
export function formToObject(form: Iterable<Entry>, fields: ReadonlyMap<string, FieldDescription>): object {
  const values = new Map<string, unknown[]>();
  const nested = new Map<string, NestedForm>();

  function add<T>(name: string, value: T): T {
    if (!values.has(name)) values.set(name, []);
    values.get(name)!.push(value);
    return value;
  }

  for (const [name, value] of form) {
    if (isUnusedFileInput(value)) continue;
    const dot = fields.has(name) ? -1 : name.indexOf(".");
    const head = name.slice(0, dot);
    if (dot < 0 || fields.get(head)?.fields === undefined) add(name, value);
    else {
      if (!nested.has(head)) nested.set(head, add(head, new NestedForm()));
      nested.get(head)!.entries.push([name.slice(dot + 1), value]);
    }
  }
  return Object.fromEntries([...values].map(([name, list]) => {
    const isList = list.length > 1 || fields.get(name)?.list && !isNull(list[0]);
    return [name, isList ? list : list[0]];
  }));
}

/** What a browser sends when no file was chosen. */
function isUnusedFileInput(value: unknown): boolean {
  return value instanceof Blob && value.size === 0 && !(value as File).name;
}
