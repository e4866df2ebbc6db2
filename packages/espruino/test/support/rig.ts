import { Decoder } from "@tcm-compass/core";
import { Simulator } from "@tcm-compass/simulator";
import { expect, onTestFinished } from "vitest";
import type { Platform } from "./board.js";

export const POSE = { heading: 123, pitch: 10, roll: -20 };

/** Long enough for an interpreter that shares a busy computer. */
export const CONNECT = 'require("tcm").connect(Serial2, { replyTimeout: 1500 })';

/** A board wired to a noiseless simulated module, for the length of a test. */
export async function wired(platform: Platform, options = {}, modules = undefined) {
  const clock = platform.clock();
  const simulator = new Simulator({ clock, noise: 0, operator: "none", pose: POSE, ...options });
  const transport = simulator.transport();
  /** Each write of the board in hex, and as a message. */
  const writes = [];
  const sent = [];
  const decoder = new Decoder((message) => sent.push(message));
  /** By a request in hex: a reply to give in the module's place. */
  const replies = new Map();
  let listener;

  const board = await platform.start(
    {
      name: "wire",
      open: (given, baudRate) => transport.open((listener = given), baudRate),
      setBaudRate: (baudRate) => transport.setBaudRate(baudRate),
      close: () => transport.close(),
      write(bytes) {
        const hex = Buffer.from(bytes).toString("hex");
        writes.push(hex);
        decoder.push(bytes);
        if (replies.has(hex)) clock.setTimeout(() => inject(replies.get(hex)), 1);
        else transport.write(bytes);
      },
    },
    clock,
    modules,
  );
  onTestFinished(async () => {
    await board.close();
    // Only a test's own listener may throw, and it throws this.
    expect(board.output).not.toMatch(/Uncaught(?!.*Oops)|[ (]MEMORY/);
  });

  function inject(hex) {
    listener.data(Buffer.from(hex, "hex"));
  }

  /** Waits until an expression on the board, or a function here, gives something true. */
  async function until(condition) {
    const holds = () => (typeof condition === "string" ? board.run(condition) : condition());
    for (let tries = 0; !(await holds()); tries++) {
      if (tries > 2000) throw new Error(`Never came true: ${condition}\n${board.output}`);
      await board.wait(100);
    }
  }

  return { board, run: board.run, simulator, writes, sent, replies, inject, until };
}

/** The same, with a client in the board's variable `compass`. */
export async function connected(platform: Platform, options = {}) {
  const rig = await wired(platform, options);
  await rig.run(`var compass = ${CONNECT}, got = [], keep = item => { got.push(item); }; 0`);
  return rig;
}

export function expectPose(reading, declination = 0) {
  expect(reading.heading).toBeCloseTo(POSE.heading + declination, 2);
  expect(reading.pitch).toBeCloseTo(POSE.pitch, 2);
  expect(reading.roll).toBeCloseTo(POSE.roll, 2);
}
