import { accessSync, constants, statSync } from "node:fs";
import { open, type FileHandle } from "node:fs/promises";
import { dirname } from "node:path";
import { tcmError } from "@tcm-compass/core";
import { readLog } from "@tcm-compass/formats";
import { usageError } from "../process/failure.js";
import { fileError } from "../process/files.js";
import { warn } from "../terminal/output.js";

/** How much is read at a time from the end of a file. */
const TAIL = 1 << 20;

const TO_PRINT = "To print rows, use `tcm read --format csv`.";

/** A character for each byte, so that lengths are offsets. */
async function textAt(file: FileHandle, position: number, length: number): Promise<string> {
  const { buffer, bytesRead } = await file.read(Buffer.alloc(length), 0, length, position);
  return buffer.toString("latin1", 0, bytesRead);
}

async function timeOfRow(header: string, line: string): Promise<number | undefined> {
  let time: number | undefined;
  await readLog(header + line, (row) => (time = row.time)).catch(() => {});
  return time;
}

/** The size of a file without the NULs that a power cut left at its end. */
async function sizeBeforeNuls(file: FileHandle, size: number): Promise<number> {
  for (let end = size; end > 0; end -= TAIL) {
    const start = Math.max(0, end - TAIL);
    const text = await textAt(file, start, end - start);
    for (let at = text.length; at > 0; at--) if (text[at - 1] !== "\0") return start + at;
  }
  return 0;
}

async function resume(file: FileHandle, path: string, header: string): Promise<number | undefined> {
  const { size: found } = await file.stat();
  const size = await sizeBeforeNuls(file, found);
  const head = await textAt(file, 0, Math.min(size, header.length + 4));
  const lostAllRows = size < found && header.startsWith(head);
  if (!lostAllRows && head.replace(/^\xef\xbb\xbf/, "").split(/\r?\n/)[0] !== header.trimEnd()) {
    const advice =
      "Choose another name, or the format, components, units, --watch-field and --deviation that it was made with.";
    throw tcmError("BAD_FILE", `The file exists with a different header. ${advice}`);
  }
  if (size < found) {
    await file.truncate(lostAllRows ? 0 : size);
    warn(`${path}: It ended in ${found - size} NUL bytes, as after a power cut. They are removed.`);
  }
  if (lostAllRows) return undefined;
  const lines = (await textAt(file, Math.max(0, size - TAIL), TAIL)).split("\n");
  const open = lines.at(-1)!;
  const isCut =
    lines.length > 1 && /^(\d|\{|\0)/.test(open) && (await timeOfRow(header, open)) === undefined;
  if (isCut) {
    await file.truncate(size - lines.pop()!.length);
    const text = open.replaceAll("\0", "").slice(0, 500);
    warn(`${path}: The last row was cut short, so it is removed. It read: ${text}`);
  } else if (open) await file.write("\n", size);
  for (const line of lines.slice(-20).reverse()) {
    const time = await timeOfRow(header, line);
    if (time !== undefined) return time;
  }
  return undefined;
}

/**
 * Makes sure that rows under `header` can be added at `path`, without creating it. Gives the time
 * of the last row that is there.
 */
export async function prepareLog(path: string, header: string): Promise<number | undefined> {
  if (path === "-" || !path) throw usageError(`Name a file for the log. ${TO_PRINT}`);
  let file: FileHandle | undefined;
  try {
    const stats = statSync(path, { throwIfNoEntry: false });
    // A serial port named by mistake would pass the rows on to its device.
    if (stats && !stats.isFile()) throw tcmError("BAD_FILE", `It is not a plain file. ${TO_PRINT}`);
    accessSync(stats ? path : dirname(path), constants.W_OK);
    if (!stats?.size) return undefined;
    file = await open(path, "r+");
    return await resume(file, path, header);
  } catch (cause) {
    throw fileError("write", path, cause);
  } finally {
    await file?.close();
  }
}
