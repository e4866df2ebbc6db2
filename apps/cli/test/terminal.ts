import { spawn } from "@lydell/node-pty";
import { needsPosix } from "@tcm-compass/fixtures/posix";
import xterm from "@xterm/headless";
import { expect, onTestFinished } from "vitest";
import { MAIN } from "./cli.js";

/** Starts `tcm` in an emulated terminal of 80 by 24, with the cursor on its last line. */
export function startInTerminal(args: string[]) {
  needsPosix("a pty");
  const size = { cols: 80, rows: 24 };
  const terminal = new xterm.Terminal({ ...size, allowProposedApi: true });
  terminal.write("\r\n".repeat(size.rows));
  let bells = 0;
  terminal.onBell(() => bells++);

  const pty = spawn(process.execPath, [MAIN, ...args], { ...size, env: { TERM: "xterm" } });
  pty.onData((data) => terminal.write(data));
  let running = true;
  const done = new Promise<number>((resolve) =>
    pty.onExit(({ exitCode }) => {
      running = false;
      terminal.write("", () => resolve(exitCode));
    }),
  );
  onTestFinished(async () => {
    if (running) pty.kill("SIGKILL");
    await done;
  });

  /** What a person sees, with what has scrolled away. */
  function screen() {
    const buffer = terminal.buffer.active;
    const line = (_: unknown, y: number) => buffer.getLine(y)!.translateToString(true);
    return Array.from({ length: buffer.length }, line).join("\n").trim();
  }

  return {
    done,
    screen,
    bells: () => bells,
    press: (keys: string) => pty.write(keys),
    kill: (signal: NodeJS.Signals) => pty.kill(signal),
    waitFor: (pattern: RegExp) => expect.poll(screen, { timeout: 45_000 }).toMatch(pattern),
  };
}

export const CTRL_C = "\x03";
export const ENTER = "\r";
