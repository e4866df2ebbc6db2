import { isTcmError } from "../protocol/errors.js";

/** How often an exchange is tried before its call fails or starts again. */
export const EXCHANGE_TRIES = 4;

/** How often a command starts again, from a new greeting, before it fails. */
export const COMMAND_TRIES = 3;

export function ignore(): void {}

/** Whether a reply was lost or unusable, so that asking again may help. */
export function isLostReply(error: unknown): boolean {
  return isTcmError(error, "TIMEOUT") || isTcmError(error, "BAD_REPLY");
}

/** Runs `task` again after a lost or unusable reply. Only for what is harmless to repeat. */
export async function retry<T>(tries: number, task: () => Promise<T>): Promise<T> {
  for (;;) {
    try {
      return await task();
    } catch (error) {
      if (!--tries || !isLostReply(error)) throw error;
    }
  }
}
