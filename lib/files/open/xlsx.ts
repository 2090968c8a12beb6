import { InputError } from "@/lib/exact/input-error";
import { checkLimit, type Limits } from "../limits";
import type { Sheet } from "../sheet";
import { decodeText } from "./decode-text";
import { numberStyle, type NumberStyle } from "./number-style";
import { readSheetRows, unescapeText, type Workbook } from "./xlsx-sheet";
import { walkXml } from "./xml";
import type { Archive } from "./zip";

export const WORKBOOK_PATH = "xl/workbook.xml";

function sharedStrings(xml: string, limits: Limits): string[] {
  const strings: string[] = [];
  let current = "";
  let inPhonetic = false;
  walkXml(xml, {
    open(name) {
      if (name === "rPh") inPhonetic = true;
    },
    close(name, text) {
      if (name === "rPh") inPhonetic = false;
      else if (name === "t" && !inPhonetic) current += text;
      else if (name === "si") {
        checkLimit("cells", strings.push(unescapeText(current)), limits);
        current = "";
      }
    },
  });
  return strings;
}

function numberStyles(xml: string): NumberStyle[] {
  const codes = new Map<number, string | undefined>();
  const styles: NumberStyle[] = [];
  let inCellFormats = false;
  walkXml(xml, {
    open(name, { numFmtId, formatCode }) {
      const id = Number(numFmtId ?? 0);
      if (name === "numFmt") codes.set(id, formatCode);
      else if (name === "cellXfs") inCellFormats = true;
      else if (name === "xf" && inCellFormats) styles.push(numberStyle(id, codes.get(id)));
    },
    close(name) {
      if (name === "cellXfs") inCellFormats = false;
    },
  });
  return styles;
}

/** The visible sheets. What its author hid is not what they meant to send. */
export function readWorkbook(archive: Archive, limits: Limits): Sheet[] {
  const part = (path: string): string => {
    const unpack = archive.get(path);
    if (!unpack) throw InputError.at("", "The workbook is damaged: a part of it is missing. Save it again.");
    return decodeText(unpack()).text;
  };

  const parts: { id?: string; type: string; path: string }[] = [];
  walkXml(part("xl/_rels/workbook.xml.rels"), {
    open(_, { Id: id, Type: type = "", Target: target }) {
      if (!target) return;
      const path = target.startsWith("/") ? target.slice(1) : `xl/${target.replace(/^\.\//, "")}`;
      parts.push({ id, type: type.slice(type.lastIndexOf("/") + 1), path });
    },
  });
  const optionalPart = (type: string): string => {
    const path = parts.find((candidate) => candidate.type === type)?.path ?? `xl/${type}.xml`;
    return archive.has(path) ? part(path) : "<none/>";
  };

  const workbook: Workbook = {
    strings: sharedStrings(optionalPart("sharedStrings"), limits),
    styles: numberStyles(optionalPart("styles")),
    from1904: false,
    limits,
    cells: 0,
  };
  const visible: { name: string; path: string }[] = [];
  walkXml(part(WORKBOOK_PATH), {
    open(tag, attributes) {
      if (tag === "workbookPr") workbook.from1904 ||= /^(1|true)$/.test(attributes.date1904 ?? "");
      if (tag !== "sheet" || (attributes.state ?? "visible") !== "visible") return;
      const id = Object.entries(attributes).find(([key]) => key.endsWith(":id"))?.[1];
      const sheet = parts.find((candidate) => candidate.id === id && candidate.type === "worksheet");
      if (sheet) visible.push({ name: attributes.name ?? "", path: sheet.path });
    },
  });
  return visible.map(({ name, path }) => ({ name, rows: readSheetRows(part(path), workbook) }));
}
