import { describe, expect, test, vi } from "vitest";
import { idsIn } from "../src/board/owner.js";
import { componentIds } from "../src/driver/module/component-ids.js";
import { connected, expectPose, simulate, take, tampered } from "./rig.js";
import { expectUnrestored, hostDescribe, hostTest, learntOutput, ON_HOST } from "./rig.js";

const K_SET_DATA_COMPONENTS = 3;
const K_SET_CONFIG = 6;
const K_SET_FIR_FILTERS = 12;

const VEHICLE = ["magX", "heading", "temperature", "pitch"];

const USES = {
  "only connecting": async () => {},
  "a read": (compass) => compass.read(),
  "a sync read": (compass) => compass.syncRead(),
  "a continuous stream": (compass) => take(compass.readings({ mode: "continuous", rate: 5 }), 3),
  "reading settings": (compass) => compass.settings(),
  "a calibration": (compass) => compass.calibrate().result,
  "sleeping and waking": (compass) => compass.sleep().then(() => compass.wake()),
  ...(ON_HOST && {
    "the raw line": (compass) =>
      compass.raw(async (line) => line.send({ frame: "kSetDataComponents", components: ["roll"] })),
  }),
};

describe.each([false, true])("other software relies on its list (streaming: %s)", (streaming) => {
  const savedOutput = { components: VEHICLE, streaming };

  test.each(Object.keys(USES))("it is as found after %s, in a save and on closing", async (use) => {
    for (const saves of [false, true]) {
      const { open, run, simulator } = simulate({ savedOutput, operator: "careful" });
      const found = simulator.snapshot();
      const compass = await open();
      await run(USES[use](compass));
      if (saves) await run(compass.save());
      await run(compass.close());
      expect(simulator.snapshot()).toEqual(found);
      expect(simulator.snapshot("saved")).toEqual(found);
      expectUnrestored(compass, []);
    }
  });

  test.each([
    { pollFlag: 0 },
    { pollFlag: "ignored" },
    { pollsInContinuous: true },
    { deafWhileStreaming: true },
    { answersIdleStopCal: true },
  ])("it is learnt and put back under %j, however slow the stream", async (quirks) => {
    for (const saved of [{}, { sampleDelay: 2 }, { flushFilter: true }, { baudRate: 2400 }]) {
      const { open, run, simulator } = simulate({ savedOutput, saved, quirks });
      const found = simulator.snapshot();
      const compass = await open();
      if (ON_HOST) expect(await run(compass.output())).toEqual(savedOutput);
      expectPose(await run(compass.read()));
      await run(compass.close());
      expect(simulator.snapshot()).toEqual(found);
    }
  });

  test("it is learnt from a module that has only just been powered", async () => {
    const rig = simulate({ savedOutput });
    rig.simulator.powerCycle(0);
    expect(await learntOutput(rig, await rig.open())).toEqual(savedOutput);
  });

  test("it is in place in a module that is left asleep", async () => {
    const { compass, run, simulator } = await connected({ savedOutput });
    await run(compass.read());
    await run(compass.sleep().then(() => compass.close()));
    expect(simulator.status.power).toBe("asleep");
    expect(simulator.snapshot()).toMatchObject({ componentIds: [27, 5, 7, 24], streaming });
  });
});

test("continuous mode without a stream is not taken for one", async () => {
  const rig = await connected({ saved: { acquisitionMode: "continuous" } });
  expect((await learntOutput(rig, rig.compass)).streaming).toBe(false);
});

test("the live attitude of an abandoned calibration is not taken for the list", async () => {
  const unsavedOutput = { components: VEHICLE, streaming: false };
  const rig = await connected({ start: "calibrating", unsavedOutput });
  expect(await learntOutput(rig, rig.compass)).toEqual(unsavedOutput);
});

describe.each([
  { faults: { roundTrip: 700 } },
  { quirks: { stallsOnFalseLength: true } },
  { quirks: { deafWhileStreaming: true, answersIdleStopCal: true } },
])("where the greeting has to stop what it hears (%j)", ({ faults, quirks }) => {
  test("a stream of heading, pitch and roll is still put back", async () => {
    const { compass, run, simulator } = await connected({ start: "streaming", faults, quirks });
    await run(compass.read().then(() => compass.close()));
    expect(simulator.status.streaming).toBe(true);
  });

  test("a calibration that ends without a score is still no stream", async () => {
    const unsavedOutput = { components: VEHICLE, streaming: false };
    const rig = await connected({
      start: "calibrating",
      unsavedOutput,
      faults,
      quirks: { ...quirks, afterStopCal: "nothing" },
    });
    expect(await learntOutput(rig, rig.compass)).toEqual(unsavedOutput);
  });
});

test("a stream that resumes on waking is not stopped before it has been heard", async () => {
  const savedOutput = { components: VEHICLE, streaming: true };
  const quirks = { deafWhileStreaming: true };
  const rig = await connected({ start: "asleep", savedOutput, quirks });
  expect(await learntOutput(rig, rig.compass)).toEqual(savedOutput);
});

