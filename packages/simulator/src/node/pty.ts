import { lstatSync, mkdtempSync, readlinkSync, rmSync, symlinkSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { tcmError } from "@tcm-compass/core";
import type { Simulator } from "../simulator.js";
import { serve, SLACK_MS, type SimulatorServer } from "./server.js";
import { openTerminal } from "./terminal.js";

export interface PtyOptions {
  /** Where to put the link to the pty. Default: in a new temporary folder. */
  link?: string;
}

/** Serves the module on a pty, which clients open as a serial port. A wrong baud rate gives garbage. */
export async function servePty(
  simulator: Simulator,
  options: PtyOptions = {},
): Promise<SimulatorServer> {
  const folder = options.link === undefined ? mkdtempSync(join(tmpdir(), "tcm-sim-")) : undefined;
  const link = resolve(options.link ?? join(folder!, "tty"));
  return serve(
    (onLost) => plugIn(simulator, link, onLost),
    () => link,
    () => folder && rmSync(folder, { recursive: true, force: true }),
  );
}

async function plugIn(
  simulator: Simulator,
  link: string,
  lost: () => void,
): Promise<() => Promise<void>> {
  simulator.plug();
  const { baudRate } = simulator.status;
  const transport = simulator.transport({ name: link, slack: SLACK_MS });
  removeStaleLink(link);
  const terminal = await openTerminal(baudRate);

  // Nothing tells when a client changes its rate, so it is read whenever bytes pass.
  let passing = Promise.resolve();
  const followRate = (then?: () => void): void => {
    passing = passing
      .then(async () => {
        await transport.setBaudRate!((await terminal.baudRate()) ?? simulator.status.baudRate);
        then?.();
      })
      .catch(() => {});
  };
  const data = (bytes: Uint8Array): void => {
    terminal.write(bytes);
    followRate();
  };
  const remove = async (): Promise<void> => {
    if (targetOf(link) === terminal.path) rmSync(link);
    await passing;
    await transport.close();
    await terminal.close();
  };

  try {
    await transport.open({ data, lost }, baudRate);
    terminal.input.on("data", (bytes: Uint8Array) => {
      terminal.input.pause();
      followRate(() => {
        transport.write(bytes);
        terminal.input.resume();
      });
    });
    makeLink(terminal.path, link);
  } catch (error) {
    await remove();
    throw error;
  }
  return remove;
}

function targetOf(link: string): string | undefined {
  try {
    return readlinkSync(link);
  } catch {
    return undefined;
  }
}

/** Removes the dangling link of a simulator that was killed, and nothing else. */
function removeStaleLink(link: string): void {
  const target = targetOf(link);
  const isPty = target !== undefined && /^\/dev\/(pts\/|ttys)\d+$/.test(target);
  if (isPty && !lstatSync(target, { throwIfNoEntry: false })) rmSync(link);
}

function makeLink(target: string, link: string): void {
  try {
    symlinkSync(target, link);
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException;
    throw code === "EEXIST"
      ? tcmError("PORT_BUSY", `${link} already exists. Remove it, or choose another path.`, error)
      : tcmError("PORT_FAILED", `Cannot make the link ${link}: ${message}`, error);
  }
}
