// Files that people take for xlsx workbooks, told apart so that each is refused by its name.
import { unsupportedName } from "../../reader/decode/signatures.ts";
import type { RandomAccess } from "../../reader/source/random_access.ts";
import { textAt } from "../binary/binary_source.ts";
import { FileError } from "../binary/file_error.ts";

const SAVE = "save it as .xlsx or CSV";
const refusal = (got: string): string => `Expected an xlsx workbook, got ${got}`;

export const ENCRYPTED: string = refusal("an encrypted workbook: save a copy without a password");

/** The container of .xls, and also of an encrypted .xlsx. */
const COMPOUND_FILE = "\xd0\xcf\x11\xe0";

/** Throws unless the file begins as a zip archive does. */
export async function demandZip(file: RandomAccess): Promise<void> {
  const head = await textAt(file, 0, 8);
  if (head.startsWith("PK")) return;
  const message = !head.startsWith(COMPOUND_FILE)
    ? refusal(unsupportedName(head) ?? "another kind of file: if it is text, such as CSV, read it without workbook()")
    : await isEncrypted(file)
    ? ENCRYPTED
    : refusal(`an old Excel workbook (.xls) or another Office 97 file: ${SAVE}`);
  throw new FileError("UNSUPPORTED_FORMAT", message, {
    format: "xlsx",
    ...message === ENCRYPTED && { reason: "encrypted" },
  });
}

/** Looks for the name of the encrypted stream where a compound file's directory begins. */
async function isEncrypted(file: RandomAccess): Promise<boolean> {
  const header = new DataView((await file.read(0, 52)).buffer);
  const sectorLength = 2 ** header.getUint16(30, true);
  const start = Math.min((header.getUint32(48, true) + 1) * sectorLength, file.size);
  return /Encrypt|DataSpaces/.test((await textAt(file, start, 4096)).replaceAll("\0", ""));
}

const OTHER_ARCHIVES: readonly (readonly [part: string, name: string])[] = [
  ["content.xml", `an OpenDocument file (.ods): ${SAVE}`],
  ["xl/workbook.bin", `a binary Excel workbook (.xlsb): ${SAVE}`],
  ["Index/Document.iwa", `an Apple Numbers file: ${SAVE}`],
  ["word/document.xml", "a Word document: ask for the data as .xlsx or CSV"],
  ["ppt/presentation.xml", "a PowerPoint presentation: ask for the data as .xlsx or CSV"],
];

/** The error for a zip archive that holds no workbook. */
export function otherArchive(has: (part: string) => boolean): FileError {
  const name = OTHER_ARCHIVES.find(([part]) => has(part))?.[1] ?? "a zip archive of other files: unzip it first";
  return new FileError("UNSUPPORTED_FORMAT", refusal(name), { format: "xlsx" });
}
