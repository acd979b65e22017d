// Everything of a workbook but its sheets' cells.
import type { Archive } from "./archive.ts";
import { builtInFormat, type NumberFormat, parseFormat } from "./number_format.ts";
import { otherArchive } from "./refusals.ts";
import type { DateSystem } from "./serial_dates.ts";
import { parseWholeXml } from "./xml.ts";
import type { Tag } from "./xml_tag.ts";

export interface Sheet {
  readonly name: string;
  readonly part: string;
  readonly isHidden: boolean;
}

export interface Book {
  /** Without those that hold only a chart. */
  readonly sheets: readonly Sheet[];
  readonly dateSystem: DateSystem;
  /** Its writer left the formulas for the spreadsheet to work out. */
  readonly awaitsCalculation: boolean;
  readonly stringsPart: string | undefined;
  readonly stylesPart: string | undefined;
}

interface Relationship {
  /** The last word of its URI, which the strict and the usual form of the format share. */
  readonly type: string;
  readonly part: string;
}

export async function readBook(archive: Archive): Promise<Book> {
  const main = partOfType(await readRelationships(archive, ""), "officeDocument") ?? "xl/workbook.xml";
  const has = (part: string): boolean => archive.has(part);
  if (!has(main) || !main.endsWith(".xml")) throw otherArchive(has);
  const relationships = await readRelationships(archive, main);
  const sheets: Sheet[] = [];
  let root: string | undefined;
  let dateSystem: DateSystem = "1900";
  let awaitsCalculation = false;
  await parseWholeXml(archive.read(main), {
    open(name, tag): void {
      root ??= name;
      if (root !== "workbook") throw otherArchive(has);
      if (name === "fileVersion" && tag.text("appName") === "Calc") dateSystem = "1899";
      if (name === "workbookPr" && tag.isTrue("date1904")) dateSystem = "1904";
      if (name === "calcPr") awaitsCalculation = tag.isTrue("fullCalcOnLoad");
      if (name === "sheet") sheets.push(...sheetOf(tag, relationships));
    },
  });
  const [stringsPart, stylesPart] = ["sharedStrings", "styles"].map((type) => partOfType(relationships, type));
  return { sheets, dateSystem, awaitsCalculation, stringsPart, stylesPart };
}

function sheetOf(tag: Tag, relationships: ReadonlyMap<string, Relationship>): Sheet[] {
  const name = tag.text("name") ?? "";
  const id = tag.text(tag.names().find((key) => key.endsWith(":id")) ?? "id");
  // A module of old macros is listed as a sheet that leads nowhere.
  if (!id) return [];
  const relationship = relationships.get(id);
  if (relationship === undefined) throw new Error(`it lacks the sheet ${name}`);
  const { type, part } = relationship;
  return type === "worksheet" ? [{ name, part, isHidden: (tag.text("state") ?? "visible") !== "visible" }] : [];
}

function partOfType(relationships: ReadonlyMap<string, Relationship>, type: string): string | undefined {
  return [...relationships.values()].find((relationship) => relationship.type === type)?.part;
}

/** The parts that a part refers to, by id. */
async function readRelationships(archive: Archive, part: string): Promise<Map<string, Relationship>> {
  const folder = part.slice(0, part.lastIndexOf("/") + 1);
  const list = `${folder}_rels/${part.slice(folder.length)}.rels`;
  const relationships = new Map<string, Relationship>();
  if (!archive.has(list)) return relationships;
  await parseWholeXml(archive.read(list), {
    open(name, tag): void {
      if (name !== "Relationship") return;
      const [id = "", type = "", target = ""] = ["Id", "Type", "Target"].map((name) => tag.text(name));
      relationships.set(id, { type: type.slice(type.lastIndexOf("/") + 1), part: resolved(target, folder) });
    },
  });
  return relationships;
}

function resolved(target: string, folder: string): string {
  const names: string[] = [];
  for (const name of (target.startsWith("/") ? target : folder + target).split("/")) {
    if (name === "..") names.pop();
    else if (name !== "" && name !== ".") names.push(name);
  }
  return names.join("/");
}

/** The number format of each style, which is all that tells a date from a number. */
export async function readFormats(archive: Archive, { stylesPart }: Book): Promise<NumberFormat[]> {
  if (stylesPart === undefined) return [];
  const custom = new Map<number, NumberFormat>();
  const ids: number[] = [];
  let list: string | undefined;
  await parseWholeXml(archive.read(stylesPart), {
    open(name, tag): void {
      if (name === "numFmts" || name === "cellXfs") list = name;
      else if (name === "xf" && list === "cellXfs") ids.push(Number(tag.text("numFmtId") ?? 0));
      else if (name === "numFmt" && list === "numFmts") {
        custom.set(Number(tag.text("numFmtId")), parseFormat(tag.text("formatCode") ?? ""));
      }
    },
    close(name): void {
      if (name === list) list = undefined;
    },
  });
  return ids.map((id) => custom.get(id) ?? builtInFormat(id));
}
