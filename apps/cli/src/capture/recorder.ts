import { closeSync, openSync, writeFileSync } from "node:fs";
import type { Traffic } from "@tcm-compass/core";
import { CAPTURE_HEADER, captureLine } from "@tcm-compass/formats";
import { EXIT } from "../process/failure.js";
import { fileError } from "../process/files.js";
import { warn } from "../terminal/output.js";

type Recorder = (traffic: Traffic) => void;

/** A command that connects twice goes on in the same file. */
const recorders = new Map<string, Recorder>();

function start(path: string): Recorder {
  let descriptor: number | undefined;
  try {
    descriptor = openSync(path, "wx");
    writeFileSync(descriptor, CAPTURE_HEADER);
  } catch (cause) {
    throw fileError("create", path, cause);
  }
  return (traffic) => {
    if (descriptor === undefined) return;
    try {
      // Unbuffered, since the last bytes before a crash are the ones that matter.
      writeFileSync(descriptor, captureLine(traffic));
    } catch (cause) {
      // The command may be half-way through changing the module, so it goes on.
      warn(`${fileError("write", path, cause).message} The capture ends here.`);
      process.exitCode = EXIT.failed;
      closeSync(descriptor);
      descriptor = undefined;
    }
  };
}

/** Records traffic in a new file, which stays open until the command ends. */
export function recordCapture(path: string): Recorder {
  if (!recorders.has(path)) recorders.set(path, start(path));
  return recorders.get(path)!;
}
