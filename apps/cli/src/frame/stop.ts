import { EXIT } from "./failure.js";

const controller = new AbortController();

/** Aborts on Ctrl-C, SIGTERM or a hang-up during `untilStopped`, and when stdout closes. */
export const stopSignal: AbortSignal = controller.signal;

const SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP"] as const;

/** `npm run` passes on a Ctrl-C that its child has also received, so one press can arrive twice. */
const SAME_PRESS_MS = 500;

let firstSignalAt: number | undefined;

function onSignal(): void {
  firstSignalAt ??= performance.now();
  if (performance.now() - firstSignalAt > SAME_PRESS_MS) {
    process.stderr.write(
      "Stopped at once. Temporary settings last until a power cycle, and so may a changed " +
        "component list or a stopped stream. Do not save before one.\n",
    );
    process.exit(EXIT.interrupted);
  }
  controller.abort();
}

process.stdout.on("error", (error: NodeJS.ErrnoException) => {
  // A reader that has seen enough, such as `head`, is no failure.
  if (error.code !== "EPIPE" && !stopSignal.aborted) {
    process.stderr.write(`error: Cannot write the output: ${error.message}\n`);
    process.exitCode = EXIT.failed;
  }
  controller.abort();
});
process.stderr.on("error", () => {});

/** Runs `task`, which should tidy up and return once `signal` aborts. A second Ctrl-C exits. */
export async function untilStopped<T>(task: (signal: AbortSignal) => Promise<T>): Promise<T> {
  for (const name of SIGNALS) process.on(name, onSignal);
  try {
    return await task(stopSignal);
  } finally {
    for (const name of SIGNALS) process.off(name, onSignal);
  }
}

/** Resolves when the user stops the command. For servers, inside `untilStopped`. */
export function stopped(): Promise<void> {
  return new Promise((resolve) => {
    if (stopSignal.aborted) resolve();
    else stopSignal.addEventListener("abort", () => resolve(), { once: true });
  });
}
