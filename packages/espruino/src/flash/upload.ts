/** What goes into a board's Storage, and the statements that put it there. */
import { readFileSync } from "node:fs";
import { crc32 } from "node:zlib";
import { loadTools } from "./tools.js";

const APPLICATION = "tcm.app.js";
const BOOT_PROGRAM = ".bootcde";

export interface StorageFile {
  name: string;
  size: number;
  checksum: number;
  /** Statements, each short enough for a board's input queue. */
  writes: string[];
  /** An expression for the checksum of the board's copy, or null. */
  readChecksum: string;
  erase: string;
}

export interface Upload {
  files: StorageFile[];
  /** The statement that restarts the board. */
  start: string;
  hasApplication: boolean;
}

export function storageFile(name: string, bytes: Buffer): StorageFile {
  const { Utils } = loadTools().Core;
  const contents = `require("Storage").read("${name}")`;
  return {
    name,
    size: bytes.length,
    checksum: crc32(bytes),
    writes: Utils.getUploadFileCode(name, bytes.toString("latin1")).split("\n"),
    readChecksum: `(${contents}?E.CRC32(${contents})>>>0:null)`,
    erase: `require("Storage").erase("${name}")`,
  };
}

export function planUpload(application?: Buffer, boot?: boolean): Upload {
  const files = [storageFile("tcm", readFileSync(new URL("../tcm.min.js", import.meta.url)))];
  if (application) files.push(storageFile(boot ? BOOT_PROGRAM : APPLICATION, application));
  const start = application && !boot ? `load("${APPLICATION}");` : "load();";
  return { files, start, hasApplication: !!application };
}

/** A program that does the same when it is sent to RAM. */
export function uploadScript({ files, start }: Upload): string {
  const damaged = files.map((file) => `${file.readChecksum}!==${file.checksum}`).join("||");
  const erase = files.map((file) => `${file.erase};`).join("");
  return [
    `// Stores ${files.map(({ name }) => name).join(" and ")}. Send this file to RAM, not to Flash.`,
    ...files.flatMap(({ writes }) => writes.map((write) => `${write};`)),
    `if(${damaged}){${erase}throw new Error("The upload was damaged. Send it again.");}` +
      `else{print("Stored and checked.");${start}}\n`,
  ].join("\n");
}
