/** A board's errors. The build calls these in place of the core's, whose texts it drops. */
import type { ErrorCode, TcmError } from "../../../core/src/protocol/errors.js";

// Espruino finds `toString` through this, and sets it only at the first `new Error`.
Error.prototype.constructor = Error;

export function boardError(code: ErrorCode, message?: string): TcmError {
  // `new Error` would add a trace through minified text, which takes a hundred blocks.
  const error: Error = Object.create(Error.prototype);
  return Object.assign(error, { message: message ?? code, code, tcm: true as const });
}

export function invalidValue(name: string): TcmError {
  return boardError("INVALID_VALUE", "Invalid " + name);
}

export function raiseCode(code: ErrorCode): never {
  throw boardError(code);
}
