import { once } from "node:events";
import { closeSync, writeSync } from "node:fs";
import { createRequire } from "node:module";
import { ReadStream } from "node:tty";
import { tcmError } from "@tcm-compass/core";

/** The simulator's end of a pty. */
export interface Terminal {
  /** The device that a client opens. */
  path: string;
  input: ReadStream;
  /** Drops what does not fit, as a UART that nobody reads does. */
  write(bytes: Uint8Array): void;
  /** The rate that the client has set, where the system tells. */
  baudRate(): Promise<number | undefined>;
  close(): Promise<void>;
}

/** node-pty's binding. Its wrapper would read the client's end, and leak a descriptor of it. */
interface PtyLoader {
  requireBinary(file: "pty.node"): {
    open(columns: number, rows: number): { master: number; slave: number; pty: string };
  };
}

const USE_TCP = "Serve on TCP instead: tcm simulate --listen 0, or serveTcp().";

export async function openTerminal(baudRate: number): Promise<Terminal> {
  if (process.platform === "win32") {
    throw tcmError("UNSUPPORTED", `A pty needs a POSIX system, and Windows has none. ${USE_TCP}`);
  }
  try {
    return await createTerminal(baudRate);
  } catch (error) {
    const reason = (error as Error).message.split("\n")[0];
    throw tcmError("PORT_FAILED", `Cannot make a pty (${reason}). ${USE_TCP}`, error);
  }
}

async function createTerminal(baudRate: number): Promise<Terminal> {
  // Both are native, so they load only for those who ask for a pty.
  const loader = createRequire(import.meta.url)("@lydell/node-pty/requireBinary.js") as PtyLoader;
  const { autoDetect } = await import("@serialport/bindings-cpp");
  const { master: fd, slave, pty: path } = loader.requireBinary("pty.node").open(80, 24);
  const master = new ReadStream(fd).on("error", () => {});
  const closeMaster = async (): Promise<void> => {
    if (!master.closed) await once(master.destroy(), "close");
  };
  // Holding the client's end makes the line raw, keeps it up between clients, and shows its rate.
  const held = await autoDetect()
    .open({ path, baudRate, lock: false })
    .catch(async (error: unknown) => {
      await closeMaster();
      throw error;
    })
    .finally(() => closeSync(slave));
  return {
    path,
    input: master,
    write(bytes) {
      try {
        if (!master.destroyed) writeSync(fd, bytes);
      } catch {
        // The client's buffer is full.
      }
    },
    baudRate: () =>
      held.getBaudRate().then(
        (line) => line.baudRate || undefined,
        () => undefined,
      ),
    async close() {
      await held.close();
      await closeMaster();
    },
  };
}
