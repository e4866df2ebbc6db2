/** Tells the driver's warnings, each with the command that sets it right. */
import type { Warning, WarningCode } from "@tcm-compass/core";
import type { PortOptions } from "../options/port-options.js";
import { warn } from "../terminal/output.js";

/** A run of `tcm` has one connection. */
let assumption: Warning | undefined;

/** The driver's warning that it guessed whether the module streams, while that guess stands. */
export function assumedStream(): Warning | undefined {
  return assumption;
}

/** Call once the user has said whether the module is to stream. */
export function settleStream(): void {
  assumption = undefined;
}

export function rememberWarning(warning: Warning): void {
  if (warning.code === "STREAM_ASSUMED") assumption = warning;
  if (warning.code === "OTHER_UNIT") assumption = undefined;
}

function outputCommand({ port = "" }: PortOptions, flags: string): string {
  const word = /^[\w./:@+-]+$/.test(port) ? port : `'${port.replaceAll("'", "'\\''")}'`;
  return `\`tcm config output ${flags} --port ${word}\``;
}

/** The stream must be chosen and saved in one run, since the next would have to guess again. */
export function howToSaveWithStream(options: PortOptions): string {
  return (
    `${outputCommand(options, "--stream --save")} if the module is to stream, or ` +
    `${outputCommand(options, "--no-stream --save")} if not`
  );
}

/** The command to advise for a later save. A plain one would store a stream that this run assumed. */
export function howToSave(options: PortOptions): string {
  return assumption ? howToSaveWithStream(options) : "`tcm config save`";
}

export function tellWarning(options: PortOptions, { code, message }: Warning): void {
  const command = (flags: string): string => outputCommand(options, flags);
  const advice: Record<WarningCode, string> = {
    STREAM_ASSUMED: `If it was idle, run ${command("--no-stream")} before any save.`,
    STREAM_SAVED: `If it is not to stream, run ${command("--no-stream --save")}.`,
    STREAM_UNKNOWN: `To settle it, run ${howToSaveWithStream(options)}.`,
    STREAM_NOT_SAVED: `Start the stream after each power-up, from the vehicle's software or with ${command("--stream")}.`,
    OTHER_UNIT: "Check its mounting and calibration before you steer by it.",
  };
  warn(`${message} ${advice[code]}`);
}
