import { kindOf } from "../core/kinds.ts";
import { isNull } from "./objects.ts";

type Entry = readonly [name: string, value: unknown];

/** The entries `address.zip` and `address[city]`, on their way to the step of `address` as `zip` and `city`. */
export class NestedForm {
  readonly entries: Entry[] = [];

  get [Symbol.toStringTag](): string {
    return "FormData";
  }

  [Symbol.iterator](): Iterator<Entry> {
    return this.entries.values();
  }
}

/** What a form has to know of the step that a key goes to. */
interface Target {
  readonly list?: boolean;
  readonly nests?: boolean;
}

/** The steps of a form's keys. `has` knows the keys that were declared, which are never taken apart. */
export interface Targets {
  has(name: string): boolean;
  get(key: string): Target | undefined;
}

export const INDEX = /^(?:0|[1-9]\d{0,8})$/;

export function isForm(data: unknown): data is Iterable<Entry> {
  const kind = kindOf(data);
  return kind === "FormData" || kind === "URLSearchParams";
}

/** A form as an object. A repeated name gives an array, so a field that takes one value fails and picks none. */
export function formToObject(form: Iterable<Entry>, targets: Targets): object {
  const values = new Map<string, unknown[]>();
  const nested = new Map<string, NestedForm>();
  const lists = new Set<string>();

  function add<T>(name: string, value: T): T {
    if (!values.has(name)) values.set(name, []);
    values.get(name)!.push(value);
    return value;
  }

  for (const [name, value] of form) {
    if (isUnusedFileInput(value)) continue;
    const [key, rest] = targets.has(name) ? [name] : splitName(name);
    const target = targets.get(key);
    if (target === undefined || rest === undefined) add(name, value);
    else if (name === `${key}[]`) {
      add(key, value);
      lists.add(key);
    } else if (target.nests || INDEX.test(rest)) {
      if (!nested.has(key)) nested.set(key, add(key, new NestedForm()));
      nested.get(key)!.entries.push([rest, value]);
    } else add(name, value);
  }
  return Object.fromEntries([...values].map(([key, list]) => {
    const wantsList = lists.has(key) || targets.get(key)?.list && !nested.has(key);
    return [key, list.length > 1 || wantsList && !isNull(list[0]) ? list : list[0]];
  }));
}

/** The first key and the rest: `items` and `0.q` for `items.0.q`, or `0[q]` for `items[0][q]`. */
function splitName(name: string): [key: string, rest?: string] {
  const at = name.search(/[.[]/);
  if (at < 0) return [name];
  if (name[at] === ".") return [name.slice(0, at), name.slice(at + 1)];
  const close = name.indexOf("]", at);
  return close < 0 ? [name] : [name.slice(0, at), name.slice(at + 1, close) + name.slice(close + 1)];
}

/** What a browser sends when no file was chosen. */
function isUnusedFileInput(value: unknown): boolean {
  return value instanceof Blob && value.size === 0 && !(value as File).name;
}
