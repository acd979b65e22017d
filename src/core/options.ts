import { isObjectLike } from "./kinds.ts";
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

export function demandMessage(message: unknown): void {
  demand(
    ["undefined", "string", "function"].includes(typeof message),
    "a message, or a function that gives one",
    message,
  );
}

/** A misspelt option would otherwise be ignored in silence. */
export function demandKnownOptions(options: object, known: readonly string[]): void {
  demand(isObjectLike(options), "an object of options", options);
  const unknown = Object.keys(options).find((name) => !known.includes(name));
  if (unknown === undefined) return;
  const suggestion = optionMeantBy(unknown, known);
  throw new TypeError(`Unknown option ${quote(unknown)}${suggestion ? `: did you mean ${quote(suggestion)}?` : ""}`);
}

/** The option that a name is a slip for, or another library's longer name for, such as `elementParser`. */
export function optionMeantBy(name: string, known: readonly string[]): string | undefined {
  const words = name.split(/_|(?=[A-Z])/).map((word) => word.toLowerCase());
  return didYouMean(name, known) ?? known.find((option) => words.includes(option));
}
