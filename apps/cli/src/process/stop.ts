import { once } from "node:events";
import { EXIT } from "./failure.js";

const controller = new AbortController();

/** Aborts on Ctrl-C, SIGTERM or a hang-up during `untilStopped`, and when stdout closes. */
export const stopSignal: AbortSignal = controller.signal;

const SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP"] as const;

/** `npm run` passes on a Ctrl-C that its child has also received, so one press can arrive twice. */
const SAME_PRESS_MS = 500;

/** Leaves time to exit within the 5 s that the bridge promises. */
const SIGTERM_LIMIT_MS = 4500;
/** How long the reader of stdout or stderr has to take the last lines after SIGTERM. */
const LAST_OUTPUT_MS = 1000;

let firstSignalAt: number | undefined;
let gotSigterm = false;
let limitsSigterm = false;
let runningTasks = 0;

function exitAtOnce(): never {
  if (runningTasks) {
    process.stderr.write(
      "Stopped at once. Temporary settings last until a power cycle, and so may a changed " +
        "component list or a stopped stream. Do not save before one.\n",
    );
  }
  process.exit(EXIT.interrupted);
}

function onSignal(name: NodeJS.Signals): void {
  firstSignalAt ??= performance.now();
  gotSigterm ||= name === "SIGTERM";
  // A service manager and a parent program may each send one, so a second does not exit at once.
  if (name === "SIGTERM" && limitsSigterm) setTimeout(exitAtOnce, SIGTERM_LIMIT_MS).unref();
  else if (performance.now() - firstSignalAt > SAME_PRESS_MS) exitAtOnce();
  controller.abort();
}

/** Makes SIGTERM end the process within 5 s, even if the tidying up is not done. */
export function limitTimeToStop(): void {
  limitsSigterm = true;
}

/** Output that no one reads would keep the process alive. */
function exitIfOutputIsStuck(): void {
  const stuck = process.stdout.writableLength || process.stderr.writableLength;
  if (stuck && !runningTasks) process.exit();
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
  runningTasks++;
  try {
    return await task(stopSignal);
  } finally {
    runningTasks--;
    if (gotSigterm) setTimeout(exitIfOutputIsStuck, LAST_OUTPUT_MS).unref();
    for (const name of SIGNALS) process.off(name, onSignal);
  }
}

/** Resolves when the user stops the command. For servers, inside `untilStopped`. */
export async function stopped(): Promise<void> {
  if (!stopSignal.aborted) await once(stopSignal, "abort");
}
