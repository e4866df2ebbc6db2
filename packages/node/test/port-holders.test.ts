import { spawn } from "node:child_process";
import { once } from "node:events";
import { closeSync, constants, openSync, realpathSync } from "node:fs";
import { holdPort, needsLinux } from "@tcm-compass/fixtures/posix";
import { connect, createTransport } from "@tcm-compass/node";
import { expect, it, onTestFinished } from "vitest";
import { otherHolders } from "../src/port-holders.js";
import { eventually, ptyRig } from "./rigs.js";

const LISTENER = { data() {}, lost() {} };

async function pty() {
  needsLinux("/proc");
  const rig = await ptyRig();
  onTestFinished(() => rig.transport.close().then(rig.dispose));
  return rig;
}

function openDescriptor(path: string) {
  const descriptor = openSync(path, constants.O_RDWR | constants.O_NOCTTY);
  onTestFinished(() => closeSync(descriptor));
  return descriptor;
}

it("names the program that has the port by another name, and leaves the line as it is", async () => {
  const rig = await pty();
  const holder = await holdPort(realpathSync(rig.path));
  await expect(connect(rig.path, { baudRate: 300 })).rejects.toMatchObject({
    code: "PORT_BUSY",
    message: expect.stringContaining(`in use by nav-daemon (process ${holder.pid})`),
  });
  expect([rig.received(), await rig.baudRate()]).toEqual([[], 38400]);

  await holder.release();
  await rig.transport.open(LISTENER, 9600);
  expect(await rig.baudRate()).toBe(9600);
});

it("opens it all the same with sharePort", async () => {
  const rig = await pty();
  await holdPort(rig.path);
  const transport = createTransport(rig.path, { sharePort: true });
  await transport.open(LISTENER, 38400);
  transport.write(Uint8Array.of(7));
  await eventually(() => expect(rig.received()).toEqual([7]));
  await transport.close();
});

it("keeps control characters in a program's name out of the message", async () => {
  const rig = await pty();
  const { pid } = await holdPort(rig.path, "a\x1b[2J\nb");
  expect(otherHolders(rig.path)).toEqual([`a?[2J?b (process ${pid})`]);
});

it("does not count the holder of another port", async () => {
  const [rig, other] = [await pty(), await pty()];
  await holdPort(other.path);
  expect(otherHolders(rig.path)).toEqual([]);
});

it("does not count the other end of a pty, which holds both, as socat does", async () => {
  const rig = await pty();
  const stdio = [openDescriptor(rig.path), rig.master().port.fd];
  const child = spawn("sleep", ["600"], { stdio: ["ignore", "ignore", "ignore", ...stdio] });
  onTestFinished(() => void child.kill());
  await once(child, "spawn");
  expect(otherHolders(rig.path)).toEqual([]);
});
