// Makes workbooks from XML, so that a test can state exactly what a writer stored.
import { strToU8, zipSync } from "fflate";
import { columnLetters } from "../../../src/reader/source/places.ts";

const escaped = (text) => text.replace(/[&<>"]/g, (sign) => `&#${sign.charCodeAt(0)};`);
const RELATIONSHIPS = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";

/** A number with a format: a code, or the id of a built-in one. */
export const shown = (value, format) => ({ xml: `<v>${value}</v>`, format });
/** A cell's type and content, as they are stored. */
export const stored = (type, xml, format?) => ({ type, xml, format });
export const error = (text) => stored("e", `<f>1/0</f><v>${text}</v>`);

function cellXml(cell, reference, { strings, formats }) {
  if (cell === null || cell === undefined) return "";
  if (typeof cell === "string") cell = stored("s", `<v>${strings.push(`<t>${escaped(cell)}</t>`) - 1}</v>`);
  else if (typeof cell === "boolean") cell = stored("b", `<v>${Number(cell)}</v>`);
  else if (typeof cell === "number") cell = shown(cell, undefined);
  const { type, xml, format } = cell;
  if (format !== undefined && !formats.includes(format)) formats.push(format);
  const style = format === undefined ? "" : ` s="${formats.indexOf(format)}"`;
  return `<c r="${reference}"${style}${type ? ` t="${type}"` : ""}>${xml}</c>`;
}

function sheetXml({ rows = [], hiddenRows = [], before = "", after = "" }, lookups) {
  const lines = rows.map((cells, index) => {
    const xml = cells.map((cell, column) => cellXml(cell, `${columnLetters(column)}${index + 1}`, lookups)).join("");
    return `<row r="${index + 1}"${hiddenRows.includes(index + 1) ? ' hidden="1"' : ""}>${xml}</row>`;
  });
  return `<?xml version="1.0"?>\n<worksheet>${before}<sheetData>${lines.join("")}</sheetData>${after}</worksheet>`;
}

const relationships = (targets) =>
  `<Relationships>${
    targets.map(([type, target], id) =>
      `<Relationship Id="r${id}" Type="${RELATIONSHIPS}/${type}" Target="${target}"/>`
    )
      .join("")
  }</Relationships>`;

/** The parts of a workbook. A sheet is its rows, or an object with them. `strings` are the first shared ones, as XML. */
export function partsOf(sheets, { properties = "", strings = [] } = {}) {
  const lookups = { strings: [...strings], formats: [0] };
  const entries = Object.entries(sheets).map(([name, sheet]) => ({
    name,
    ...Array.isArray(sheet) ? { rows: sheet } : sheet,
  }));
  const xml = entries.map((sheet, id) => [`xl/sheets/${id}.xml`, sheet.xml ?? sheetXml(sheet, lookups)]);
  const tabs = entries.map(({ name, state = "visible" }, id) =>
    `<sheet name="${escaped(name)}" state="${state}" r:id="r${id}"/>`
  );
  const idOf = (format, index) => typeof format === "number" ? format : 164 + index;
  const codes = lookups.formats.map((format, index) =>
    typeof format === "number" ? "" : `<numFmt numFmtId="${idOf(format, index)}" formatCode="${escaped(format)}"/>`
  );
  const styles = lookups.formats.map((format, index) => `<xf numFmtId="${idOf(format, index)}"/>`);
  return {
    "_rels/.rels": relationships([["officeDocument", "xl/workbook.xml"]]),
    "xl/workbook.xml": `<workbook>${properties}<sheets>${tabs.join("")}</sheets></workbook>`,
    "xl/_rels/workbook.xml.rels": relationships([
      ...entries.map((_, id) => ["worksheet", `sheets/${id}.xml`]),
      ["styles", "styles.xml"],
      ["sharedStrings", "/xl/strings.xml"],
    ]),
    ...Object.fromEntries(xml),
    "xl/styles.xml":
      `<styleSheet><numFmts>${codes.join("")}</numFmts><cellStyleXfs><xf numFmtId="14"/></cellStyleXfs>` +
      `<cellXfs>${styles.join("")}</cellXfs></styleSheet>`,
    "xl/strings.xml": `<sst>${lookups.strings.map((item) => `<si>${item}</si>`).join("")}</sst>`,
  };
}

export function zip(parts, level = 1) {
  const bytes = Object.entries(parts).map(([name, part]) => [name, typeof part === "string" ? strToU8(part) : part]);
  return zipSync(Object.fromEntries(bytes), { level });
}

export const book = (sheets, options?) => zip(partsOf(sheets, options));
