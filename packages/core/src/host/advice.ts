import { isTcmError, type ErrorCode } from "../protocol/errors.js";

export const WIRING_ADVICE =
  "Check that the module has power (5 V), that TX and RX are not swapped, and that the levels " +
  "match: a TCM XB is RS-232, a TCM MB is TTL.";

export const SILENCE_ADVICE =
  "The module has been heard, so check that it has steady power and that no other program is " +
  "using the port. A link with a round trip over 2 s needs a longer timeout.";

/** The next step for each failure. The driver's own messages name only the cause. */
const ADVICE: Partial<Record<ErrorCode, string>> = {
  NO_RESPONSE: SILENCE_ADVICE,
  TIMEOUT: SILENCE_ADVICE,
  BAD_REPLY: "Check that the module has steady power, and that its model is the one assumed.",
  NOT_APPLIED: "This model or firmware may not take that value.",
  SAVE_FAILED: "Check the module's supply voltage.",
  BUSY: "Try again when that is over.",
};

/** Adds the next step to an error of the driver, unless it already ends in a sentence. */
export function withAdvice<E>(error: E): E {
  if (isTcmError(error)) {
    const advice = ADVICE[error.code];
    if (advice && !error.message.endsWith(".")) error.message += `. ${advice}`;
  }
  return error;
}
