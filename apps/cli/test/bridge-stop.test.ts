import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { closeSync, constants, openSync, readFileSync, writeSync } from "node:fs";
import { join } from "node:path";
import { needsPosix } from "@tcm-compass/fixtures/posix";
import { expect, it, onTestFinished } from "vitest";
import { MAIN, scratchDirectory, startTcm } from "./cli.js";
import { eventually, serveModule } from "./serve.js";
import { startInTerminal } from "./terminal.js";

const IN_MILS = { saved: { firTaps: 0, milOutput: true } };
const CTRL_S = "\x13";

/** The descriptor of a pipe that is full, and that no one reads. */
function fullPipe() {
  needsPosix("a named pipe");
  const path = join(scratchDirectory(), "pipe");
  execFileSync("mkfifo", [path]);
  const pipe = openSync(path, constants.O_RDWR | constants.O_NONBLOCK);
  onTestFinished(() => closeSync(pipe));
  expect(() => {
    for (;;) writeSync(pipe, Buffer.alloc(4096));
  }).toThrow("EAGAIN");
  return pipe;
}

const linesIn = (path: string) => readFileSync(path, "utf8").split("\n").length;

it("ends on SIGTERM, with the module handed back, though no one reads its output", async () => {
  const [pipe, log] = [fullPipe(), join(scratchDirectory(), "a.csv")];
  const { simulator, port } = await serveModule(IN_MILS);
  const args = [MAIN, "bridge", ...port, "--log", log];
  const child = spawn(process.execPath, args, { stdio: ["ignore", pipe, pipe] });
  onTestFinished(() => void child.kill("SIGKILL"));
  await eventually(() => expect(linesIn(log)).toBeGreaterThan(3));
  child.kill("SIGTERM");
  expect(await once(child, "exit")).toEqual([0, null]);
  expect(simulator.settings.milOutput).toBe(true);
});

it("goes on, and ends on SIGTERM, while its terminal is paused", async () => {
  const log = join(scratchDirectory(), "a.csv");
  const { port } = await serveModule(IN_MILS);
  const run = startInTerminal(["bridge", ...port, "--log", log]);
  await run.waitFor(/HCHDG/);
  run.press(CTRL_S);
  // The first heading is printed before its row makes the file.
  const before = await eventually(() => linesIn(log));
  await eventually(() => expect(linesIn(log)).toBeGreaterThan(before + 5));
  run.kill("SIGTERM");
  expect(await run.done).toBe(0);
});

it("does not wait out a silent module after SIGTERM, and says what that leaves", async () => {
  const { simulator, port } = await serveModule(IN_MILS);
  const run = startTcm(["bridge", ...port, "--timeout", "60s"]);
  await run.waitFor(/HCHDG/);
  simulator.powerOff();
  expect(await run.stop("SIGTERM")).toMatchObject({
    status: 130,
    stderr: expect.stringContaining("Temporary settings last until a power cycle"),
  });
});
