const MOST_REMEMBERED = 32;

/**
 * A parser function gets its options anew with every value. This spares it making the same type each time. The names
 * are those of the options that `make` reads, whose values are JSON.
 */
export function remembering<Options extends object, T>(
  make: (options: Options) => T,
  names: readonly (keyof Options)[],
): (options: Options | undefined) => T {
  const made = new Map<string, T>();
  let plain: T | undefined;
  return (options) => {
    if (!options || names.every((name) => options[name] === undefined)) return plain ??= make({} as Options);
    // The inner lists keep undefined apart from null and NaN, which are mistakes.
    const key = JSON.stringify(names.map((name) => options[name] === undefined ? [] : [options[name]]));
    if (!made.has(key)) {
      if (made.size === MOST_REMEMBERED) made.clear();
      made.set(key, make(options));
    }
    return made.get(key)!;
  };
}
