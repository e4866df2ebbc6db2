import { isTcmError, type Transport } from "@tcm-compass/core";
import { seldom } from "../bridge/target.js";
import { warn } from "../terminal/output.js";

/** Reopening is tried in silence, but a port that another program has taken needs the user. */
export function warningWhenTaken(transport: Transport): Transport {
  let tell: ((text: string) => void) | undefined;
  return {
    ...transport,
    async open(listener, baudRate) {
      try {
        await transport.open(listener, baudRate);
        tell = seldom(warn);
      } catch (error) {
        if (isTcmError(error, "PORT_BUSY")) tell?.(error.message);
        throw error;
      }
    },
  };
}
