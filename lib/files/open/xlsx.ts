import { checkLimit, type Limits } from "../limits";
import type { Sheet } from "../sheet";
import { decodeText } from "./decode-text";
import { numberStyle, type NumberStyle } from "./number-style";
import { damagedWorkbook, newWorkbook } from "./workbook";
import { isTrue, readXlsxSheet, unescapeText, type XlsxWorkbook } from "./xlsx-sheet";
import { walkXml } from "./xml";
import type { Archive } from "./zip";

const USUAL_PATH = "xl/workbook.xml";

/** A package's names ignore case. */
function partAt(archive: Archive, path: string): string | null {
  const wanted = path.toLowerCase();
  const unpack = archive.get(path) ?? [...archive].find(([name]) => name.toLowerCase() === wanted)?.[1];
  return unpack ? decodeText(unpack()).text : null;
}

/** The parts that a part refers to. The package's own have the path "". */
function relationsOf(archive: Archive, path: string): { id?: string; type: string; path: string }[] {
  const related: ReturnType<typeof relationsOf> = [];
  walkXml(partAt(archive, path.replace(/[^/]*$/, "_rels/$&.rels")) ?? "<none/>", {
    open(_, { Id: id, Type: type = "", Target: target }) {
      if (!target) return;
      const written = target.replaceAll("\\", "/").replaceAll("%20", " ");
      const steps = written.startsWith("/") ? [] : path.split("/").slice(0, -1);
      for (const step of written.split("/")) {
        if (step === "..") steps.pop();
        else if (step !== "" && step !== ".") steps.push(step);
      }
      related.push({ id, type: type.slice(type.lastIndexOf("/") + 1), path: steps.join("/") });
    },
  });
  return related;
}

/** Where a package keeps its workbook, or null if it is another kind of document. */
export function workbookPath(archive: Archive): string | null {
  const path = relationsOf(archive, "").find(({ type }) => type === "officeDocument")?.path ?? "";
  const hasSheets = path && relationsOf(archive, path).some(({ type }) => type === "worksheet");
  if (hasSheets && !path.endsWith(".bin")) return path;
  return archive.has(USUAL_PATH) ? USUAL_PATH : null;
}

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
export function readXlsx(archive: Archive, path: string, limits: Limits): Sheet[] {
  const parts = relationsOf(archive, path);
  const required = (at: string | undefined): string => {
    const xml = at === undefined ? null : partAt(archive, at);
    if (xml === null) throw damagedWorkbook();
    return xml;
  };
  const optional = (type: string): string =>
    partAt(archive, parts.find((part) => part.type === type)?.path ?? `xl/${type}.xml`) ?? "<none/>";

  const workbook: XlsxWorkbook = {
    ...newWorkbook(limits),
    strings: sharedStrings(optional("sharedStrings"), limits),
    styles: numberStyles(optional("styles")),
    awaitsCalculation: false,
  };
  const visible: { name: string; path?: string }[] = [];
  walkXml(required(path), {
    open(tag, attributes) {
      if (tag === "workbookPr") workbook.from1904 ||= isTrue(attributes.date1904);
      if (tag === "calcPr")
        workbook.awaitsCalculation =
          isTrue(attributes.fullCalcOnLoad) || !isTrue(attributes.calcCompleted ?? "1");
      if (tag !== "sheet" || (attributes.state ?? "visible") !== "visible") return;
      const id = Object.entries(attributes).find(([key]) => key.endsWith(":id"))?.[1];
      const part = parts.find((candidate) => candidate.id === id);
      if (parts.length === 0 || part?.type === "worksheet")
        visible.push({ name: attributes.name ?? "", path: part?.path });
    },
  });
  return visible.map((sheet) => readXlsxSheet(sheet.name, required(sheet.path), workbook));
}
