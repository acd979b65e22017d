import { printable } from "../text/printable.ts";

/** Finished HTML or XML. Only `markup` makes it, so whatever else goes into a page is escaped. */
class Markup {
  readonly source: string;

  constructor(source: string) {
    this.source = source;
  }
}

export type { Markup };

type Content = Markup | string | number | false | undefined | readonly Content[];

/** A template whose strings stay text, in an element or in a quoted attribute. */
export function markup(literals: TemplateStringsArray, ...contents: Content[]): Markup {
  // Not `literals.raw`: a bundler may write ✓ as an escape, which raw text would keep.
  return new Markup(literals.reduce((source, literal, at) => source + sourceOf(contents[at - 1]) + literal));
}

function sourceOf(content: Content): string {
  if (content instanceof Markup) return content.source;
  if (content === false || content === undefined) return "";
  if (Array.isArray(content)) return content.map(sourceOf).join("");
  return printable(String(content)).replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`);
}
