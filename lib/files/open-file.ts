import { InputError } from "@/lib/exact/input-error";
import { checkLimit, LIMITS } from "./limits";
import { parseCsv, type LineDropper } from "./open/csv";
import { decodeText } from "./open/decode-text";
import { isOds, readOds } from "./open/ods";
import { splitWholeLines } from "./open/unsplit";
import { isXls, readXls } from "./open/xls";
import { readXlsx, workbookPath } from "./open/xlsx";
import { openZip, type Archive } from "./open/zip";
import type { ReadOptions } from "./read-options";
import type { Sheet } from "./sheet";

export type OpenedFile = { format: "sheets"; sheets: Sheet[] } | { format: "xml" | "json"; text: string };

const SAVE_AS = "Save it as XLSX or CSV.";
const FOREIGN_FORMATS: [signature: string, message: string][] = [
  ["%PDF", "The file is a PDF. Use the spreadsheet that it was made from, as XLSX or CSV."],
  ["\x1F\x8B", "The file is compressed with gzip. Unpack it first."],
];

function refuse(message: string): never {
  throw InputError.at("", message);
}

function openText(
  bytes: Uint8Array,
  name: string | null,
  options: ReadOptions,
  dropLines?: LineDropper,
): OpenedFile {
  const decoded = decodeText(bytes, options.encoding);
  const { text } = decoded;
  const start = text.trimStart().slice(0, 2000);
  if (start === "") refuse("The file is empty.");
  if (start.replace(/\P{Cc}|\s/gu, "").length > 2 + start.length / 50) {
    refuse(`The file is neither text nor a workbook. ${SAVE_AS}`);
  }
  if (/^<(!doctype html|html|table)/i.test(start)) refuse(`The file is a web page. ${SAVE_AS}`);
  if (/^<([?!]|[\w:]+(\s+[\w:]+=|>\s*<|\/>))/.test(start)) return { format: "xml", text };
  if (/^(\{\s*["}]|\[\s*[{[\]])/.test(start)) return { format: "json", text };
  return { format: "sheets", sheets: [parseCsv(decoded, name, options.limits ?? LIMITS, dropLines)] };
}

function dataFiles(archive: Archive): [path: string, unpack: () => Uint8Array][] {
  const readable = [...archive].filter(
    ([path]) =>
      /\.(csv|tsv|txt|dat|xml|json|xlsx?|ods|zip)$/i.test(path) &&
      !/(^|\/)(__MACOSX|\.|read ?me)/i.test(path),
  );
  const withoutNotes = readable.filter(([path]) => !/\.txt$/i.test(path));
  return withoutNotes.length > 0 ? withoutNotes : readable;
}

/** The data files of a zip that holds several, for a reader that takes them together. Otherwise none. */
export function filesZipped(
  bytes: Uint8Array,
  { limits = LIMITS }: ReadOptions,
): ReturnType<typeof dataFiles> {
  if (String.fromCharCode(...bytes.subarray(0, 4)) !== "PK\x03\x04") return [];
  checkLimit("fileBytes", bytes.length, limits);
  const archive = openZip(bytes, { unpackedBytes: 0 }, limits);
  const files = workbookPath(archive) || isDocument(archive) ? [] : dataFiles(archive);
  return files.length > 1 ? files : [];
}

function isDocument(archive: Archive): boolean {
  return archive.has("mimetype") || archive.has("[Content_Types].xml") || archive.has("Index/Document.iwa");
}

/** Tells a file's format from its content, never from its name. A zip is opened to the one file inside it. */
export function openFile(bytes: Uint8Array, options: ReadOptions = {}, dropLines?: LineDropper): OpenedFile {
  const limits = options.limits ?? LIMITS;
  checkLimit("fileBytes", bytes.length, limits);
  const budget = { unpackedBytes: 0 };

  const open = (content: Uint8Array, name: string | null): OpenedFile => {
    const signature = String.fromCharCode(...content.subarray(0, 4));
    const foreign = FOREIGN_FORMATS.find(([start]) => signature.startsWith(start));
    if (foreign) refuse(foreign[1]);
    if (isXls(content)) return { format: "sheets", sheets: readXls(content, limits) };
    if (!["PK\x03\x04", "PK\x05\x06"].includes(signature)) return openText(content, name, options, dropLines);

    const archive = openZip(content, budget, limits);
    const workbook = workbookPath(archive);
    if (workbook) return { format: "sheets", sheets: readXlsx(archive, workbook, limits) };
    if (isOds(archive)) return { format: "sheets", sheets: readOds(archive, limits) };
    if (isDocument(archive)) {
      refuse(`The file is a document of a kind that cannot be read. ${SAVE_AS}`);
    }
    if (name !== null) refuse("The zip holds another zip. Unpack it first.");
    const files = dataFiles(archive);
    const [only] = files;
    if (!only) refuse("The zip holds no CSV, workbook or XML file.");
    if (files.length > 1) refuse(`The zip holds ${files.length} data files. Unpack it and choose from them.`);
    return open(only[1](), only[0]);
  };
  const file = open(bytes, null);
  return file.format === "sheets" ? { ...file, sheets: splitWholeLines(file.sheets, limits) } : file;
}

/** For readers that take only text tables and workbooks. */
export function openSheets(bytes: Uint8Array, options: ReadOptions = {}): Sheet[] {
  const file = openFile(bytes, options);
  if (file.format === "sheets") return file.sheets;
  return refuse(`The file is ${file.format.toUpperCase()}, where a table is expected. ${SAVE_AS}`);
}
