// Reading objects that anyone may have made.
import { expected, type Fault } from "../core/fault.ts";
import { kindOf } from "../core/kinds.ts";
import { JsonNumber } from "../parsers/numbers/json_number.ts";

const UNREADABLE: Fault = /* @__PURE__ */ expected("INVALID_TYPE", "a value that can be read", {
  context: { reason: "unreadable" },
  got: () => "a getter or a proxy that throws",
});

/** Whether the value keeps its data in keys. A Map, a Date or a promise would pass for an empty object. */
export function isRecord(value: unknown): value is object {
  const kind = kindOf(value);
  return kind === "Object" && !JsonNumber.is(value) || kind === "Module";
}

/** Names a Map, a Promise or a Request, which `quote` calls "an object". */
export function kindHint(value: unknown): string | undefined {
  const kind = kindOf(value);
  return /^(?:Map|Set|Promise|Request|Response|Headers|File|Blob)$/.test(kind) ? `it is a ${kind}` : undefined;
}

/** An own property, or a Fault. What an object inherits, such as `constructor`, is not its data. */
export function ownValue(record: object, key: string | number): unknown {
  return guarded(() => Object.hasOwn(record, key) ? (record as Record<string, unknown>)[key] : undefined);
}

/** Assignment is faster than `Object.fromEntries`, but would meet an inherited property such as `__proto__`. */
export function setOwn(record: Record<string, unknown>, key: string, value: unknown): void {
  if (key in record) {
    Object.defineProperty(record, key, { value, writable: true, enumerable: true, configurable: true });
  } else record[key] = value;
}

export function guarded<T>(read: () => T): T | Fault {
  try {
    return read();
  } catch {
    return UNREADABLE;
  }
}

/** Null, as builders have it. */
export function isNull(input: unknown): boolean {
  return input === null || input === undefined || typeof input === "string" && input.trim() === "";
}
