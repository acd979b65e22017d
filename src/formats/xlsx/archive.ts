// A workbook is a zip archive of XML files, which the format calls parts.
import { type FileEntry, Reader, ZipReader } from "@zip.js/zip.js/lib/zip-core-custom.js";
import { countOf, quote } from "../../core/quote.ts";
import type { RandomAccess } from "../../reader/source/random_access.ts";
import { FileError } from "../binary/file_error.ts";
import { ENCRYPTED } from "./refusals.ts";
import { unpack } from "./unpack.ts";

const MIB = 2 ** 20;
const MOST_PARTS = 50_000;
/** What is kept in memory, such as the shared strings, has a lower limit than a sheet, which streams. */
const LONGEST_PART = 512 * MIB;
export const LONGEST_SHEET = 4096 * MIB;
/** Sheets pack by 5 to 30 times, and a zip bomb by 1,000. A part this small is quick to read at any ratio. */
const MOST_PACKING = 200;
const ALWAYS_SMALL = 16 * MIB;

class FileReader extends Reader<RandomAccess> {
  readonly #file: RandomAccess;

  constructor(file: RandomAccess) {
    super(file);
    this.#file = file;
    this.size = file.size;
  }

  override readUint8Array(position: number, length: number): Promise<Uint8Array> {
    return this.#file.read(position, length);
  }
}

/** The parts of a workbook. Their names are compared without case. */
export class Archive {
  readonly #entries = new Map<string, FileEntry>();
  readonly #file: RandomAccess;

  private constructor(file: RandomAccess) {
    this.#file = file;
  }

  static async open(file: RandomAccess): Promise<Archive> {
    const archive = new Archive(file);
    // As tolerant as spreadsheets are. No part is written to a disk, and each is held to its checksum.
    const zip = new ZipReader(new FileReader(file), { strictness: "tolerant" });
    for await (const entry of zip.getEntriesGenerator()) {
      if (entry.directory) continue;
      // Programs differ on which of the two they would read.
      if (archive.has(entry.filename)) throw new Error(`it has ${entry.filename} twice`);
      archive.#entries.set(keyOf(entry.filename), entry);
      if (archive.#entries.size > MOST_PARTS) {
        throw tooLarge(`a workbook of at most ${countOf(MOST_PARTS, "part")}`, "more");
      }
    }
    return archive;
  }

  has(name: string): boolean {
    return this.#entries.has(keyOf(name));
  }

  /** The part's length when unpacked. */
  lengthOf(name: string): number {
    return this.#entry(name).uncompressedSize;
  }

  read(name: string, limit: number = LONGEST_PART): AsyncGenerator<Uint8Array> {
    const entry = this.#entry(name);
    refuseUnsafe(entry, limit);
    return unpack(this.#file, entry);
  }

  #entry(name: string): FileEntry {
    const entry = this.#entries.get(keyOf(name));
    if (entry === undefined) throw new Error(`it lacks ${name}`);
    return entry;
  }
}

const keyOf = (name: string): string => name.replaceAll("\\", "/").replace(/^\//, "").toLowerCase();

function refuseUnsafe({ filename, encrypted, compressedSize, uncompressedSize }: FileEntry, limit: number): void {
  if (encrypted) throw new FileError("UNSUPPORTED_FORMAT", ENCRYPTED, { format: "xlsx", reason: "encrypted" });
  const part = `${quote(filename)} to unpack to at most`;
  const size = `${Math.ceil(uncompressedSize / MIB)} MiB`;
  if (uncompressedSize > limit) throw tooLarge(`${part} ${limit / MIB} MiB`, size);
  if (uncompressedSize > Math.max(ALWAYS_SMALL, compressedSize * MOST_PACKING)) {
    throw tooLarge(`${part} ${MOST_PACKING} times its size`, `${size} from ${countOf(compressedSize, "byte")}`);
  }
}

function tooLarge(what: string, got: string): FileError {
  return new FileError("FILE_TOO_LARGE", `Expected ${what}, got ${got}: save the sheet as CSV`, { format: "xlsx" });
}
