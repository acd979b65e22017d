import { quote } from "../core/quote.ts";

/** `databaseUrl`, `databaseURL` and `database_url` are all the words `database` and `url`, joined by the separator. */
export function joinWords(key: string, separator: "-" | "_"): string {
  return key.replace(/(?<=[\p{Ll}\d])(?=\p{Lu})|(?<=\p{Lu})(?=\p{Lu}\p{Ll}{2})|[-_ ]/gu, separator).toLowerCase();
}

/** Two fields under one name would read the same input. */
export function demandDistinct(names: readonly string[]): void {
  const repeated = names.find((name, index) => names.indexOf(name) !== index);
  if (repeated !== undefined) {
    throw new TypeError(`Expected each name to have one meaning, got ${quote(repeated)} twice`);
  }
}
