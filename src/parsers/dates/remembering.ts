import type { DatetimeNotation } from "./options.ts";

const MOST_REMEMBERED = 32;

/** A parser function gets its options anew with every value. This spares it compiling the same formats each time. */
export function remembering<T>(make: (options: DatetimeNotation) => T): (options: DatetimeNotation | undefined) => T {
  const made = new Map<string, T>();
  return (options) => {
    const { formats, timeZone } = options ?? {};
    const key = formats === undefined && timeZone === undefined ? "" : JSON.stringify({ formats, timeZone });
    if (!made.has(key)) {
      if (made.size === MOST_REMEMBERED) made.clear();
      made.set(key, make({ formats, timeZone }));
    }
    return made.get(key)!;
  };
}
