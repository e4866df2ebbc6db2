import { once } from "node:events";
import { closeSync, writeSync } from "node:fs";
import { createRequire } from "node:module";
import type { Readable } from "node:stream";
import { ReadStream } from "node:tty";
import type { BindingPortInterface } from "@serialport/bindings-cpp";
import { tcmError } from "@tcm-compass/core";
import { LinuxMaster } from "./linux-master.js";

/** The simulator's end of a pty. */
export interface Terminal {
  /** The device that a client opens. */
  path: string;
  input: Readable;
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
  if (process.versions.bun ?? process.versions.deno) {
    throw tcmError("UNSUPPORTED", `A pty needs native code that runs only in Node. ${USE_TCP}`);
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
  const { autoDetect, LinuxPortBinding } = await import("@serialport/bindings-cpp");
  const { master, slave, pty: path } = loader.requireBinary("pty.node").open(80, 24);
  // Opening the client's end as a serial port makes the line raw.
  const client = await autoDetect()
    .open({ path, baudRate, lock: false })
    .catch((error: unknown) => {
      closeSync(master);
      throw error;
    })
    .finally(() => closeSync(slave));
  if (!(client instanceof LinuxPortBinding)) return heldTerminal(master, path, client);

  // Linux keeps the line's settings between clients, and shows them at the master.
  await client.close();
  const port = new LinuxPortBinding(master, client.openOptions);
  const input = new LinuxMaster(port, path);
  return {
    path,
    input,
    write: (bytes) => input.send(bytes),
    baudRate: () => rateOf(port),
    close: () => destroy(input),
  };
}

/** Elsewhere the client's end stays held, which keeps the line up and raw between clients. */
function heldTerminal(master: number, path: string, held: BindingPortInterface): Terminal {
  const input = new ReadStream(master).on("error", () => {});
  return {
    path,
    input,
    write(bytes) {
      try {
        if (!input.destroyed) writeSync(master, bytes);
      } catch {
        // The client's buffer is full.
      }
    },
    baudRate: () => rateOf(held),
    close: () => held.close().then(() => destroy(input)),
  };
}

function rateOf(port: BindingPortInterface): Promise<number | undefined> {
  return port.getBaudRate().then(
    (line) => line.baudRate || undefined,
    () => undefined,
  );
}

async function destroy(stream: Readable): Promise<void> {
  if (!stream.closed) await once(stream.destroy(), "close");
}
