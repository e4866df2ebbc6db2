import { once } from "node:events";
import { styleText } from "node:util";
import { stopSignal } from "../process/stop.js";
import { clearPanels } from "./live-panel.js";
import { safeLines } from "./text.js";

/** Prints a result for people on stdout, with control characters made harmless. */
export function print(text: string): void {
  process.stdout.write(`${safeLines(text)}\n`);
}

export function printJson(value: unknown): void {
  print(JSON.stringify(value, undefined, 2));
}

/** Writes to stdout exactly as given, and waits for a slow reader. For output without end. */
export async function write(text: string): Promise<void> {
  if (process.stdout.write(text)) return;
  await once(process.stdout, "drain", { signal: stopSignal }).catch(() => {});
}

/** Prints progress or a remark on stderr. */
export function note(text: string): void {
  clearPanels();
  process.stderr.write(`${safeLines(text)}\n`);
}

export function warn(text: string): void {
  clearPanels();
  process.stderr.write(`${paint("yellow", "warning:", process.stderr)} ${safeLines(text)}\n`);
}

/** Colours text if `stream` is a terminal that wants colour. */
export function paint(
  style: Parameters<typeof styleText>[0],
  text: string,
  stream: NodeJS.WriteStream = process.stdout,
): string {
  return stream.isTTY && stream.hasColors() ? styleText(style, text, { stream }) : text;
}
