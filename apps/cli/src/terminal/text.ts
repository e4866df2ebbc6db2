/** Control characters, and the marks that reverse the direction of text. */
const UNSAFE = /[\p{Cc}\u202a-\u202e\u2066-\u2069]/gu;

/** Text from a user, file or device as one line that cannot steer a terminal. */
export function safe(text: string): string {
  return text.replace(UNSAFE, (mark) => `\\u${mark.charCodeAt(0).toString(16).padStart(4, "0")}`);
}

/** Like `safe`, but keeps line breaks. */
export function safeLines(text: string): string {
  return text.split("\n").map(safe).join("\n");
}

/** Lines of aligned columns. */
export function table(rows: readonly (readonly string[])[]): string {
  const cells = rows.map((row) => row.map(safe));
  const width = (column: number): number =>
    Math.max(...cells.map((row) => row[column]?.length ?? 0));
  const line = (row: string[]): string => row.map((cell, i) => cell.padEnd(width(i))).join("  ");
  return cells.map((row) => line(row).trimEnd()).join("\n");
}

/** Round before `toFixed`, so that -0.0 is never shown. */
export function round(value: number, decimals: number): number {
  return Number(value.toFixed(decimals)) + 0;
}

export function plural(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? "" : "s"}`;
}
