import { throttledWarn } from "../terminal/throttle.js";
import type { Target } from "./target.js";

interface WithHandle {
  _handle?: { setBlocking?(blocking: boolean): void };
}

/**
 * Node waits for a terminal to take each write, and has no public way not to. One that is paused,
 * or behind a dead SSH link, would hold up the other targets and every signal.
 */
export function neverWaitForOutput(): void {
  if (process.platform === "win32") return;
  for (const stream of [process.stdout, process.stderr]) {
    if (stream.isTTY) (stream as WithHandle)._handle?.setBlocking?.(false);
  }
}

export function openStdout(): Target {
  const tell = throttledWarn();
  let withdrawn = false;
  return {
    send(lines, withdrawal = false) {
      // One withdrawal in the queue is enough, however often the module goes and comes back.
      if (process.stdout.writableLength && (withdrawn || !withdrawal)) {
        return tell("The reader of stdout is too slow, so readings are skipped.");
      }
      withdrawn = withdrawal;
      process.stdout.write(lines.join(""));
    },
    close: async () => {},
  };
}
