import { InputError } from "@/lib/exact/input-error";
import { quote } from "../parse/text";

// Bytes 0x80 to 0x9F. Node 20's own decoder reads them as control characters, which loses the euro sign.
const WINDOWS_1252 = "€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8DŽ\x8F\x90‘’“”•–—˜™š›œ\x9DžŸ";
const SNIFFED_BYTES = 1024;

function decodeAs(bytes: Uint8Array, label: string): string {
  let decoder: TextDecoder;
  try {
    decoder = new TextDecoder(label);
  } catch {
    throw InputError.at("", `The encoding ${quote(label)} is not known. Save the file as UTF-8.`);
  }
  const text = decoder.decode(bytes);
  if (decoder.encoding !== "windows-1252") return text;
  return text.replace(/[\x80-\x9F]/g, (control) => WINDOWS_1252.charAt(control.charCodeAt(0) - 0x80));
}

/** The encoding that the bytes themselves show: by a byte-order mark, or by UTF-16's alternate zeros. */
function markedEncoding(head: Uint8Array): string | null {
  if (head[0] === 0xef && head[1] === 0xbb && head[2] === 0xbf) return "utf-8";
  if (head[0] === 0xff && head[1] === 0xfe) return "utf-16le";
  if (head[0] === 0xfe && head[1] === 0xff) return "utf-16be";
  const zeros = (parity: number): number => head.filter((byte, i) => byte === 0 && i % 2 === parity).length;
  if (zeros(1) > head.length / 4) return "utf-16le";
  return zeros(0) > head.length / 4 ? "utf-16be" : null;
}

/** Text that marks no encoding and is not UTF-8 is taken as Windows-1252, and flagged as a guess. */
export function decodeText(bytes: Uint8Array, encoding?: string): { text: string; guessedEncoding: boolean } {
  const head = bytes.subarray(0, SNIFFED_BYTES);
  const known = markedEncoding(head) ?? encoding;
  if (known) return { text: decodeAs(bytes, known), guessedEncoding: false };

  const text = decodeAs(bytes, "utf-8");
  if (!text.includes("\uFFFD")) return { text, guessedEncoding: false };
  const declared = /^\s*<\?xml[^>]*encoding=["'](?!utf)([\w-]+)/i.exec(text.slice(0, SNIFFED_BYTES))?.[1];
  if (declared) return { text: decodeAs(bytes, declared), guessedEncoding: false };
  // UTF-8 with a stray byte stays UTF-8. The damage is reported if it is in a cell that is used.
  const mostlyUtf8 = /[\u00A0-\u017F\u2010-\u20AC]/.test(text);
  return { text: mostlyUtf8 ? text : decodeAs(bytes, "windows-1252"), guessedEncoding: true };
}

/** Whether text that was decoded as Windows-1252 reads like another code page: "£ukasz", "Òàòà". */
export function looksMisdecoded(text: string): boolean {
  return /[^\0-\x7F]{3}|[\x80-\x9F\uFFFD]|[£¥³¹¿¯ƒ†‡ˆ‰œŒŸ]\p{L}|\p{Ll}[³¹¿‡]/u.test(text);
}
