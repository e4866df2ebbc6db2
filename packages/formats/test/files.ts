import { readFileSync } from "node:fs";
import { readLog, readTraffic, TrafficExplainer } from "@tcm-compass/formats";
import type { LogRow, Source, TrafficEntry, TrafficOptions } from "@tcm-compass/formats";

/** A file named `-vN` is what that version of its format looks like for ever: never edit one. */
export function sample(name: string) {
  return readFileSync(new URL(`samples/${name}`, import.meta.url), "utf8");
}

const utf16 = (text: string) => Buffer.from(text, "utf16le");

/** Ways in which editors and systems save the same text. */
export const SAVED_AS = Object.entries<(text: string) => Uint8Array>({
  "UTF-8": (text) => Buffer.from(text),
  "a byte-order mark": (text) => Buffer.from(`\ufeff${text}`),
  "UTF-16LE with CRLF": (text) => utf16(`\ufeff${text.replaceAll("\n", "\r\n")}`),
  "UTF-16BE": (text) => utf16(`\ufeff${text}`).swap16(),
  "UTF-16 without a mark": utf16,
  "CR alone": (text) => Buffer.from(text.replaceAll("\n", "\r")),
  "no final line break": (text) => Buffer.from(text.trimEnd()),
  "a title in Latin-1": (text) => Buffer.from(`Törn nach Föhr\n\n${text}`, "latin1"),
  "empty lines": (text) => Buffer.from(text.replaceAll("\n", "\n\n")),
  "Markdown fences": (text) => Buffer.from(`\`\`\`text\n${text}\`\`\`\n`),
});

export async function* inChunks(bytes: Uint8Array, size: number) {
  for (let at = 0; at < bytes.length; at += size) yield bytes.subarray(at, at + size);
}

export async function logOf(source: Source) {
  const rows: LogRow[] = [];
  const { warnings } = await readLog(source, (row) => rows.push(row));
  return { rows, warnings };
}

export async function hexOf(source: Source, options?: TrafficOptions) {
  let hex = "";
  for await (const { bytes } of readTraffic(source, options))
    hex += Buffer.from(bytes).toString("hex");
  return hex;
}

export async function entriesOf(source: Source, options?: TrafficOptions) {
  const entries: TrafficEntry[] = [];
  const explainer = new TrafficExplainer((entry) => entries.push(entry));
  for await (const chunk of readTraffic(source, options)) explainer.push(chunk);
  explainer.flush();
  return entries;
}
