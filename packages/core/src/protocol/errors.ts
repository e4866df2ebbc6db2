/** Stable causes of failure. Later releases may add to them. */
export type ErrorCode =
  | "INVALID_VALUE"
  | "NO_RESPONSE"
  | "TIMEOUT"
  | "BAD_REPLY"
  | "NOT_APPLIED"
  | "SAVE_FAILED"
  | "UNSUPPORTED"
  | "BUSY"
  | "CLOSED"
  | "ABORTED"
  | "DISCONNECTED"
  | "PORT_NOT_FOUND"
  | "PORT_BUSY"
  | "PORT_FORBIDDEN"
  | "PORT_FAILED"
  | "BAD_FILE";

export interface TcmError extends Error {
  code: ErrorCode;
  /** Marks the error across copies of the package, and on a board, which cannot subclass `Error`. */
  tcm: true;
}

/** Makes an error that `isTcmError` recognises, for instance in a transport of your own. */
export function tcmError(code: ErrorCode, message: string, cause?: unknown): TcmError {
  const error = new Error(message) as TcmError;
  error.code = code;
  error.tcm = true;
  if (cause) error.cause = cause;
  return error;
}

/** Whether `error` comes from these packages, and has `code` if one is given. */
export function isTcmError(error: unknown, code?: ErrorCode): error is TcmError {
  const candidate = error as TcmError | undefined;
  return !!candidate && candidate.tcm === true && (!code || candidate.code === code);
}
