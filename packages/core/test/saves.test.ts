import { describe, expect, test } from "vitest";
import { connected, failure, hostTest, ON_HOST, simulate, tampered } from "./rig.js";

const K_SAVE = 9;
const components = ["magX", "heading"];

/** A connection, and the codes of the warnings that it gives. A board gives none. */
async function warned(module) {
  const codes = [];
  const rig = simulate(module);
  const found = rig.simulator.snapshot();
  const compass = await rig.open({ onWarning: ({ code }) => codes.push(code) });
  return {
    ...rig,
    compass,
    found,
    expectWarnings: (...wanted) => expect(codes).toEqual(ON_HOST ? wanted : []),
  };
}

test.each([0, 1000])(
  "a brown-out of %i ms in a save is told before any save succeeds",
  async (ms) => {
    const { open, run, simulator } = simulate({ operator: "careful" });
    let saves = 0;
    const brownsOut = (bytes) => bytes[2] !== K_SAVE || saves++ > 0 || simulator.powerCycle(ms);
    const compass = await open({}, tampered(simulator, brownsOut));
    await run(compass.calibrate().result);
    await expect(run(compass.save())).rejects.toMatchObject({ code: "SAVE_FAILED" });
    await expect(run(compass.save())).rejects.toMatchObject(
      failure("SAVE_FAILED", "lost its new calibration"),
    );
    expect(simulator.saveCount).toBe(0);
  },
);

hostTest("a restart after the output was configured is told too", async () => {
  const { compass, run, simulator, clock } = await connected({ operator: "careful" });
  await run(compass.calibrate().result.then(() => compass.configureOutput({ components })));
  simulator.powerCycle();
  await clock.advance(2000);
  await expect(run(compass.save())).rejects.toThrow("lost its new calibration");
});

describe.each([
  ["tcm-xb", "continuous"],
  ["trax2", "continuous"],
  ["trax", "poll"],
])("a %s in %s mode", (model, acquisitionMode) => {
  const module = (sampleDelay, streaming) => ({
    model,
    saved: { sampleDelay, acquisitionMode },
    savedOutput: { components, streaming },
    unsaved: { acquisitionMode },
  });

  test.each([false, true])(
    "with a delay of 6 s is listened to (streaming: %s)",
    async (streaming) => {
      const { compass, run, simulator, found, expectWarnings } = await warned(module(6, streaming));
      await run(compass.read().then(() => compass.save()));
      await run(compass.close());
      expect([simulator.snapshot(), simulator.snapshot("saved")]).toEqual([found, found]);
      expectWarnings(...(streaming ? ["STREAM_SAVED"] : []));
    },
  );

  test("with a delay of 60 s is assumed to stream, and saved only on the user's word", async () => {
    const { compass, run, simulator, expectWarnings } = await warned(module(60, false));
    await run(compass.read());
    await expect(run(compass.save())).rejects.toMatchObject(
      failure("SAVE_FAILED", "not known whether"),
    );
    expect(simulator.saveCount).toBe(0);
    await run(compass.configure({ acquisitionMode: "poll" }).then(() => compass.save()));
    expect(simulator.snapshot("saved").streaming).toBe(false);
    expectWarnings("STREAM_ASSUMED");
  });

  test("streaming once a minute is handed back streaming", async () => {
    const { compass, run, simulator } = await connected(module(60, true));
    await run(compass.read().then(() => compass.close()));
    expect(simulator.status.streaming).toBe(true);
  });

  hostTest.each([false, true])(
    "that is not read is saved untouched (streaming: %s)",
    async (streaming) => {
      const { compass, run, simulator, expectWarnings } = await warned(module(60, streaming));
      await run(compass.configure({ declination: 5 }).then(() => compass.save()));
      expect(simulator.snapshot("saved").streaming).toBe(streaming);
      expectWarnings("STREAM_UNKNOWN");
    },
  );
});

test("a long delay in a polled module that obeys its flag needs no guess", async () => {
  const { compass, run, simulator, expectWarnings } = await warned({ saved: { sampleDelay: 60 } });
  await run(compass.read().then(() => compass.save()));
  expect(simulator.saveCount).toBe(1);
  expectWarnings();
});

hostTest.each([0, 1])(
  "a save tells of a stream that was left running, with a delay of %i s",
  async (sampleDelay) => {
    const module = { model: "trax2", start: "streaming", unsaved: { sampleDelay } };
    const { compass, run, expectWarnings } = await warned(module);
    await run(compass.save());
    expectWarnings("STREAM_SAVED");
    await run(compass.configureOutput({ streaming: true }).then(() => compass.save()));
    expectWarnings("STREAM_SAVED");
  },
);

hostTest("a module that is deaf while streaming is warned of before it is saved", async () => {
  const told = [];
  const { open, run, simulator } = simulate({
    savedOutput: { components, streaming: true },
    quirks: { deafWhileStreaming: true },
  });
  const compass = await open({ onWarning: ({ code }) => told.push([code, simulator.saveCount]) });
  await run(compass.save());
  expect(told).toEqual([["STREAM_NOT_SAVED", 0]]);
});
