import { closeSync, constants, openSync, readSync, writeSync } from "node:fs";
import { setTimeout as delay } from "node:timers/promises";
import { needsLinux } from "@tcm-compass/fixtures/posix";
import { beforeEach, expect, it, onTestFinished, vi } from "vitest";
import { openTerminal } from "../src/node/terminal.js";

beforeEach(() => needsLinux("a pty that shows when it has no client"));

const eventually = (check) => vi.waitFor(check, { timeout: 20_000, interval: 5 });

async function openLine() {
  const terminal = await openTerminal(38400);
  onTestFinished(() => terminal.close());
  const heard = [];
  terminal.input.on("data", (bytes) => heard.push(...bytes));
  return { ...terminal, heard };
}

/** Unlike `serialport`, most clients flush nothing when they open a port. */
function openPlainly(path: string) {
  return openSync(path, constants.O_RDWR | constants.O_NOCTTY | constants.O_NONBLOCK);
}

async function firstBytes(client: number) {
  const buffer = Buffer.alloc(100);
  const count = await eventually(() => readSync(client, buffer));
  closeSync(client);
  return [...buffer.subarray(0, count)];
}

it("loses what is sent while no one has it open", async () => {
  const { path, write } = await openLine();
  write(Uint8Array.of(1));
  await delay(20);
  write(Uint8Array.of(2));
  const client = openPlainly(path);
  write(Uint8Array.of(3));
  expect(await firstBytes(client)).toEqual([3]);
});

it("loses what the last client left unread, and the replies that came too late for it", async () => {
  const { path, write, heard } = await openLine();
  const first = openPlainly(path);
  write(Uint8Array.of(1));
  writeSync(first, Uint8Array.of(9));
  closeSync(first);
  write(Uint8Array.of(2));
  await eventually(() => expect(heard).toEqual([9]));
  await delay(20);
  write(Uint8Array.of(3));
  const second = openPlainly(path);
  writeSync(second, Uint8Array.of(8));
  write(Uint8Array.of(4));
  expect(await firstBytes(second)).toEqual([4]);
  await eventually(() => expect(heard).toEqual([9, 8]));
});
