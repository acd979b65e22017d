// Records of several inputs can share a file only if one head, and one way of reading, is right for all of them.
import type { Note } from "../../../mod.ts";
import { Refusal } from "../refusal.ts";

/** Remembers how the inputs are written, and refuses one that differs from an earlier one. */
export class Likeness {
  readonly #seen = new Map<string, { value: string; input: string }>();

  /** `traits` go by their names in the message. One that an input does not show is undefined. */
  demand(input: string, traits: Record<string, string | undefined>): void {
    for (const [trait, value] of Object.entries(traits)) {
      if (value === undefined) continue;
      const earlier = this.#seen.get(trait) ?? { value, input };
      this.#seen.set(trait, earlier);
      if (earlier.value === value) continue;
      throw new Refusal(
        `Cannot copy the records of ${earlier.input} and ${input} into one file: they differ in their ${trait}, ` +
          "so check them one at a time",
      );
    }
  }
}

/** The ways of writing numbers and dates that were detected, without the examples that showed them. */
export function detectedSpelling(notes: readonly Note[]): Record<string, string | undefined> {
  function told(code: string): string | undefined {
    const messages = notes.filter((note) => note.code === code).map(({ message }) => message.split(", as in ")[0]);
    return messages.join("\n") || undefined;
  }
  return { "number marks": told("NUMBER_FORMAT"), "date formats": told("DATE_FORMAT") };
}
