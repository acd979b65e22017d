import { LONGEST_TEXT, textTooLong, type XmlHandler } from "./xml_parser.ts";
import { textIn } from "./xml_tag.ts";

/** Gathers the text of a shared or an inline string from its runs, without the phonetic guide of Japanese text. */
export class RichText implements XmlHandler {
  #text = "";
  #inText = false;
  #inGuide = false;

  open(name: string): void {
    if (name === "t") this.#inText = !this.#inGuide;
    else if (name === "rPh") this.#inGuide = true;
  }

  close(name: string): void {
    if (name === "t") this.#inText = false;
    else if (name === "rPh") this.#inGuide = false;
  }

  text(xml: string, start: number, end: number): void {
    if (!this.#inText) return;
    this.#text += textIn(xml, start, end);
    if (this.#text.length > LONGEST_TEXT) throw textTooLong();
  }

  /** The text since the last call. */
  take(): string {
    const text = this.#text;
    this.#text = "";
    return text;
  }
}
