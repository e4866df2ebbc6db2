import { createReadStream, existsSync, writeFileSync } from "node:fs";
import { isTcmError, tcmError, type TcmError } from "@tcm-compass/core";

const CAUSES: Record<string, string> = {
  ENOENT: "there is no such file or folder.",
  ENOTDIR: "part of the path is not a folder.",
  EISDIR: "it is a folder.",
  EEXIST: "it exists already, and is never overwritten. Choose another name.",
  EACCES: "permission is denied.",
  EPERM: "permission is denied.",
  EROFS: "the disk is read-only.",
  ENOSPC: "the disk is full.",
  EDQUOT: "the disk quota is used up.",
  EFBIG: "the file has reached the largest size allowed.",
};

/** The bytes of a file, or of stdin for `-`. */
export function openInput(path: string): AsyncIterable<Uint8Array> {
  return path === "-" ? process.stdin : createReadStream(path);
}

/** Names the file in a failure of the system or of a reader. */
export function fileError(verb: string, path: string, cause: unknown): TcmError {
  if (isTcmError(cause)) return tcmError(cause.code, `${path}: ${cause.message}`, cause);
  const { code = "", message } = cause as NodeJS.ErrnoException;
  return tcmError("BAD_FILE", `Cannot ${verb} ${path}: ${CAUSES[code] ?? message}`, cause);
}

/** Gives a file, or stdin for `-`, to a reader, and names it in any failure. */
export async function readInput<T>(
  path: string,
  read: (bytes: AsyncIterable<Uint8Array>) => Promise<T>,
): Promise<T> {
  try {
    return await read(openInput(path));
  } catch (error) {
    throw fileError("read", path, error);
  }
}

/** Call it before any work, so that a name that is taken leaves nothing half done. */
export function refuseExisting(...paths: (string | undefined)[]): void {
  const taken = paths.find((path) => path !== undefined && existsSync(path));
  if (taken !== undefined) throw fileError("write", taken, { code: "EEXIST" });
}

export function writeNew(path: string, text: string): void {
  try {
    writeFileSync(path, text, { flag: "wx" });
  } catch (error) {
    throw fileError("write", path, error);
  }
}
