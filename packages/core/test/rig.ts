import { connect, Decoder } from "@tcm-compass/core";
import { Simulator, VirtualClock } from "@tcm-compass/simulator";
import { describe, expect, inject, test } from "vitest";

/**
 * Every test that uses this rig runs twice: on the host's driver, and on a board's as it is shipped.
 * What only a host has is tested with `hostTest`, in `hostDescribe`, or under `ON_HOST`.
 */
export const ON_HOST = inject("driver") !== "board";

const leftOut = Object.assign(() => {}, { each: () => () => {} });
export const hostTest = ON_HOST ? test : leftOut;
export const hostDescribe = ON_HOST ? describe : leftOut;

const board = ON_HOST || (await import("../../espruino/test/support/as-host.js"));

/** What an error must match. A board's have no advice. */
export function failure(code, message) {
  if (!ON_HOST) return { code };
  const isText = typeof message === "string";
  return {
    code,
    message: isText ? expect.stringContaining(message) : expect.stringMatching(message),
  };
}

/** A board cannot say what it has failed to put back. */
export function expectUnrestored(compass, names) {
  if (ON_HOST) expect(compass.unrestored).toEqual(names);
}

/** The list and stream that a driver has learnt, which a board shows only by handing them back. */
export async function learntOutput({ run, simulator }, compass) {
  if (ON_HOST) return run(compass.output());
  await run(compass.close());
  const { components, streaming } = simulator.status;
  return { components, streaming };
}

export const POSE = { heading: 123, pitch: 10, roll: -20 };

/** A noiseless simulated module in virtual time, and every frame that the host sends it. */
export function simulate(options = {}) {
  const clock = new VirtualClock();
  const simulator = new Simulator({ clock, noise: 0, operator: "none", pose: POSE, ...options });
  const sent = [];
  const decoder = new Decoder((message) => sent.push(message));
  const onTraffic = ({ direction, bytes }) => direction === "sent" && decoder.push(bytes);
  const run = (work) => clock.run(work, 3_600_000);
  const open = (connectOptions = {}, transport = simulator.transport()) => {
    const all = { onTraffic, ...connectOptions };
    if (ON_HOST) return run(connect(transport, all));
    // A board does not search for the rate.
    return run(board.connectBoard(transport, { baudRate: simulator.status.baudRate, ...all }));
  };
  const count = (frame) => sent.filter((message) => message.frame === frame).length;
  /** The virtual milliseconds that `work` takes. */
  const timed = async (work) => {
    const start = clock.now();
    await run(work());
    return clock.now() - start;
  };
  return { clock, simulator, sent, run, open, count, timed };
}

export async function connected(options = {}, connectOptions = {}) {
  const rig = simulate(options);
  return { ...rig, compass: await rig.open(connectOptions) };
}

export async function take(readings, count) {
  const taken = [];
  for await (const reading of readings) if (taken.push(reading) === count) break;
  return taken;
}

export function expectPose(reading, declination = 0) {
  expect(reading.heading).toBeCloseTo(POSE.heading + declination, 2);
  expect(reading.pitch).toBeCloseTo(POSE.pitch, 2);
  expect(reading.roll).toBeCloseTo(POSE.roll, 2);
}

export function meanInterval(readings) {
  return (readings.at(-1).time - readings[0].time) / (readings.length - 1);
}

/** The simulator's transport, with `filter` deciding what becomes of each write. */
export function tampered(simulator, filter) {
  const inner = simulator.transport();
  return {
    name: inner.name,
    clock: inner.clock,
    open: (listener, baudRate) => inner.open(listener, baudRate),
    setBaudRate: (baudRate) => inner.setBaudRate(baudRate),
    close: () => inner.close(),
    write: (bytes) => filter(bytes) && inner.write(bytes),
  };
}
