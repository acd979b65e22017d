import { decodeXML } from "entities/decode";

/** Reads a part of some XML. It takes offsets, so that the millions of values in a sheet need not become strings. */
export type SpanReader<T> = (xml: string, start: number, end: number) => T;

const ESCAPED = /[&\r]|_x/;

/** What a text or an attribute's value stands for. Workbooks write the characters that XML forbids as `_x000D_`. */
export function textIn(xml: string, start: number, end: number): string {
  const text = xml.slice(start, end);
  if (!ESCAPED.test(text)) return text;
  return decodeXML(text.replace(/\r\n?/g, "\n"))
    .replace(/_x([\dA-Fa-f]{4})_/g, (_, code) => String.fromCharCode(parseInt(code, 16)));
}

/** The number that 1 to 15 digits make, or else NaN. */
export function digitsIn(xml: string, start: number, end: number): number {
  if (start === end || end - start > 15) return NaN;
  let value = 0;
  for (let at = start; at < end; at++) {
    const digit = xml.charCodeAt(at) - 0x30;
    if (digit >>> 0 > 9) return NaN;
    value = value * 10 + digit;
  }
  return value;
}

/** The attributes of the tag being read. A parser has one, which it fills for each tag in turn. */
export class Tag {
  xml = "";
  /** Where `xml` begins in the file. */
  offset = 0;
  count = 0;
  /** For each attribute, where its name and its value start and end in the file. */
  readonly bounds: number[] = [];

  read<T>(name: string, reader: SpanReader<T>): T | undefined {
    const { xml, offset, bounds } = this;
    for (let at = 0; at < 4 * this.count; at += 4) {
      const start = bounds[at]! - offset;
      if (bounds[at + 1]! - offset - start !== name.length || !standsAt(xml, start, name)) continue;
      return reader(xml, bounds[at + 2]! - offset, bounds[at + 3]! - offset);
    }
    return undefined;
  }

  text(name: string): string | undefined {
    return this.read(name, textIn);
  }

  isTrue(name: string): boolean {
    const value = this.text(name);
    return value === "1" || value === "true";
  }

  names(): string[] {
    const { xml, offset, bounds, count } = this;
    return Array.from({ length: count }, (_, at) => xml.slice(bounds[4 * at]! - offset, bounds[4 * at + 1]! - offset));
  }
}

/** For the short names of a sheet, this is faster than `startsWith`. */
export function standsAt(xml: string, start: number, name: string): boolean {
  for (let at = 0; at < name.length; at++) if (xml.charCodeAt(start + at) !== name.charCodeAt(at)) return false;
  return true;
}
