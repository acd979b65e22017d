// The objects around the array of records, as in `{"data": […]}`.
import { type Fault, stated } from "../../core/fault.ts";
import { cut, quote, quoteList } from "../../core/quote.ts";
import { trimmedStart } from "../../core/text.ts";
import { valueEnd } from "./json_values.ts";

export const INCOMPLETE = -1;
const MOST_LISTED_KEYS = 10;

/** The key at `at`, and where its value begins. Undefined if the text ends first, and null if there is no key. */
export function keyAt(text: string, at: number): { key: string; valueStart: number } | null | undefined {
  if (text[at] !== '"') return null;
  let close = at + 1;
  while (close < text.length && text[close] !== '"') close += text[close] === "\\" ? 2 : 1;
  const colon = trimmedStart(text, close + 1, text.length);
  const valueStart = trimmedStart(text, colon + 1, text.length);
  if (valueStart >= text.length) return undefined;
  const key = parsed(text.slice(at, close + 1));
  return text[colon] === ":" && typeof key === "string" ? { key, valueStart } : null;
}

function parsed(json: string): unknown {
  try {
    return JSON.parse(json);
  } catch {
    return undefined;
  }
}

/** Walks to the array at a dotted path, and after it to the end of the document. Other values are checked and dropped. */
export class JsonWrapper {
  #expecting: "object" | "first key" | "key" | "comma" | "array" | "nothing" = "object";
  readonly #path: string;
  /** For each open object: what is left of the path, and the key that was followed. */
  readonly #levels: { rest: string; followed?: string }[] = [];
  #rest: string;
  readonly #otherKeys: string[] = [];

  constructor(path: string) {
    this.#path = this.#rest = path;
  }

  /** The array comes next. A further step goes on after it. */
  get isAtArray(): boolean {
    return this.#expecting === "array";
  }

  get isDone(): boolean {
    return this.#expecting === "nothing";
  }

  /** Reads one sign or member, which begins at `at`. Gives where it ends, or `INCOMPLETE`. */
  step(text: string, at: number): number | Fault {
    const expecting = this.#expecting === "array" ? "comma" : this.#expecting;
    const sign = text[at];
    if (expecting === "object" && sign === "{") {
      this.#levels.push({ rest: this.#rest });
      this.#otherKeys.length = 0;
      this.#expecting = "first key";
    } else if (expecting === "object") return this.#notFound(quote(sign));
    else if (sign === "}" && expecting !== "key") {
      const keys = this.#otherKeys.length === 0 ? "no keys" : quoteList(this.#otherKeys, "and");
      if (this.#levels.pop()!.followed === undefined) return this.#notFound(`an object with ${keys}`);
      this.#expecting = this.#levels.length > 0 ? "comma" : "nothing";
    } else if (expecting !== "comma") return this.#member(text, at);
    else if (sign === ",") this.#expecting = "key";
    else return invalidAt(text, at);
    return at + 1;
  }

  #member(text: string, at: number): number | Fault {
    const member = keyAt(text, at);
    if (!member) return member === null ? invalidAt(text, at) : INCOMPLETE;
    const { key, valueStart } = member;
    const level = this.#levels.at(-1)!;
    if (key === level.followed) {
      return stated("INVALID_JSON", `Expected the key ${quote(key)} once, got it again: rename or remove one`, {
        reason: "repeatedKey",
        key: cut(key),
      });
    }
    if (level.followed === undefined && `${level.rest}.`.startsWith(`${key}.`)) {
      level.followed = key;
      this.#rest = level.rest.slice(key.length + 1);
      this.#expecting = key === level.rest ? "array" : "object";
      return valueStart;
    }
    const end = valueEnd(text, valueStart, text.length);
    if (end === text.length) return INCOMPLETE;
    if (parsed(text.slice(valueStart, end)) === undefined) return invalidAt(text, valueStart);
    if (this.#otherKeys.length < MOST_LISTED_KEYS) this.#otherKeys.push(key);
    this.#expecting = "comma";
    return end;
  }

  #notFound(got: string): Fault {
    return stated("INVALID_JSON", `Expected an array at ${quote(this.#path)}, got ${got}: check recordPath`, {
      reason: "noArray",
      recordPath: this.#path,
    });
  }
}

function invalidAt(text: string, at: number): Fault {
  return stated("INVALID_JSON", `Expected valid JSON around the array, got something else from ${quote(text[at])} on`, {
    reason: "aroundArray",
  });
}