test("a stream too slow to wait for is inferred from continuous mode", async () => {
  const savedOutput = { components: VEHICLE, streaming: true };
  const { compass, run, simulator } = await connected({ savedOutput, saved: { sampleDelay: 60 } });
  await run(compass.read().then(() => compass.close()));
  expect(simulator.snapshot()).toEqual(simulator.snapshot("saved"));
});

test.each([[[200, 5, 201]], [[5, 201, 200, 24]], [[201, 202, 200]]])(
  "IDs that no manual names are kept: %j",
  async (components) => {
    const { compass, run, simulator } = await connected({
      extraComponents: { 200: 1, 201: 4, 202: 4 },
      savedOutput: { components, streaming: false },
    });
    expectPose(await run(compass.read()));
    if (ON_HOST) expect((await run(compass.output())).components).toContain(200);
    await run(compass.close());
    expect(simulator.snapshot().componentIds).toEqual(components);
  },
);

test.each([[["roll", "pitch", "heading"]], [["heading"]]])(
  "a restart is noticed when the list found is the driver's own order for %j",
  async (components) => {
    const { compass, run, simulator, clock } = await connected({
      savedOutput: { components, streaming: false },
    });
    await run(compass.configure({ trueNorth: true, declination: 5 }));
    await run(compass.read(components));
    simulator.powerCycle();
    await clock.advance(5000);
    expect((await run(compass.read(components))).heading).toBeCloseTo(128, 2);
  },
);

test("a lost list is sent again", async () => {
  const { open, run, simulator } = simulate();
  let toLose = 0;
  const filter = (bytes) => !(bytes[2] === K_SET_DATA_COMPONENTS && toLose-- > 0);
  const compass = await open({}, tampered(simulator, filter));
  await run(compass.read());
  toLose = 2;
  await run(compass.close());
  expect(simulator.snapshot().componentIds).toEqual([5, 24, 25]);
});

test("a module that is deaf while it streams is saved, and streams again on closing", async () => {
  const { compass, run, simulator } = await connected({
    start: "streaming",
    quirks: { deafWhileStreaming: true },
  });
  await run(compass.configure({ declination: 5 }).then(() => compass.save()));
  await run(compass.close());
  expect(simulator.memory.settings.declination).toBe(5);
  expect(simulator.status.streaming).toBe(true);
});

hostTest.each([
  [150, 0],
  [559, 700],
])("giving up on connecting after %i ms starts the stream again", async (ms, roundTrip) => {
  const module = { start: "streaming", saved: { baudRate: 9600 }, faults: { roundTrip } };
  const { open, simulator, clock } = simulate(module);
  const controller = new AbortController();
  clock.setTimeout(() => controller.abort(), ms);
  const options = { baudRate: 9600, signal: controller.signal };
  await expect(open(options)).rejects.toMatchObject({ code: "ABORTED" });
  await clock.advance(1000);
  expect(simulator.status.streaming).toBe(true);
});

hostDescribe("setting the output on purpose", () => {
  test("lasts through reads, is saved, and streams from power-up", async () => {
    const { compass, run, simulator, clock } = await connected({
      quirks: { savesStreaming: true },
    });
    const output = { components: ["pitch", "heading"], streaming: true };
    await run(compass.configureOutput(output));
    expectPose(await run(compass.read()));
    expect(await run(compass.output())).toEqual(output);
    await run(compass.save().then(() => compass.close()));
    simulator.powerCycle();
    await clock.advance(2000);
    expect(simulator.status).toMatchObject(output);
  });

  test.each([
    ["configureOutput", { streaming: false }],
    ["configure", { acquisitionMode: "poll" }],
  ])("%s(%j) leaves a stream stopped", async (method, changes) => {
    const { compass, run, simulator } = await connected({ start: "streaming" });
    await run(compass[method](changes).then(() => compass.close()));
    expect(simulator.status.streaming).toBe(false);
    expect(compass.unrestored).toEqual([]);
  });

  test.each([
    [{ components: [] }, "INVALID_VALUE"],
    [{ components: ["roll", "roll"] }, "INVALID_VALUE"],
    [{ components: ["yaw"] }, "INVALID_VALUE"],
    [{ stream: true }, "INVALID_VALUE"],
    [{ components: ["gyroX"] }, "UNSUPPORTED"],
    [{ components: [222] }, "NOT_APPLIED"],
  ])("%j is refused with %s, and the old list stays", async (changes, code) => {
    const { compass, run, simulator } = await connected();
    await expect(run(compass.configureOutput(changes))).rejects.toMatchObject({ code });
    await run(compass.close());
    expect(simulator.snapshot().componentIds).toEqual([5, 24, 25]);
  });
});

