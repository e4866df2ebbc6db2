/** A board's errors, which have the host's codes but no advice, and the checks that raise them. */
import type { ErrorCode, TcmError } from "../protocol/errors.js";

// Espruino finds `toString` through this, and sets it only at the first `new Error`.
Error.prototype.constructor = Error;

export function failure(code: ErrorCode, message?: string): TcmError {
  // `new Error` would add a trace through minified text, which takes a hundred blocks.
  const error: Error = Object.create(Error.prototype);
  return Object.assign(error, { message: message || code, code, tcm: true as const });
}

export function requireValid(name: string, isValid: unknown): asserts isValid {
  if (!isValid) throw failure("INVALID_VALUE", "Invalid " + name);
}

export function requireSupported(isSupported: unknown): void {
  if (!isSupported) throw failure("UNSUPPORTED");
}

/** For what the module has sent. The call then starts again. */
export function requireSound(isSound: unknown): asserts isSound {
  if (!isSound) throw failure("BAD_REPLY");
}

export function isWithin(value: unknown, least: number, most: number): value is number {
  return typeof value === "number" && value >= least && value <= most;
}
