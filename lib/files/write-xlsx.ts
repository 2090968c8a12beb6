import { strToU8, zipSync } from "fflate";
import type { Table } from "./table";
import { escapeXml, sheetXml, SPREADSHEET_NAMESPACE, type CellStyle } from "./xlsx/write-sheet";

// The workbook is written here because the libraries pass every number through a float, and zip in a
// worker that the content security policy forbids.
const PACKAGE = "http://schemas.openxmlformats.org/package/2006";
const RELATIONSHIPS = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
const CONTENT_TYPE = "application/vnd.openxmlformats-officedocument.spreadsheetml";
const FIRST_CUSTOM_FORMAT = 164;
const MAX_SHEET_NAME = 31;

/** Excel refuses a name that is long, repeated, or has one of a few marks. */
function sheetNames(tables: Table[]): string[] {
  const taken = new Set(["history"]);
  return tables.map(({ title }) => {
    const base = title.replace(/[\\/?*[\]:'\s]+/g, " ").trim() || "Table";
    let name = base.slice(0, MAX_SHEET_NAME).trim();
    for (let copy = 2; taken.has(name.toLowerCase()); copy += 1) {
      name = `${base.slice(0, MAX_SHEET_NAME - 4).trim()} ${copy}`;
    }
    taken.add(name.toLowerCase());
    return name;
  });
}

function stylesXml(styles: CellStyle[]): string {
  const formats = [...new Set(styles.map(({ format }) => format))].filter((format) => format !== "General");
  const formatId = (format: string): number =>
    format === "General" ? 0 : FIRST_CUSTOM_FORMAT + formats.indexOf(format);
  const list = (tag: string, items: string[]): string =>
    items.length > 0 ? `<${tag} count="${items.length}">${items.join("")}</${tag}>` : "";
  const face = `<sz val="11"/><name val="Calibri"/>`;
  return [
    `<styleSheet xmlns="${SPREADSHEET_NAMESPACE}">`,
    list(
      "numFmts",
      formats.map((format) => `<numFmt numFmtId="${formatId(format)}" formatCode="${format}"/>`),
    ),
    list("fonts", [`<font>${face}</font>`, `<font><b/>${face}</font>`]),
    list("fills", [
      `<fill><patternFill patternType="none"/></fill>`,
      `<fill><patternFill patternType="gray125"/></fill>`,
      `<fill><patternFill patternType="solid"><fgColor rgb="FFE8EDF2"/></patternFill></fill>`,
    ]),
    list("borders", ["<border><left/><right/><top/><bottom/><diagonal/></border>"]),
    list("cellStyleXfs", [`<xf numFmtId="0" fontId="0" fillId="0" borderId="0"/>`]),
    list(
      "cellXfs",
      styles.map(
        ({ format, look, right }) =>
          `<xf numFmtId="${formatId(format)}" fontId="${look === "body" ? 0 : 1}" fillId="${look === "heading" ? 2 : 0}" ` +
          `borderId="0" xfId="0" applyNumberFormat="1" applyFont="1" applyFill="1" applyAlignment="1">` +
          `<alignment horizontal="${right ? "right" : "general"}"/></xf>`,
      ),
    ),
    list("cellStyles", [`<cellStyle name="Normal" xfId="0" builtinId="0"/>`]),
    "</styleSheet>",
  ].join("");
}

function relationshipsXml(targets: [type: string, target: string][]): string {
  const items = targets.map(
    ([type, target], i) =>
      `<Relationship Id="rId${i + 1}" Type="${RELATIONSHIPS}/${type}" Target="${target}"/>`,
  );
  return `<Relationships xmlns="${PACKAGE}/relationships">${items.join("")}</Relationships>`;
}

/** One sheet per table, with real number and date cells. Text is never a formula. */
export function writeXlsx(tables: Table[]): Promise<Uint8Array<ArrayBuffer>> {
  const styles: CellStyle[] = [{ format: "General", look: "body" }];
  const styleId = (style: CellStyle): number => {
    const index = styles.findIndex(
      ({ format, look, right }) => format === style.format && look === style.look && !right === !style.right,
    );
    return index >= 0 ? index : styles.push(style) - 1;
  };
  const sheets = tables.map((table, i) => ({
    path: `worksheets/sheet${i + 1}.xml`,
    xml: sheetXml(table, styleId),
  }));
  const override = (path: string, type: string): string =>
    `<Override PartName="/xl/${path}" ContentType="${CONTENT_TYPE}.${type}+xml"/>`;

  const parts: Record<string, string> = {
    "[Content_Types].xml": [
      `<Types xmlns="${PACKAGE}/content-types">`,
      `<Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>`,
      `<Default Extension="xml" ContentType="application/xml"/>`,
      override("workbook.xml", "sheet.main"),
      override("styles.xml", "styles"),
      ...sheets.map(({ path }) => override(path, "worksheet")),
      "</Types>",
    ].join(""),
    "_rels/.rels": relationshipsXml([["officeDocument", "xl/workbook.xml"]]),
    "xl/workbook.xml": [
      `<workbook xmlns="${SPREADSHEET_NAMESPACE}" xmlns:r="${RELATIONSHIPS}"><bookViews><workbookView/></bookViews><sheets>`,
      ...sheetNames(tables).map(
        (name, i) => `<sheet name="${escapeXml(name)}" sheetId="${i + 1}" r:id="rId${i + 1}"/>`,
      ),
      "</sheets></workbook>",
    ].join(""),
    "xl/_rels/workbook.xml.rels": relationshipsXml([
      ...sheets.map(({ path }): [string, string] => ["worksheet", path]),
      ["styles", "styles.xml"],
    ]),
    "xl/styles.xml": stylesXml(styles),
    ...Object.fromEntries(sheets.map(({ path, xml }) => [`xl/${path}`, xml])),
  };
  const declaration = `<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n`;
  const files = Object.entries(parts).map(([path, xml]) => [path, strToU8(declaration + xml)] as const);
  // Zip stamps are wall-clock times, so a fixed one gives the same bytes in every zone.
  return Promise.resolve(
    new Uint8Array(zipSync(Object.fromEntries(files), { mtime: "2000-01-01T12:00:00" })),
  );
}