describe("a client has written taps that read as 1e253", () => {
  test("they go back byte for byte after a calibration, and so does the byte order", async () => {
    const { compass, run, simulator } = await connected({ garbledTaps: true, operator: "careful" });
    const found = simulator.snapshot();
    expect(Math.max(...found.taps.map(Math.abs))).toBeGreaterThan(1e200);
    expect((await run(compass.calibrate().result)).aborted).toBe(false);
    await run(compass.save().then(() => compass.close()));
    expect(simulator.snapshot("saved")).toEqual(found);
    expect(found.settings.bigEndian).toBe(false);
  });

  hostTest("withSettings puts them back too", async () => {
    const { compass, run, simulator } = await connected({ garbledTaps: true });
    const found = simulator.snapshot();
    expectPose(await run(compass.withSettings({ firTaps: 8 }, () => compass.read())));
    expect(simulator.snapshot().taps).toEqual(found.taps);
  });
});

hostTest.each([
  ["firTaps", (bytes) => bytes[2] === K_SET_FIR_FILTERS],
  ["magCoeffSet", (bytes) => bytes[2] === K_SET_CONFIG && bytes[3] === 18],
])("when %s will not go back, all else does and a save is refused", async (name, isRefused) => {
  const { open, run, simulator } = simulate({
    saved: { bigEndian: false },
    savedOutput: { components: VEHICLE, streaming: true },
  });
  const found = simulator.snapshot();
  const borrowed = { firTaps: 4, magCoeffSet: 3, userCalNumPoints: 20 };
  let refusing = false;
  const compass = await open(
    {},
    tampered(simulator, (bytes) => !(refusing && isRefused(bytes))),
  );
  await run(compass.withSettings(borrowed, () => compass.read().then(() => (refusing = true))));
  expect(compass.unrestored).toEqual([name]);
  await expect(run(compass.save())).rejects.toMatchObject({ code: "TIMEOUT" });
  await run(compass.close());
  expect(simulator.saveCount).toBe(0);
  expect(simulator.snapshot()).toMatchObject({
    settings: { ...found.settings, [name]: borrowed[name] },
    componentIds: found.componentIds,
    streaming: true,
  });
  expect(compass.unrestored).toEqual([name]);
});

hostTest("a loan that changed nothing leaves nothing to put back", async () => {
  const { compass, run, simulator } = await connected();
  const borrowed = { milOutput: false, magCoeffSet: 2 };
  await run(compass.withSettings(borrowed, async () => simulator.unplug()));
  expect(compass.unrestored).toEqual(["magCoeffSet"]);
});

hostTest("closing on a dead module says that the output was not put back", async () => {
  const { compass, run, simulator } = await connected();
  await run(compass.read());
  simulator.powerOff();
  await run(compass.close());
  expect(compass.unrestored).toContain("output");
});

test("an unknown ID's size is not guessed so as to make a flag of part of a float", () => {
  // Roll, one byte for ID 200, and magY. As a float, 200 would be followed by distortion 8Eh.
  const payload = Uint8Array.of(3, 25, 0x43, 13, 0, 0, 200, 5, 28, 0x41, 0x37, 8, 0x8e);
  expect((ON_HOST ? componentIds : idsIn)(payload)).toEqual([25, 200, 28]);
});

hostDescribe("closing at once", () => {
  const savedOutput = { components: VEHICLE, streaming: true };

  test.each([true, false])("takes one write (big-endian: %s)", async (bigEndian) => {
    const saved = { bigEndian, sampleDelay: 0.25 };
    const { open, run, simulator, clock } = simulate({ savedOutput, saved });
    const found = simulator.snapshot();
    let writes = 0;
    const compass = await open(
      {},
      tampered(simulator, () => ++writes),
    );
    const readings = compass.readings({ mode: "continuous", rate: 20 });
    await run(readings.next());
    expect(simulator.snapshot()).not.toEqual(found);
    writes = 0;
    compass.closeAtOnce();
    expect(writes).toBe(1);
    compass.closeAtOnce();
    await run(compass.close());
    await clock.advance(1000);
    expect(writes).toBe(1);
    expect(simulator.snapshot()).toEqual(found);
    // Nothing confirmed it.
    expect(compass.unrestored).toContain("output");
    await expect(compass.read()).rejects.toMatchObject({ code: "CLOSED" });
  });

  test("frees the port after it has returned, and before any time has passed", async () => {
    const { open, run, simulator } = simulate({ savedOutput });
    const line = tampered(simulator, () => true);
    const close = vi.fn(line.close);
    const compass = await open({}, { ...line, close });
    await run(compass.read());
    compass.closeAtOnce();
    expect(close).not.toHaveBeenCalled();
    await new Promise(setImmediate);
    expect(close).toHaveBeenCalled();
  });

  test("ends a calibration", async () => {
    const { compass, run, simulator, clock } = await connected({ savedOutput });
    const result = compass.calibrate().result.catch((error) => error);
    await clock.advance(10_000);
    expect(simulator.status.calibrating).toBe(true);
    compass.closeAtOnce();
    await run(result);
    await clock.advance(1000);
    expect(simulator.status).toMatchObject({ calibrating: false, ...savedOutput });
  });

  test("sends nothing to a module whose output was never touched", async () => {
    const { compass, run, sent } = await connected();
    const before = sent.length;
    compass.closeAtOnce();
    await run(compass.close());
    expect(sent).toHaveLength(before);
  });
});
