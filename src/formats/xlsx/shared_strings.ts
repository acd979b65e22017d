import type { Archive } from "./archive.ts";
import { RichText } from "./rich_text.ts";
import { parseWholeXml } from "./xml.ts";

const BLOCK_STRINGS = 1024;

/**
 * The texts that a workbook's cells refer to by index. They are all that a reading keeps in memory, so they are joined
 * in blocks: a string of its own would take several times its length, and keep alive the XML that it was cut from.
 */
export class SharedStrings {
  readonly #blocks: { readonly text: string; readonly ends: Uint32Array }[] = [];
  #rest: string[] = [];

  add(text: string): void {
    if (this.#rest.push(text) < BLOCK_STRINGS) return;
    let end = 0;
    this.#blocks.push({ text: this.#rest.join(""), ends: Uint32Array.from(this.#rest, ({ length }) => end += length) });
    this.#rest = [];
  }

  at(index: number): string | undefined {
    const block = this.#blocks[Math.floor(index / BLOCK_STRINGS)];
    if (block === undefined) return this.#rest[index - this.#blocks.length * BLOCK_STRINGS];
    const place = index % BLOCK_STRINGS;
    const end = block.ends[place];
    return end === undefined ? undefined : block.text.slice(place === 0 ? 0 : block.ends[place - 1], end);
  }
}

export async function readSharedStrings(archive: Archive, part: string | undefined): Promise<SharedStrings> {
  const strings = new SharedStrings();
  // Some writers list the part and leave it out. A cell that refers to it is refused then.
  if (part === undefined || !archive.has(part) || archive.lengthOf(part) === 0) return strings;
  const item = new RichText();
  await parseWholeXml(archive.read(part), {
    open: (name) => item.open(name),
    text: (xml, start, end) => item.text(xml, start, end),
    close(name): void {
      if (name === "si") strings.add(item.take());
      else item.close(name);
    },
  });
  return strings;
}
