import { isTcmError, tcmError, type ErrorCode, type TcmError } from "@tcm-compass/core";
import type { DoctorOptions } from "./types.js";

const MODULE_FAULTS: readonly ErrorCode[] = ["TIMEOUT", "NO_RESPONSE", "BAD_REPLY"];

/** Whether an error is something to report about the module, and not a reason to give up. */
export function isModuleFault(error: unknown): error is TcmError {
  return MODULE_FAULTS.some((code) => isTcmError(error, code));
}

export function throwIfAborted({ signal }: DoctorOptions): void {
  if (signal?.aborted) throw tcmError("ABORTED", "The check was stopped before its end.");
}

export function beginStep(options: DoctorOptions, step: string): void {
  throwIfAborted(options);
  options.onProgress?.(step);
}
