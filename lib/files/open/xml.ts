import { SaxesParser } from "saxes";
import { InputError } from "@/lib/exact/input-error";

interface XmlVisitor {
  /** Names come without their namespace prefix. */
  open?: (name: string, attributes: Record<string, string | undefined>, line: number) => void;
  /** The text is whatever stood after the element's last child, or all of it if it has none. */
  close?: (name: string, text: string) => void;
}

const MAX_DEPTH = 64;

function localName(name: string): string {
  return name.slice(name.indexOf(":") + 1);
}

/** Streams through XML without building a tree. No entity is expanded and nothing outside it is fetched. */
export function walkXml(xml: string, visitor: XmlVisitor): void {
  const body = xml.trimStart();
  const skippedLines = xml.slice(0, xml.length - body.length).split("\n").length - 1;
  const parser = new SaxesParser();
  const refuse = (cause: string): never => {
    throw InputError.at(`Line ${parser.line + skippedLines}`, cause);
  };
  let depth = 0;
  let text = "";
  parser.on("error", (error) =>
    refuse(`the XML is damaged or cut short (${error.message.replace(/^[\d:]+ |\.$/g, "").slice(0, 100)})`),
  );
  parser.on("doctype", (doctype) => {
    if (doctype.includes("<!ENTITY")) refuse("the XML declares entities, which are not expanded");
  });
  parser.on("opentag", ({ name, attributes }) => {
    depth += 1;
    if (depth > MAX_DEPTH) refuse(`the XML is nested deeper than the limit of ${MAX_DEPTH} levels`);
    text = "";
    visitor.open?.(localName(name), attributes, parser.line + skippedLines);
  });
  parser.on("text", (more) => (text += more));
  parser.on("cdata", (more) => (text += more));
  parser.on("closetag", ({ name }) => {
    depth -= 1;
    visitor.close?.(localName(name), text);
    text = "";
  });
  parser.write(body).close();
}
