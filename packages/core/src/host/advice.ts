import { isTcmError, type ErrorCode } from "../protocol/errors.js";

export const WIRING_ADVICE =
  "Check that the module has power (5 V), that TX and RX are not swapped, and that the levels " +
  "match: a TCM XB is RS-232, a TCM MB is TTL.";

/** The next step for each failure. The driver's own messages are short, to fit a board. */
const ADVICE: Partial<Record<ErrorCode, string>> = {
  NO_RESPONSE: WIRING_ADVICE,
  TIMEOUT: "Check the module's power and cable, and that no other program is using the port.",
  BAD_REPLY:
    "Check that this is a TCM XB or MB with steady power. " +
    "In sync mode a module may send only heading, pitch and roll.",
  NOT_APPLIED: "This model or firmware may not take that value.",
  SAVE_FAILED: "Check the module's supply voltage.",
  UNSUPPORTED: "Use polled mode.",
  BUSY: "Try again when that is over.",
};

/** Adds the next step to an error of the driver, once. */
export function withAdvice<E>(error: E): E {
  if (isTcmError(error)) {
    const advice = ADVICE[error.code];
    if (advice && !error.message.includes(advice)) error.message += `. ${advice}`;
  }
  return error;
}
