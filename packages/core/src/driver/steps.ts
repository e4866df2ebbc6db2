import { isTcmError } from "../protocol/errors.js";

export function ignore(): void {}

/** Runs `step` for each item, one after another. */
export function inTurn<T>(items: readonly T[], step: (item: T) => unknown): Promise<unknown> {
  // One step at a time, as a chain built in advance takes too much of a board's memory.
  const from = (index: number): unknown =>
    index < items.length && Promise.resolve(step(items[index]!)).then(() => from(index + 1));
  return Promise.resolve(0).then(from);
}

/** Runs `task` again after a lost or unusable reply. Only for what is harmless to repeat. */
export function retry<T>(
  tries: number,
  task: (again?: boolean) => Promise<T>,
  again?: boolean,
): Promise<T> {
  return task(again).catch((error) => {
    if (tries > 1 && (isTcmError(error, "TIMEOUT") || isTcmError(error, "BAD_REPLY"))) {
      return retry(tries - 1, task, true);
    }
    throw error;
  });
}
