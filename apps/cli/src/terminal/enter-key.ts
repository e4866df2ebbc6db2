const CTRL_C = 3;
const ENTER = [10, 13];

/** On Windows a signal sent to a process kills it at once, so the listeners are called directly. */
function interrupt(): void {
  if (!process.emit("SIGINT", "SIGINT")) process.kill(process.pid, "SIGINT");
}

/** Whether a person is there to press keys and to see the prompt. */
export function isInteractive(): boolean {
  return process.stdin.isTTY === true && process.stderr.isTTY === true;
}

/**
 * Calls `onEnter` for each Enter, or each line of a pipe, until the returned function is called.
 * A terminal echoes nothing meanwhile, which would spoil a live display.
 */
export function listenForEnter(onEnter: () => void, onEnd: () => void = () => {}): () => void {
  const { stdin } = process;
  const onData = (bytes: Buffer): void => {
    // In raw mode the terminal sends no signal of its own.
    if (stdin.isTTY && bytes.includes(CTRL_C)) interrupt();
    else if (ENTER.some((byte) => bytes.includes(byte))) onEnter();
  };
  if (stdin.isTTY) stdin.setRawMode(true);
  stdin.on("data", onData).on("end", onEnd).on("error", onEnd);
  return () => {
    if (stdin.isTTY) stdin.setRawMode(false);
    stdin.off("data", onData).off("end", onEnd).destroy();
  };
}
