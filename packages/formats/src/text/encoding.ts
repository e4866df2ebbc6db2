/** The one place where bytes become text. */
import { tcmError } from "@tcm-compass/core";

/** How many bytes are enough to tell the encoding. */
export const ENCODING_SAMPLE = 256;

// prettier-ignore
const SIGNATURES: readonly [start: string, what: string][] = [
  ["PK\x03\x04", "a spreadsheet workbook or ZIP archive. Save it as CSV, or unpack it"],
  ["\xd0\xcf\x11\xe0", "an Office document. Save it as CSV or plain text"],
  ["\x1f\x8b\x08", "compressed with gzip. Unpack it first"],
  ["%PDF-", "a PDF document. Paste its text into a plain text file"],
  ["{\\rtf", "rich text. Save it as plain text"],
  ["\xff\xfe\0\0", "in UTF-32. Save it as UTF-8"],
  ["\0\0\xfe\xff", "in UTF-32. Save it as UTF-8"],
];

/** Throws for a kind of file that people mistake for text. */
export function refuseForeignFile(head: Uint8Array): void {
  const start = String.fromCharCode(...head.subarray(0, 8));
  const foreign = SIGNATURES.find(([signature]) => start.startsWith(signature));
  if (foreign) throw tcmError("BAD_FILE", `The file is ${foreign[1]}.`);
}

function encodingOf(head: Uint8Array): string {
  if (head[0] === 0xff && head[1] === 0xfe) return "utf-16le";
  if (head[0] === 0xfe && head[1] === 0xff) return "utf-16be";
  // Without a mark, UTF-16 shows by the zero half of each Latin character.
  const sample = head.subarray(0, ENCODING_SAMPLE);
  const share = (zeroAt: number): number =>
    sample.filter((byte, i) => !byte && i % 2 === zeroAt && sample[i ^ 1]).length / sample.length;
  if (share(1) > 0.35) return "utf-16le";
  return share(0) > 0.35 ? "utf-16be" : "utf-8";
}

/**
 * A decoder for the file that begins with `head`. It drops a byte-order mark. In a legacy code
 * page, `°` and `µ` become U+FFFD, which the readers accept in their place.
 */
export function decoderFor(head: Uint8Array): TextDecoder {
  return new TextDecoder(encodingOf(head));
}

export function decodeText(file: string | Uint8Array): string {
  if (typeof file === "string") return file.replace(/^\ufeff/, "");
  refuseForeignFile(file);
  return decoderFor(file).decode(file);
}
