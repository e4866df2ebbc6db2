import { accessSync, constants, statSync } from "node:fs";
import { open, type FileHandle } from "node:fs/promises";
import { dirname } from "node:path";
import { tcmError } from "@tcm-compass/core";
import { readLog } from "@tcm-compass/formats";
import { usageError } from "../frame/failure.js";
import { fileError } from "../frame/files.js";
import { warn } from "../frame/output.js";

/** Far more than a row, since a power cut can leave some blocks of zeros after the last. */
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

async function resume(file: FileHandle, path: string, header: string): Promise<number | undefined> {
  const head = await textAt(file, 0, header.length + 4);
  if (head.replace(/^\xef\xbb\xbf/, "").split(/\r?\n/)[0] !== header.trimEnd()) {
    const advice =
      "Choose another name, or the format, components, units and --watch-field that it was made with.";
    throw tcmError("BAD_FILE", `The file exists with a different header. ${advice}`);
  }
  const { size } = await file.stat();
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
