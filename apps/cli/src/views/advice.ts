import { paint } from "../terminal/output.js";
import { safeLines } from "../terminal/text.js";

const COLOURS = { good: "green", doubtful: "yellow", bad: "red" } as const;

/** Breaks a sentence between words to fit a terminal. Elsewhere it stays one line. */
export function wrap(text: string, stream: NodeJS.WriteStream, indent = ""): string[] {
  if (!stream.isTTY) return [text];
  const width = Math.max(20, Math.min(100, stream.columns || 80) - 1 - indent.length);
  const lines = text.match(new RegExp(`\\S.{0,${width - 1}}(?=\\s|$)|\\S+`, "g")) ?? [];
  return lines.map((line, i) => (i === 0 ? line : indent + line));
}

/** Prints a verdict on stdout, with the advice under it. */
export function printVerdict(
  tone: keyof typeof COLOURS,
  summary: string,
  advice: readonly string[],
): void {
  const lines = (text: string, indent?: string): string =>
    safeLines(wrap(text, process.stdout, indent).join("\n"));
  const items = advice.map((text) => `${lines(`- ${text}`, "  ")}\n`);
  process.stdout.write(`${paint(COLOURS[tone], lines(summary))}\n${items.join("")}`);
}
