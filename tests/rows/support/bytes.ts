export const utf8 = (text: string) => new TextEncoder().encode(text);

/** One byte for each character, which must be below U+0100. */
export const latin1 = (text: string) => Uint8Array.from(text, (character) => character.charCodeAt(0));

export const joined = (...parts: Uint8Array[]) => Uint8Array.from(parts.flatMap((part) => [...part]));

function utf16(text: string, littleEndian: boolean) {
  const view = new DataView(new ArrayBuffer(2 * text.length));
  for (let at = 0; at < text.length; at++) view.setUint16(2 * at, text.charCodeAt(at), littleEndian);
  return new Uint8Array(view.buffer);
}

const tables = new Map<string, Map<string, number[]>>();

/** The platform decodes legacy encodings but does not write them, so this turns its decoder around. */
function tableFor(encoding: string) {
  const decoder = new TextDecoder(encoding);
  const table = new Map<string, number[]>();
  function learn(...bytes: number[]) {
    const text = decoder.decode(Uint8Array.from(bytes));
    if (text.length === 1 && !table.has(text)) table.set(text, bytes);
  }
  for (let byte = 0; byte < 256; byte++) learn(byte);
  if (["gbk", "shift_jis", "big5", "euc-kr"].includes(encoding)) {
    for (let lead = 0x81; lead < 0xff; lead++) for (let trail = 0x40; trail < 0xff; trail++) learn(lead, trail);
  }
  tables.set(encoding, table);
  return table;
}

export function encode(text: string, encoding: string) {
  if (encoding === "utf-8") return utf8(text);
  if (encoding.startsWith("utf-16")) return utf16(text, encoding === "utf-16le");
  const table = tables.get(encoding) ?? tableFor(encoding);
  return Uint8Array.from([...text].flatMap((character) => {
    if (!table.has(character)) throw new Error(`${encoding} has no ${character}`);
    return table.get(character);
  }));
}

/** Bytes or text in chunks of these sizes, over and over. */
export async function* chunked(whole: Uint8Array | string, sizes: number[] = [1]) {
  for (let at = 0, turn = 0; at < whole.length;) yield whole.slice(at, at += sizes[turn++ % sizes.length]);
}
