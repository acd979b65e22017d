import { QuoteType, Tokenizer, type TokenizerCallbacks } from "htmlparser2";
import { countOf } from "../../core/quote.ts";
import { FileError } from "../binary/file_error.ts";
import { type SpanReader, standsAt, Tag } from "./xml_tag.ts";

/** Takes the events of one XML file. Names come without their namespace prefix. */
export interface XmlHandler {
  open(name: string, tag: Tag): void;
  close?(name: string): void;
  /** Takes the text between two tags, as it stands in the file. */
  text?: SpanReader<void>;
}

/** In characters. Excel's own limit for a cell is 32,767. */
export const LONGEST_TEXT = 2 ** 22;
const DEEPEST = 256;

export function textTooLong(): FileError {
  const message = `Expected a cell or tag of at most ${countOf(LONGEST_TEXT, "character")}, got a longer one`;
  return new FileError("RECORD_TOO_LONG", message, { maxLength: LONGEST_TEXT });
}

const malformed = (): Error => new Error("its XML is malformed");

/** Turns the library's tokens, which are offsets in the file, into the events of well-formed XML. */
export class XmlParser implements TokenizerCallbacks {
  readonly #tokenizer = new Tokenizer({ xmlMode: true, decodeEntities: false }, this);
  readonly #handler: XmlHandler;
  readonly #tag = new Tag();
  readonly #open: string[] = [];
  #hasRoot = false;
  #hasPrefix = false;
  #name = "";
  /** Everything before this offset has been handed on. */
  #done = 0;
  /** Text that waits for the next tag, since a chunk may end within it. */
  #textStart = 0;
  #textEnd = 0;

  constructor(handler: XmlHandler) {
    this.#handler = handler;
  }

  write(chunk: string): void {
    const tag = this.#tag;
    const rest = tag.xml.slice(this.#done - tag.offset);
    if (rest.length > LONGEST_TEXT) throw textTooLong();
    tag.xml = rest + chunk;
    tag.offset = this.#done;
    this.#tokenizer.write(chunk);
  }

  end(): void {
    if (!this.#hasRoot || this.#open.length > 0) throw new Error("its XML ends early");
  }

  ontext(start: number, end: number): void {
    if (start !== this.#textEnd) {
      this.#endText();
      this.#textStart = start;
    }
    this.#textEnd = end;
  }

  oncdata(start: number, end: number, closing: number): void {
    const { xml, offset } = this.#tag;
    const text = xml.slice(start - offset, end - closing - offset).replaceAll("&", "&amp;");
    this.#endText();
    this.#handler.text?.(text, 0, text.length);
  }

  onopentagname(start: number, end: number): void {
    const tag = this.#tag;
    this.#endText();
    this.#name = tag.xml.slice(start - tag.offset, end - tag.offset);
    tag.count = 0;
  }

  onattribname(start: number, end: number): void {
    const { bounds, count } = this.#tag;
    bounds[4 * count] = start;
    bounds[4 * count + 1] = end;
    bounds[4 * count + 2] = bounds[4 * count + 3] = 0;
  }

  onattribdata(start: number, end: number): void {
    const { bounds, count } = this.#tag;
    bounds[4 * count + 2] ||= start;
    bounds[4 * count + 3] = end;
  }

  onattribend(quote: QuoteType): void {
    if (quote !== QuoteType.Double && quote !== QuoteType.Single) throw malformed();
    this.#tag.count++;
  }

  onopentagend(end: number): void {
    if (this.#open.length === 0) {
      if (this.#hasRoot) throw malformed();
      this.#hasRoot = true;
      this.#hasPrefix = this.#name.includes(":");
    }
    if (this.#open.push(this.#name) > DEEPEST) throw new Error("its XML is nested too deeply");
    this.#handler.open(this.#local(this.#name), this.#tag);
    this.#done = end;
  }

  onselfclosingtag(end: number): void {
    this.onopentagend(end);
    this.#close();
  }

  onclosetag(start: number, end: number): void {
    const { xml, offset } = this.#tag;
    const name = this.#open[this.#open.length - 1];
    if (name?.length !== end - start || !standsAt(xml, start - offset, name)) throw malformed();
    this.#endText();
    this.#close();
    this.#done = end;
  }

  /** A DOCTYPE may define entities, and the format forbids it. */
  ondeclaration(): void {
    throw new Error("its XML has a DOCTYPE");
  }

  oncomment(): void {}
  onprocessinginstruction(): void {}
  onattribentity(): void {}
  ontextentity(): void {}
  onend(): void {}

  #endText(): void {
    if (this.#textStart === this.#textEnd) return;
    const { xml, offset } = this.#tag;
    this.#handler.text?.(xml, this.#textStart - offset, this.#textEnd - offset);
    this.#textStart = this.#textEnd;
  }

  #close(): void {
    const name = this.#open.pop()!;
    this.#handler.close?.(this.#local(name));
  }

  #local(name: string): string {
    return this.#hasPrefix ? name.slice(name.indexOf(":") + 1) : name;
  }
}
