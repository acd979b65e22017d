import { quote } from "./quote.ts";
import { didYouMean } from "./suggest.ts";

/** Throws the TypeError of a bad definition unless the condition holds. */
export function demand(condition: boolean, what: string, got: unknown): asserts condition {
  if (!condition) throw new TypeError(`Expected ${what}, got ${quote(got)}`);
}

export function demandCount(name: string, value: unknown, least = 0): asserts value is number {
  demand(
    Number.isSafeInteger(value) && value as number >= least,
    `${name} to be a whole number from ${least} up`,
    value,
  );
}

export function demandTexts(name: string, value: unknown): asserts value is readonly string[] {
  demand(
    Array.isArray(value) && value.every((item) => typeof item === "string"),
    `${name} to be a list of strings`,
    value,
  );
}

/** A misspelt option would otherwise be ignored in silence. */
export function demandKnownOptions(options: object, known: readonly string[]): void {
  demand(typeof options === "object" && options !== null, "an object of options", options);
  const unknown = Object.keys(options).find((name) => !known.includes(name));
  if (unknown === undefined) return;
  const suggestion = didYouMean(unknown, known);
  throw new TypeError(`Unknown option ${quote(unknown)}${suggestion ? `: did you mean ${quote(suggestion)}?` : ""}`);
}
