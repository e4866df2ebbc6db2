import { Simulator, VirtualClock } from "@tcm-compass/simulator";
import { connect, requestPort, systemClock, unsupportedReason } from "@tcm-compass/web";
import { afterEach, describe, expect, it, onTestFinished, vi } from "vitest";
import { FakePort } from "./fake-port.js";

afterEach(() => vi.unstubAllGlobals());

const simulate = (saved, clock = systemClock) =>
  new Simulator({ clock, pose: { heading: 200 }, noise: 0, saved: { firTaps: 0, ...saved } });

it("finds the baud rate by reopening, and frees the port for the next connection", async () => {
  const port = new FakePort(simulate({ baudRate: 115200 }).transport());
  for (const likelyBaudRate of [undefined, 115200]) {
    const compass = await connect(port, { likelyBaudRate });
    expect(compass.info).toMatchObject({ port: "USB port 0403:6001", baudRate: 115200 });
    expect((await compass.read()).heading).toBeCloseTo(200, 0);
    await compass.close();
  }
});

it("carries a stream over a replug that gives a new port object", async () => {
  const simulator = simulate();
  let port = new FakePort(simulator.transport());
  vi.stubGlobal("navigator", { serial: { getPorts: async () => [port] } });
  const compass = await connect(port, { reconnect: true });
  onTestFinished(() => compass.close());
  compass.on("disconnect", () =>
    setTimeout(() => (port = new FakePort(simulator.transport())), 50),
  );
  const onGap = vi.fn();
  const stream = compass.readings({ onGap });
  await stream.next();
  port.unplug();
  while (!compass.stats.reconnects) await stream.next();
  expect((await stream.next()).value.heading).toBeCloseTo(200, 0);
  expect(onGap).toHaveBeenCalledWith(expect.objectContaining({ reason: "link" }));
});

it.each([1000, 60_000])("keeps the pace in a tab whose timers fire every %i ms", async (period) => {
  const clock = new VirtualClock();
  let hidden = false;
  const pageClock = {
    now: () => clock.now(),
    clearTimeout: (timer) => clock.clearTimeout(timer),
    setTimeout: (callback, ms) =>
      clock.setTimeout(callback, hidden ? ms + period - ((clock.now() + ms) % period) : ms),
  };
  const compass = await clock.run(connect(simulate({}, clock).transport(), { clock: pageClock }));
  const onGap = vi.fn();
  const stream = compass.readings({ rate: 10, onGap });
  await clock.run(stream.next());
  await clock.run(stream.next());
  hidden = true;
  const end = clock.now() + 180_000;
  let count = 0;
  await clock.run(async () => {
    for await (const { time } of stream) {
      if (time > end) break;
      count++;
    }
  });
  expect(Math.abs(count - 1800)).toBeLessThan(90);
  expect(onGap).not.toHaveBeenCalled();
});

it.each([undefined, "COM3"])("refuses %j as a port", async (port) => {
  await expect(connect(port)).rejects.toMatchObject({ code: "INVALID_VALUE" });
});

describe("asking for a port", () => {
  const chooser = (requestPort) => vi.stubGlobal("navigator", { serial: { requestPort } });

  it.each([
    [true, /This browser cannot.*Chrome or Edge/],
    [false, /https:\/\/.*localhost/],
  ])("explains a page without Web Serial (secure: %s)", async (secure, reason) => {
    vi.stubGlobal("navigator", {});
    vi.stubGlobal("isSecureContext", secure);
    expect(unsupportedReason()).toMatch(reason);
    await expect(requestPort()).rejects.toMatchObject({
      code: "UNSUPPORTED",
      message: unsupportedReason(),
    });
  });

  it("gives the chosen port, or nothing if the chooser is dismissed", async () => {
    const port = new FakePort();
    chooser(async () => port);
    expect(unsupportedReason()).toBeUndefined();
    expect(await requestPort()).toBe(port);
    chooser(() => Promise.reject(new DOMException("No port selected.", "NotFoundError")));
    expect(await requestPort()).toBeUndefined();
  });

  it("says that the chooser needs a click", async () => {
    chooser(() => Promise.reject(new DOMException("Must be handling a gesture.", "SecurityError")));
    await expect(requestPort()).rejects.toThrow("after a click");
  });
});
