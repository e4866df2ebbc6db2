import { tcmError, type ErrorCode, type TcmError } from "@tcm-compass/core";

const LIST = "`tcm ports` or listPorts() shows the ports that there are.";

const MOST_NAMED = 3;

/** The binding's errors differ only in their text. Windows says "Access denied" for a busy port. */
const CAUSES: readonly [pattern: RegExp, code: ErrorCode, explanation: string][] = [
  [
    /No such (file|device)|File not found|Not a directory|Unknown error code (3|433)$/i,
    "PORT_NOT_FOUND",
    `there is no such port. Check that the adapter is plugged in. ${LIST}`,
  ],
  [
    /Cannot lock port|resource busy|Access denied/i,
    "PORT_BUSY",
    "it is in use. Close the program that has it, such as a terminal, TCM Studio, a browser " +
      "tab, gpsd or ModemManager.",
  ],
  [
    /Permission denied|Operation not permitted/i,
    "PORT_FORBIDDEN",
    "permission denied. Join the group that owns it, usually with " +
      "`sudo usermod -aG dialout $USER`, and log in again. A container needs `--device`.",
  ],
  [
    /Inappropriate ioctl|Is a directory|not supported by device/i,
    "PORT_FAILED",
    `it is not a serial port. ${LIST}`,
  ],
];

/** Turns the binding's failure to open `path` into an error that names the cure. */
export function explainOpenFailure(path: string, cause: Error): TcmError {
  const reason = cause.message.replace(`cannot open ${path}`, "").replace(/^Error:? |, $/g, "");
  const [, code, explanation] = CAUSES.find(([pattern]) => pattern.test(reason)) ?? [
    undefined,
    "PORT_FAILED",
    `${reason}. Unplug the adapter and plug it in again, or try another.`,
  ];
  const meantTcp = code === "PORT_NOT_FOUND" && /^[\w.-]+:\d+$/.test(path);
  const text = meantTcp ? `there is no such port. For a server, write tcp://${path}.` : explanation;
  return tcmError(code, `Cannot open ${path}: ${text}`, cause);
}

export function heldByOthers(path: string, holders: readonly string[]): TcmError {
  const more = holders.length > MOST_NAMED ? ` and ${holders.length - MOST_NAMED} more` : "";
  const reason = `it is in use by ${holders.slice(0, MOST_NAMED).join(", ")}${more}`;
  return tcmError(
    "PORT_BUSY",
    `Cannot open ${path}: ${reason}. Stop that first: programs on one port take each other's ` +
      "bytes. To open it anyway, give --share-port to tcm, or sharePort in code.",
    // As with the binding's failures, the cause is the reason without the advice.
    new Error(reason),
  );
}
