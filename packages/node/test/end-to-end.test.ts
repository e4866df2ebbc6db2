import { execFile } from "node:child_process";
import { readdirSync } from "node:fs";
import { promisify } from "node:util";
import { needsLinux, needsPosix } from "@tcm-compass/fixtures/posix";
import { connect } from "@tcm-compass/node";
import { Simulator } from "@tcm-compass/simulator";
import { servePty, serveTcp } from "@tcm-compass/simulator/node";
import { beforeEach, describe, expect, it, onTestFinished } from "vitest";
import { eventually } from "./rigs.js";

const POSE = { heading: 123, pitch: 10, roll: -20 };
const CYCLES = Number(process.env.TCM_REPLUG_CYCLES ?? 5);

async function serveModule(serve, options = {}) {
  if (serve === servePty) needsPosix("a pty");
  const simulator = new Simulator({ pose: POSE, noise: 0, unsaved: { firTaps: 0 }, ...options });
  const server = await serve(simulator);
  onTestFinished(() => server.close());
  return { simulator, server };
}

async function connectTo(server, options) {
  const compass = await connect(server.address, options);
  onTestFinished(() => compass.close());
  return compass;
}

function expectPose(reading, declination = 0) {
  expect(reading.heading).toBeCloseTo(POSE.heading + declination, 0);
  expect(reading.pitch).toBeCloseTo(POSE.pitch, 0);
  expect(reading.roll).toBeCloseTo(POSE.roll, 0);
}

/** Reads on until a reading comes from after `time`. */
async function readingAfter(stream, time) {
  for (;;) {
    const { value } = await stream.next();
    if (value.time > time) return value;
  }
}

const LINES = [
  ["TCP", serveTcp],
  ["a pty", servePty],
];

describe.each(LINES)("over %s", (_, serve) => {
  it("reads a module that was left streaming in little-endian mils", async () => {
    const saved = { bigEndian: false, milOutput: true };
    const { server, simulator } = await serveModule(serve, { saved, start: "streaming" });
    const compass = await connectTo(server);
    expect(compass.info).toMatchObject({ type: "TCM6", port: server.address, ...saved });
    expectPose(await compass.read());
    expect(simulator.saveCount).toBe(0);
  });

  it("ends a stream with DISCONNECTED at an unplug", async () => {
    const { server } = await serveModule(serve);
    const stream = (await connectTo(server)).readings();
    await stream.next();
    await server.unplug();
    await expect(readingAfter(stream, Infinity)).rejects.toMatchObject({ code: "DISCONNECTED" });
  });

  it("carries a stream and its settings over an unplug and a brown-out", async () => {
    const { server, simulator } = await serveModule(serve, { saved: { firTaps: 0 } });
    const compass = await connectTo(server, { reconnect: true });
    await compass.configure({ declination: 10, trueNorth: true });
    const gaps = [];
    const stream = compass.readings({ mode: "continuous", onGap: (gap) => gaps.push(gap) });
    await stream.next();
    const outages = [() => server.unplug().then(server.plug), () => simulator.powerCycle(300)];
    for (const outage of outages) {
      gaps.length = 0;
      await outage();
      const time = Date.now();
      expectPose(await readingAfter(stream, time + 100), 10);
      expect(gaps.at(-1)).toMatchObject({ reason: "link" });
      expect(gaps.at(-1).to).toBeGreaterThan(time);
    }
  });

  it.each([
    ["in mid-stream", "await compass.readings().next();"],
    ["after a read", "await compass.read();"],
  ])("lets the process exit by itself when closed twice %s", async (_, work) => {
    const { server } = await serveModule(serve);
    const script = `
      import { connect } from "@tcm-compass/node";
      const compass = await connect(process.argv[1], { reconnect: true });
      ${work}
      await compass.close();
      await compass.close();
      setImmediate(() => console.log(process.getActiveResourcesInfo().includes("Timeout")));`;
    const { stdout } = await promisify(execFile)(
      process.execPath,
      ["--input-type=module", "--eval", script, server.address],
      { cwd: new URL("..", import.meta.url), timeout: 30_000 },
    );
    expect(stdout).toContain("false");
  });
});

describe("on a pty", () => {
  beforeEach(() => needsLinux("a pty that shows its baud rate, and /proc"));

  it.each([9600, 115200, 28800])("finds a module at %i baud", async (baudRate) => {
    const { server } = await serveModule(servePty, { saved: { baudRate } });
    const compass = await connectTo(server);
    expect(compass.info.baudRate).toBe(baudRate);
    expectPose(await compass.read());
  });

  it("frees the port when no module answers, and says what to check", async () => {
    const { server, simulator } = await serveModule(servePty);
    simulator.powerOff();
    await expect(connect(server.address, { baudRate: 38400 })).rejects.toThrow(/power.*TX and RX/);
    simulator.powerOn();
    expectPose(await (await connectTo(server)).read());
  });

  it(`leaks no descriptor in ${CYCLES} replugs`, { timeout: 20_000 * CYCLES }, async () => {
    const { server } = await serveModule(servePty);
    const compass = await connectTo(server, { reconnect: true });
    const stream = compass.readings({ rate: 30 });
    await stream.next();
    const descriptors = () => readdirSync("/proc/self/fd").length;
    const before = descriptors();
    for (let cycle = 1; cycle <= CYCLES; cycle++) {
      await server.unplug();
      await server.plug();
      await eventually(() => expect(compass.stats.reconnects).toBe(cycle));
      expectPose(await readingAfter(stream, Date.now()));
    }
    expect(descriptors()).toBe(before);
  });
});
