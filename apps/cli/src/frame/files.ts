import { createReadStream } from "node:fs";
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
