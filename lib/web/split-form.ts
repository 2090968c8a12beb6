// Node's own `formData` makes three more copies of every file, and reads any number of parts.
import { InputError } from "@/lib/exact/input-error";
import { OperationError } from "@/lib/ledger/base/errors";

const MAX_PARTS = 100;
const MAX_HEADER_BYTES = 8192;

export interface SentFile {
  name: string;
  /** A view of the body, not a copy. */
  bytes: Uint8Array<ArrayBuffer>;
}

export interface SentForm {
  text(field: string): string | undefined;
  files(field: string): SentFile[];
}

function notAForm(): never {
  throw InputError.at("", "The request's body is not a form.");
}

/** A browser escapes quotation marks and line breaks. A name in RFC 8187's form comes first, where there is one. */
function parameter(disposition: string, key: string): string | undefined {
  const encoded = new RegExp(`;\\s*${key}\\*=utf-8''([^;]*)`, "i").exec(disposition)?.[1];
  if (encoded) return new URLSearchParams(`=${encoded.replace(/[+&]/g, encodeURIComponent)}`).get("") ?? "";
  const [, quoted, plain] = new RegExp(`;\\s*${key}=(?:"([^"]*)"|([^;\\s]*))`, "i").exec(disposition) ?? [];
  return (quoted ?? plain)?.replace(/%(22|0A|0D)/g, decodeURIComponent);
}

/** The parts of a multipart/form-data body (RFC 7578). */
export function splitForm(body: Buffer<ArrayBuffer>, contentType: string): SentForm {
  const boundary = /^multipart\/form-data\s*;/i.test(contentType) && parameter(contentType, "boundary");
  if (!boundary || boundary.length > 70) notAForm();
  const delimiter = `\r\n--${boundary}`;
  const parts: { field: string; name: string | undefined; bytes: Buffer<ArrayBuffer> }[] = [];

  const opening = body.indexOf(`--${boundary}`);
  if (opening < 0) notAForm();
  for (let at = opening + delimiter.length - 2; body.toString("latin1", at, at + 2) !== "--";) {
    if (parts.length === MAX_PARTS)
      throw new OperationError("too-large", `The form has more than ${MAX_PARTS} files and fields.`);
    const end = body.indexOf(delimiter, at);
    const headerBytes = body.subarray(at, Math.min(end, at + MAX_HEADER_BYTES)).indexOf("\r\n\r\n");
    if (end < 0 || headerBytes < 0) notAForm();
    const disposition =
      /\r\ncontent-disposition:[^\r\n]*/i.exec(body.toString("utf8", at, at + headerBytes))?.[0] ?? "";
    parts.push({
      field: parameter(disposition, "name") ?? notAForm(),
      name: parameter(disposition, "filename"),
      bytes: body.subarray(at + headerBytes + 4, end),
    });
    at = end + delimiter.length;
  }
  return {
    text: (wanted) =>
      parts.find(({ field, name }) => field === wanted && name === undefined)?.bytes.toString(),
    files: (wanted) =>
      parts.flatMap(({ field, name, bytes }) =>
        field === wanted && name !== undefined ? { name, bytes } : [],
      ),
  };
}
