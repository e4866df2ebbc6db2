import { describe, expect, test } from "vitest";
import { connected, expectPose, simulate, take, tampered } from "./rig.js";
import { expectUnrestored, failure, hostTest } from "./rig.js";

const K_SET_DATA_COMPONENTS = 3;
const ANGLES = ["heading", "pitch", "roll"];

describe("a save does not pass for one of coefficients that a restart has wiped", () => {
  hostTest.each([0, 700])("just after the score (round trip %i ms)", async (roundTrip) => {
    const module = { operator: "careful", faults: { roundTrip } };
    const { compass, run, simulator, clock } = await connected(module);
    compass.on("traffic", ({ direction, bytes }) => {
      if (direction === "received" && bytes[2] === 18) {
        clock.setTimeout(() => simulator.powerCycle(0), roundTrip + 20);
      }
    });
    await run(compass.calibrate().result);
    await expect(run(compass.save())).rejects.toThrow("lost its new calibration");
    expect(simulator.saveCount).toBe(0);
  });

  test("once the owner's list is back", async () => {
    const { open, run, simulator } = simulate({ operator: "careful" });
    let armed = false;
    const restartsAtOwnersList = (bytes) => {
      if (armed && bytes[2] === K_SET_DATA_COMPONENTS && bytes[4] === 5) {
        armed = false;
        simulator.powerCycle(0);
      }
      return true;
    };
    const compass = await open({}, tampered(simulator, restartsAtOwnersList));
    await run(compass.calibrate().result);
    armed = true;
    await expect(run(compass.save())).rejects.toMatchObject(
      failure("SAVE_FAILED", "may have restarted"),
    );
    expect(simulator.saveCount).toBe(0);
  });

  test("in a sleep", async () => {
    const module = { operator: "careful", quirks: { sleepIsPowerCycle: true } };
    const { compass, run } = await connected(module);
    await run(compass.calibrate().result.then(() => compass.sleep()));
    await expect(run(compass.save())).rejects.toMatchObject({ code: "SAVE_FAILED" });
  });

  test("after a reset to the factory's", async () => {
    const { compass, run, simulator, clock } = await connected();
    await run(compass.resetCoefficients("mag"));
    simulator.powerCycle();
    await clock.advance(2000);
    await expect(run(compass.save())).rejects.toMatchObject({ code: "SAVE_FAILED" });
  });
});

test.each(["angles", "components"])(
  "a saved stream does not pass for sync replies of %s",
  async (syncReply) => {
    for (let restartAt = 3000; restartAt < 3400; restartAt += 37) {
      const { compass, run, simulator, clock } = await connected({
        saved: { firTaps: 0 },
        savedOutput: { components: ANGLES, streaming: true },
        quirks: { syncReply },
      });
      await run(compass.configure({ trueNorth: true, declination: 20 }));
      clock.setTimeout(() => simulator.powerCycle(0), restartAt);
      const readings = await run(take(compass.readings({ mode: "sync" }), 40));
      readings.forEach((reading) => expectPose(reading, 20));
    }
  },
);

hostTest("a restart to a list that this connection saved is noticed", async () => {
  const { compass, run, simulator, clock } = await connected({ quirks: { savesStreaming: true } });
  await run(compass.configureOutput({ components: ["roll", "pitch", "heading"] }));
  await run(compass.save());
  await run(compass.configureOutput({ components: ["heading"] }));
  await run(compass.configure({ trueNorth: true, declination: 20 }));
  expectPose(await run(compass.read()), 20);
  simulator.powerCycle();
  await clock.advance(2000);
  expectPose(await run(compass.read()), 20);
});

hostTest("another unit on the same port is handed back as it was found itself", async () => {
  const { open, run, simulator, clock } = simulate({ saved: { sampleDelay: 2 } });
  const other = simulate({
    clock,
    model: "trax2",
    savedOutput: { components: ["roll", "magX"], streaming: true },
  }).simulator;
  const found = other.snapshot();
  let line = simulator.transport();
  const transport = {
    name: "port",
    clock,
    open: (listener, baudRate) => line.open(listener, baudRate),
    setBaudRate: (baudRate) => line.setBaudRate(baudRate),
    write: (bytes) => line.write(bytes),
    close: () => line.close(),
  };
  const told = [];
  const compass = await open(
    { reconnect: true, onWarning: (warning) => told.push(warning) },
    transport,
  );
  const readings = compass.readings({
    mode: "continuous",
    rate: 5,
    onGap: (gap) => told.push(gap),
  });
  await run(readings.next());
  simulator.unplug();
  line = other.transport();
  await run(take(readings, 5));
  expect(compass.info.model).toBe("trax2");
  expect(told).toMatchObject([
    {
      code: "OTHER_UNIT",
      message: expect.stringContaining("TRAX2 (TRX2 M034, serial number 1031747)"),
    },
    { code: "STREAM_ASSUMED" },
    { reason: "link", otherUnit: true },
  ]);
  await run(compass.close());
  expect(other.snapshot()).toEqual(found);
});

hostTest("behind a server, another unit that lacks a component soon ends the stream", async () => {
  const { simulator, clock, open, run } = simulate({ model: "trax2" });
  let line = simulator.transport({ fixedRate: true });
  const transport = {
    name: "server",
    clock,
    open: (listener, baudRate) => line.open(listener, baudRate),
    write: (bytes) => line.write(bytes),
    close: () => line.close(),
  };
  const compass = await open({ reconnect: true }, transport);
  const readings = compass.readings({ components: ["heading", "headingStatus"] });
  await run(readings.next());
  simulator.unplug();
  line = simulate({ clock }).simulator.transport({ fixedRate: true });
  const swappedAt = clock.now();
  await expect(run(take(readings, 5))).rejects.toMatchObject({ code: "UNSUPPORTED" });
  expect(clock.now() - swappedAt).toBeLessThan(10_000);
});

test("a stream that was never saved is still handed back after a restart", async () => {
  const { compass, run, simulator, clock } = await connected({ start: "streaming" });
  await run(compass.syncRead());
  simulator.powerCycle();
  await clock.advance(2000);
  await run(compass.syncRead().then(() => compass.close()));
  expect(simulator.status.streaming).toBe(true);
  expectUnrestored(compass, []);
});

test("closing in an outage hands back a module that has only just become able to answer", async () => {
  const { compass, run, simulator, clock } = await connected({}, { reconnect: true });
  await run(compass.read());
  simulator.setFaults({ lostCommands: 1 });
  await expect(run(compass.read())).rejects.toMatchObject({ code: "NO_RESPONSE" });
  await clock.advance(500);
  simulator.setFaults({ lostCommands: 0 });
  await run(compass.close());
  expect(simulator.snapshot().componentIds).toEqual([5, 24, 25]);
  expect(clock.pendingTimers).toBe(0);
});
