/**
 * The binding calls back from the event loop without opening a callback scope. From Node 26.4 on,
 * a promise that is settled there continues only after the next unrelated event, which is usually
 * our timeout (serialport/bindings-cpp#239). An immediate is such an event, and comes at once.
 */
import { setImmediate } from "node:timers";
// Deno has no `promiseHooks` to import by name.
import v8 from "node:v8";
import type { PosixPort } from "./binding.js";

/** Resolves when the port can be read, or with the poller's failure. */
export function readable({ poller }: PosixPort): Promise<Error | null> {
  return new Promise((resolve) => {
    poller.once("readable", (failure) => setImmediate(resolve, failure));
  });
}

/**
 * Follows each settled promise with an immediate, until the returned function is called. This is
 * for Windows, where the binding keeps the callbacks of its reads and writes to itself.
 */
export function wakeAfterPromises(): () => void {
  let due = false;
  return v8.promiseHooks.onSettled(() => {
    if (due) return;
    due = true;
    setImmediate(() => (due = false));
  }) as () => void;
}
