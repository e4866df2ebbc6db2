import { isTcmError, tcmError } from "@tcm-compass/core";
import { CommanderError } from "commander";
import { safeLines } from "../terminal/text.js";

export const EXIT = { done: 0, failed: 1, usage: 2, interrupted: 130 } as const;

/** An error that ends the command with status 2. Most others end it with 1. */
export function usageError(message: string): Error {
  return tcmError("INVALID_VALUE", message);
}

function stackOf(error: unknown): string {
  return error instanceof Error ? `${error.stack}\n${stackOf(error.cause)}` : "";
}

/** Tells the user what went wrong, and gives the exit status. */
export function reportFailure(error: unknown, verbose: boolean): number {
  // Commander has already printed its own message.
  if (error instanceof CommanderError) return error.exitCode === 0 ? EXIT.done : EXIT.usage;
  const message = error instanceof Error ? error.message : String(error);
  process.stderr.write(safeLines(`error: ${message}\n${verbose ? stackOf(error) : ""}`));
  if (isTcmError(error, "ABORTED")) return EXIT.interrupted;
  return isTcmError(error, "INVALID_VALUE") ? EXIT.usage : EXIT.failed;
}
