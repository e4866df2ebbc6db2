import { once } from "node:events";
import { mkdtempSync, rmSync, symlinkSync } from "node:fs";
import { createServer } from "node:net";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { needsLinux, needsPosix } from "@tcm-compass/fixtures/posix";
import { createTransport } from "@tcm-compass/node";
import { SerialPort } from "serialport";
import { onTestFinished, vi } from "vitest";
import { openTerminal } from "../../simulator/src/node/terminal.js";

export const eventually = (check) => vi.waitFor(check, { timeout: 20_000, interval: 5 });

export function scratchFolder() {
  const folder = mkdtempSync(join(tmpdir(), "tcm-node-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  return folder;
}

/** A serial transport on a pty with nothing behind it but the test. */
export async function ptyRig() {
  needsPosix("a pty");
  const path = join(scratchFolder(), "tty");
  const received = [];
  let terminal;
  const rig = {
    path,
    transport: createTransport(path),
    master: () => terminal.input,
    send: (bytes) => terminal.write(bytes),
    received: () => received,
    baudRate() {
      needsLinux("a pty that shows its baud rate");
      return terminal.baudRate();
    },
    async isFree() {
      const port = await SerialPort.binding.open({ path, baudRate: 115200 }).catch(() => {});
      await port?.close();
      return port !== undefined;
    },
    async plug() {
      terminal = await openTerminal(38400);
      terminal.input.on("data", (bytes) => received.push(...bytes));
      symlinkSync(terminal.path, path);
    },
    async unplug() {
      rmSync(path, { force: true });
      await terminal?.close();
      terminal = undefined;
    },
    dispose: () => rig.unplug(),
  };
  await rig.plug();
  return rig;
}

/** A TCP transport on a loopback server with nothing behind it but the test. */
export async function tcpRig() {
  const received = [];
  const clients = new Set();
  const server = createServer({ noDelay: true }, (socket) => {
    clients.add(socket);
    socket.on("data", (bytes) => received.push(...bytes));
    for (const event of ["end", "error", "close"]) socket.on(event, () => clients.delete(socket));
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  const { port } = server.address();
  const unplug = async () => {
    if (!server.listening) return;
    for (const socket of clients) socket.destroy();
    await once(server.close(), "close");
  };
  return {
    transport: createTransport(`tcp://127.0.0.1:${port}`),
    clients,
    send: (bytes) => clients.forEach((socket) => socket.write(bytes)),
    received: () => received,
    isFree: () => clients.size === 0,
    plug: () => once(server.listen(port, "127.0.0.1"), "listening"),
    unplug,
    dispose: unplug,
  };
}
