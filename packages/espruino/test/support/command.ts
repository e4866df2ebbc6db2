/** The `tcm-espruino` command, and the consoles that it is tested against. */
import { execFile } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { createServer } from "node:net";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { IS_POSIX } from "@tcm-compass/fixtures/posix";
import type { TestContext } from "vitest";
import { openTerminal } from "../../../simulator/src/node/terminal.js";
import type { Console } from "./board.js";

const BIN = fileURLToPath(new URL("../../bin.js", import.meta.url));

/** A working folder with these files, and a way to run the command in it. */
export function workspace({ onTestFinished }: TestContext, files = {}) {
  const folder = mkdtempSync(join(tmpdir(), "tcm-flash-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  for (const [name, contents] of Object.entries(files)) writeFileSync(join(folder, name), contents);
  const flash = (...args) =>
    new Promise((resolve) => {
      execFile(
        process.execPath,
        [BIN, "flash", ...args],
        { cwd: folder },
        (error, stdout, stderr) => resolve({ status: error?.code ?? 0, stdout, stderr }),
      );
    });
  return { folder, flash };
}

/** Puts a console on a pty, and gives its path. `tamper` may change what is typed. */
export async function onPty(context: TestContext, board: Console, tamper = (text) => text) {
  context.skip(!IS_POSIX, "needs a pty, which Windows lacks");
  const terminal = await openTerminal(9600);
  context.onTestFinished(() => terminal.close());
  terminal.input.on("data", (bytes) => board.type(tamper(bytes.toString("latin1"))));
  board.onOutput = (text) => terminal.write(Buffer.from(text, "latin1"));
  return terminal.path;
}

/** The same on a loopback port. `hangUp` says when to drop the connection. */
export async function onTcp(context: TestContext, board: Console, hangUp = (text) => !text) {
  const server = createServer((socket) => {
    socket.setEncoding("latin1").on("error", () => {});
    socket.on("data", (text) => (hangUp(text) ? socket.destroy() : board.type(text)));
    board.onOutput = (text) => socket.write(text, "latin1");
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  context.onTestFinished(() => void server.close());
  return `tcp://127.0.0.1:${server.address().port}`;
}
