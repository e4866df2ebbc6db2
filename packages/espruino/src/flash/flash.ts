/** Stores an upload on a board, reads its checksums back, and starts it. */
import { setTimeout as sleep } from "node:timers/promises";
import { isTcmError, tcmError } from "@tcm-compass/core";
import { BoardConsole } from "./console.js";
import { openPort } from "./port.js";
import type { StorageFile, Upload } from "./upload.js";

type Report = (line: string) => void;

/** Earlier firmware chains promises wrongly. */
const OLDEST = { major: 2, minor: 25 };

/** Milliseconds for an idle board to answer, for one that compacts Storage, and for a start. */
const ANSWER_MS = 2000;
const WRITE_MS = 15_000;
const START_MS = 1500;

/** Storage's header for a file, and padding. */
const FILE_OVERHEAD = 40;

const ignore = (): void => {};

/** Gives the firmware version. A board that has just restarted may miss a question. */
async function greet(board: BoardConsole): Promise<string> {
  for (let tries = 3; tries--;) {
    try {
      return String(await board.ask("process.version", ANSWER_MS)).replace(/[^ -~]/g, "?");
    } catch (error) {
      if (isTcmError(error, "DISCONNECTED")) throw error;
    }
  }
  const advice = "Check that it is the board's console, not the compass, and check --baud.";
  throw tcmError("NO_RESPONSE", `No Espruino answers on that port. ${advice}`);
}

function checkVersion(version: string): void {
  const [major = 0, minor = 0] = version.split("v").map((part) => parseInt(part));
  if (major > OLDEST.major || (major === OLDEST.major && minor >= OLDEST.minor)) return;
  const needed = `${OLDEST.major}v${OLDEST.minor}`;
  throw tcmError(
    "UNSUPPORTED",
    `The board has firmware ${version}. Update it to ${needed} or later.`,
  );
}

/** A write erases the old file first, so it must not begin unless it can end. */
async function checkRoom(board: BoardConsole, files: StorageFile[]): Promise<void> {
  const spare = '(s=>s.freeBytes+s.trashBytes)(require("Storage").getStats())';
  let lacking = -(await board.ask<number>(spare, WRITE_MS));
  for (const { name, size } of files) {
    const old = await board.ask<number>(
      `(require("Storage").read("${name}")||"").length`,
      WRITE_MS,
    );
    lacking += size - (old || -FILE_OVERHEAD);
    if (lacking <= 0) continue;
    const advice = "Erase files that you do not need. Nothing was changed.";
    throw tcmError("SAVE_FAILED", `Storage lacks ${lacking} bytes for ${name}. ${advice}`);
  }
}

async function holds(board: BoardConsole, file: StorageFile): Promise<boolean> {
  return (await board.ask(file.readChecksum, WRITE_MS)) === file.checksum;
}

async function store(board: BoardConsole, file: StorageFile): Promise<void> {
  try {
    // A console has no error check of its own, so one lost character is worth another try.
    for (let tries = 2; tries--;) {
      for (const write of file.writes) {
        board.clear();
        await board.ask(write, WRITE_MS);
      }
      if (await holds(board, file)) return;
    }
    throw tcmError("SAVE_FAILED", "The checksum that the board reads back does not match.");
  } catch (error) {
    if (!isTcmError(error)) throw error;
    // Half a program must not run.
    const outcome = await board.ask(file.erase, ANSWER_MS).then(
      () => "The damaged copy was erased.",
      () => "A damaged copy may be left on the board.",
    );
    const reason = error.message.replace(/\.?$/, ".");
    throw tcmError(error.code, `Could not store ${file.name}. ${reason} ${outcome} Flash again.`);
  }
}

async function start(board: BoardConsole, upload: Upload, report: Report): Promise<void> {
  board.clear();
  board.tell(upload.start);
  await sleep(START_MS);
  // The program may have moved the console, so silence is no fault.
  await board.ask("0", ANSWER_MS).catch(ignore);
  if (!upload.hasApplication) return;
  if (!board.exception) return report("Started the application.");
  throw tcmError("BAD_FILE", `The application is stored, but failed to start: ${board.exception}`);
}

export async function flash(
  portName: string,
  baudRate: number,
  upload: Upload,
  report: Report,
): Promise<void> {
  const port = await openPort(portName, baudRate);
  try {
    const board = new BoardConsole(port, baudRate);
    await board.open();
    const version = await greet(board);
    checkVersion(version);
    report(`Found Espruino ${version}.`);
    await checkRoom(board, upload.files);
    // A running program may have its code in the files that are about to move.
    board.tell("reset();");
    await greet(board);
    for (const file of upload.files) {
      const current = await holds(board, file);
      if (!current) await store(board, file);
      const checksum = file.checksum.toString(16).padStart(8, "0");
      report(
        `${current ? "Kept" : "Stored"} ${file.name}: ${file.size} bytes, CRC-32 ${checksum}.`,
      );
    }
    await start(board, upload, report);
  } finally {
    await port.close();
  }
}
