import { printable } from "../text/printable.ts";
import { wrap } from "../text/width.ts";

const STYLES = { plain: "", bold: "1", dim: "2", bad: "1;31", warning: "1;33", good: "1;32", note: "1;36" };

export type Style = keyof typeof STYLES;

/** What a report needs to know of where it goes. */
export interface Display {
  /** The width of the terminal, if it is one. */
  readonly columns: number | undefined;
  readonly hasColour: boolean;
}

/** Paints and wraps text for a display. */
export class Screen {
  /** Prose that goes to a file or a pipe is not broken, so that it can be searched. */
  readonly width: number;
  /** For source lines and tables, which are cut wherever they go. */
  readonly gridWidth: number;
  readonly #hasColour: boolean;

  constructor({ columns, hasColour }: Display) {
    this.width = Math.max(columns ?? Infinity, 20);
    this.gridWidth = columns === undefined ? 120 : this.width;
    this.#hasColour = hasColour;
  }

  paint(style: Style, text: string): string {
    return this.#hasColour && style !== "plain" && text !== "" ? `\x1b[${STYLES[style]}m${text}\x1b[0m` : text;
  }

  /** Any text, made printable and wrapped, hanging from a label. */
  paragraph(label: string, labelStyle: Style, text: string, style: Style = "plain"): string[] {
    return wrap(printable(text), this.width - label.length).map((line, at) =>
      (at === 0 ? this.paint(labelStyle, label) : " ".repeat(label.length)) + this.paint(style, line)
    );
  }
}
