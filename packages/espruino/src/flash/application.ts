/** Reads a user's program, and refuses what would only fail on the board. */
import { readFileSync, statSync } from "node:fs";
import { Script } from "node:vm";
import { tcmError, type TcmError } from "@tcm-compass/core";

/** No board has more Storage. */
const MAX_BYTES = 1_000_000;

function encodingOf(bytes: Buffer): string {
  if (bytes[0] === 0xfe || bytes[0] === 0) return "utf-16be";
  return bytes[0] === 0xff || bytes[1] === 0 ? "utf-16le" : "utf-8";
}

/** Gives the program as UTF-8, with no byte-order mark and with LF line ends. */
export function readApplication(path: string): Buffer {
  const refuse = (reason: string): TcmError => tcmError("BAD_FILE", `${path} ${reason}`);
  const attempt = <T>(task: () => T, explain: (error: Error) => string): T => {
    try {
      return task();
    } catch (error) {
      throw refuse(explain(error as Error));
    }
  };
  const unreadable = (error: Error): string => `cannot be read: ${error.message}`;

  const stats = attempt(() => statSync(path), unreadable);
  if (!stats.isFile()) throw refuse("is not a file.");
  if (stats.size > MAX_BYTES) throw refuse("is over 1 MB, which no board can store.");
  const bytes = attempt(() => readFileSync(path), unreadable);
  const text = attempt(
    () => new TextDecoder(encodingOf(bytes), { fatal: true }).decode(bytes),
    () => "is not UTF-8 or UTF-16 text. Save it as UTF-8.",
  ).replace(/\r\n?/g, "\n");
  if (!text.trim()) throw refuse("is empty.");
  attempt(
    () => new Script(text, { filename: "line" }),
    (error) => {
      const line = /^line:(\d+)/.exec(error.stack!)?.[1];
      return `is not a plain JavaScript program: line ${line}: ${error.message}`;
    },
  );
  return Buffer.from(text);
}
