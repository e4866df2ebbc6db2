import { ALL_FRAMES, Decoder, hasFrame, MODELS } from "@tcm-compass/core";
import { describe, expect, test } from "vitest";
import { connected, expectPose, meanInterval, simulate, take } from "./rig.js";
import { failure, hostTest, ON_HOST } from "./rig.js";

describe.each(Object.keys(MODELS))("a %s", (model) => {
  test("is recognised, read, calibrated, and handed back as found", async () => {
    const { compass, run, simulator } = await connected({ model, operator: "careful" });
    const found = simulator.snapshot();
    // The simulator's unknown model answers as an XB does.
    expect(compass.info.model).toBe(model === "unknown" ? "tcm-xb" : model);
    const all = await run(compass.read(MODELS[model].components));
    expectPose(all);
    expect(Object.keys(all)).toEqual(["time", ...MODELS[model].components]);
    expectPose((await run(take(compass.readings({ mode: "continuous" }), 2)))[1]);
    const settings = await run(compass.settings());
    expect(Object.keys(settings).sort()).toEqual(Object.keys(MODELS[model].settings).sort());
    expect(found.settings).toMatchObject(settings);
    expect(await run(compass.calibrate().result)).toMatchObject({ aborted: false, count: 12 });
    await run(compass.save().then(() => compass.close()));
    expect(simulator.snapshot()).toEqual(found);
    expect(simulator.snapshot("saved").settings).toEqual(found.settings);
    expect(compass.stats).toMatchObject({ timeouts: 0, ...(ON_HOST && { badFrames: 0 }) });
  });
});

test.each([
  ["trax2", { type: "TRAX" }, true],
  ["trax2", { reversedIds: true }, false],
])("a %s with %j is told by its serial number", async (model, quirks, bigEndian) => {
  const { compass } = await connected({ model, quirks, saved: { bigEndian } });
  // The number in the TRAX2's manual.
  expect(compass.info).toMatchObject({ model, serialNumber: 1031747 });
  if (ON_HOST) expect(compass.info.type).toMatch(/^TR/);
});

test("the model option overrides the guess", async () => {
  const { compass } = await connected(
    { model: "prime", quirks: { type: "ABCD" } },
    { model: "prime" },
  );
  expect(compass.info).toMatchObject({ type: "ABCD", model: "prime" });
  await expect(simulate().open({ model: "tcm2" })).rejects.toMatchObject({ code: "INVALID_VALUE" });
});

hostTest.each([
  ["tcm-xb", (compass) => compass.read(["gyroX"]), /TCM XB has no gyroX/],
  ["tcm-xb", (compass) => compass.configure({ functionalMode: "ahrs" }), /TCM XB has no/],
  ["tcm-xb", (compass) => compass.copyCoefficients("mag", 0, 1), /TCM XB has no/],
  ["tcm-xb", (compass) => compass.resetReference(), /TCM XB has no/],
  ["prime", (compass) => compass.readings({ components: ["temperature"] }).next(), /Prime has no/],
  ["prime", (compass) => compass.settings(["milOutput"]), /Prime has no milOutput/],
  ["prime", (compass) => compass.calibrate({ method: "2d" }).result, /Prime has no 2d/],
  ["tcm5", (compass) => compass.resetCoefficients("accel"), /TCM5 has no/],
  ["trax2", (compass) => compass.syncRead(), /TRAX2 has no sync mode/],
  ["trax2", (compass) => compass.configure({ baudRate: 1200 }), /one of 2400/],
  ["trax2", (compass) => compass.calibrate({ points: 19 }).result, /10 to 18/],
  ["trax2", (compass) => compass.copyCoefficients("mag", 0, 8), /0 to 7/],
])("a %s refuses what it lacks before a byte is sent (%#)", async (model, call, message) => {
  const { compass, run } = await connected({ model });
  const { bytesSent } = compass.stats;
  await expect(run(call(compass))).rejects.toThrow(message);
  expect(compass.stats.bytesSent).toBe(bytesSent);
});

describe("a TRAX2", () => {
  const model = "trax2";

  test.each([{}, { bareMergeQuery: true }])("has each setting confirmed (%j)", async (quirks) => {
    const { compass, run, simulator } = await connected({ model, quirks });
    const changes = {
      functionalMode: "compass",
      distortionMode: true,
      magTruthMethod: "tight",
      mergeRate: 2.5,
      magMergeRate: 4,
      bigEndian: false,
    };
    await run(compass.configure(changes));
    expect(simulator.snapshot().settings).toMatchObject(changes);
    expect(await run(compass.settings())).toMatchObject(changes);
  });

  hostTest("has filter lag only in compass mode", async () => {
    const { compass, run } = await connected({ model });
    expect(compass.filterDelay).toBe(0);
    await run(compass.configure({ functionalMode: "compass" }));
    expect(compass.filterDelay).toBeCloseTo(15.5 / 30);
  });

  test("calibrates in compass mode with no filter, and is in AHRS mode at the save", async () => {
    const { compass, run, simulator } = await connected({ model, operator: "careful" });
    let during;
    await run(compass.calibrate({ onPoint: () => (during = simulator.snapshot()) }).result);
    expect(during.settings).toMatchObject({ functionalMode: "compass", firTaps: 0 });
    await run(compass.save());
    expect(simulator.snapshot("saved").settings).toMatchObject({
      functionalMode: "ahrs",
      firTaps: 32,
    });
  });

  hostTest("copies a calibration to another set", async () => {
    const { compass, run } = await connected({ model, operator: "careful" });
    await run(compass.calibrate().result);
    await run(compass.copyCoefficients("mag", 0, 6));
    const inSet = (magCoeffSet) =>
      run(compass.withSettings({ magCoeffSet }, () => compass.read(["calStatus"])));
    expect([(await inSet(6)).calStatus, (await inSet(5)).calStatus]).toEqual([true, false]);
  });

  hostTest("takes a new reference field", async () => {
    const { compass, run, simulator, clock } = await connected({ model });
    simulator.addMagnet([0, 25, 0], "earth");
    await clock.advance(6000);
    expect((await run(compass.read(["headingStatus"]))).headingStatus).toBe(3);
    await run(compass.resetReference());
    await clock.advance(1000);
    expect((await run(compass.read(["headingStatus"]))).headingStatus).toBe(1);
  });

  test("is not said to sleep if it ignores that in AHRS mode", async () => {
    const { compass, run } = await connected({ model });
    await expect(run(compass.sleep())).rejects.toMatchObject(
      failure("UNSUPPORTED", /TRAX2.*compass mode/),
    );
    const obeying = await connected({ model, quirks: { sleepsInAhrs: true } });
    await obeying.run(obeying.compass.sleep());
    expect(obeying.simulator.status.power).toBe("asleep");
  });
});

describe("a Prime or TCM5", () => {
  hostTest.each([1, 2])(
    "with %i filters gets the taps on each, and its own back",
    async (filters) => {
      const { compass, run, simulator } = await connected({ model: "prime", quirks: { filters } });
      const found = simulator.snapshot();
      const during = await run(
        compass.withSettings({ firTaps: 4 }, async () => simulator.snapshot()),
      );
      const lengths = [during.taps, ...Object.values(during.otherTaps ?? {})].map((t) => t.length);
      expect(lengths).toEqual(Array(filters).fill(4));
      expect(simulator.snapshot()).toEqual(found);
    },
  );

  test.each([
    ["prime", {}],
    ["tcm5", { quietCalibration: true }],
    ["tcm5", { needsCalOption: true }],
  ])("%s with %j scores under its own names", async (model, quirks) => {
    const { compass, run } = await connected({ model, quirks, operator: "careful" });
    const result = await run(compass.calibrate().result);
    expect(result.score).toBeUndefined();
    expect(result.coverageScore.xCoverage).toBeGreaterThan(50);
  });

  test("the default method is the Prime's magnetic calibration, option 0", async () => {
    const { open, run, clock } = simulate({ model: "prime" });
    const starts = [];
    const decoder = new Decoder(
      (message) => message.id === 10 && starts.push([...message.payload]),
    );
    const onTraffic = ({ direction, bytes }) => direction === "sent" && decoder.push(bytes);
    const calibration = (await open({ onTraffic })).calibrate();
    clock.setTimeout(calibration.abort, 5000);
    expect((await run(calibration.result)).aborted).toBe(true);
    expect(starts).toEqual([[0, 0, 0, 0]]);
  });
});

test("the scores of a type that answers like no known model come as bare numbers", async () => {
  const silentSettings = ["milOutput", "hprDuringCal", "magCoeffSet", "accelCoeffSet"];
  const module = { model: "targetpoint3", silentSettings, operator: "careful" };
  const { compass, run } = await connected(module);
  expect(compass.info.model).toBe("unknown");
  const result = await run(compass.calibrate().result);
  expect([result.score, result.rawScore.length]).toEqual([undefined, 6]);
});

test.each([{ type: "TCMB" }, { type: "NEW1", answersSerialNumber: true }, { type: "TCM5" }])(
  "a TCM MB with %j has the XB's abilities, and is scored as one",
  async (quirks) => {
    const { compass, run, simulator } = await connected({ quirks, operator: "careful" });
    expect(compass.info).toMatchObject({ type: quirks.type, model: "tcm-xb" });
    expectPose(await run(compass.syncRead()));
    expect((await run(compass.calibrate().result)).score.magCalScore).toBeLessThan(1);
    await run(compass.save());
    expect(simulator.saveCount).toBe(1);
  },
);

test.each([
  ["tcm-xb", { type: "TCM5" }],
  ["tcm5", { answersMils: true }],
  ["tcm3", { answersMils: true }],
  ["prime", { answersMils: true }],
])("a %s with %j that is set to mils gives degrees", async (model, quirks) => {
  const saved = { milOutput: true, trueNorth: true, declination: 5 };
  for (const options of [{}, { model: "tcm5" }]) {
    const { compass, run } = await connected({ model, quirks, saved }, options);
    expect(compass.info.milOutput).toBe(true);
    expectPose(await run(compass.read()), 5);
  }
});

test.each(["trax2", "prime", "tcm5"])(
  "a %s, once known, gets no frame that it lacks",
  async (model) => {
    const { open, run, simulator, clock } = simulate({ model, operator: "careful" });
    const lacked = [];
    const names = Object.keys(ALL_FRAMES).filter((name) => !hasFrame(model, name));
    const onTraffic = ({ direction, bytes }) => {
      if (direction === "sent")
        lacked.push(...names.filter((name) => ALL_FRAMES[name].id === bytes[2]));
    };
    const compass = await open({ onTraffic, model });
    await run(compass.calibrate().result.then(() => compass.save()));
    simulator.powerCycle(1000);
    await clock.advance(500);
    await run(compass.read().then(() => compass.settings()));
    await run(compass.close());
    expect(lacked).toEqual([]);
  },
);

describe("a TargetPoint3, whose stream starts and stops only as it wakes", () => {
  const model = "targetpoint3";
  const savedOutput = { components: ["magX", "heading"], streaming: true };

  test.each([undefined, savedOutput])(
    "is read and handed back as found: %j",
    async (savedOutput) => {
      const { compass, run, simulator } = await connected({ model, savedOutput });
      const found = simulator.snapshot();
      const gaps = [];
      for (const mode of ["poll", "continuous"]) {
        const readings = await run(
          take(compass.readings({ mode, rate: 5, onGap: (gap) => gaps.push(gap) }), 20),
        );
        readings.forEach((reading) => expectPose(reading));
        expect(meanInterval(readings)).toBeCloseTo(200, -2);
      }
      await run(compass.sleep().then(() => compass.wake()));
      await run(compass.save().then(() => compass.close()));
      expect(gaps).toEqual([]);
      expect([simulator.snapshot(), simulator.snapshot("saved")]).toEqual([found, found]);
    },
  );

  hostTest.each([true, false])(
    "takes up streaming %s after a save and a power cycle",
    async (streaming) => {
      const { compass, run, simulator } = await connected({
        model,
        savedOutput: { ...savedOutput, streaming: !streaming },
      });
      await run(compass.configureOutput({ streaming }).then(() => compass.save()));
      simulator.powerCycle();
      expect(simulator.status.streaming).toBe(streaming);
    },
  );
});

test.each([false, true])(
  "a TRAX2 with flushFilter streams at the rate asked (AHRS: %s)",
  async (ahrs) => {
    const saved = { flushFilter: true, firTaps: 8, functionalMode: ahrs ? "ahrs" : "compass" };
    const { compass, run } = await connected({ model: "trax2", saved });
    const readings = await run(take(compass.readings({ mode: "continuous", rate: 1 }), 10));
    expect(meanInterval(readings)).toBeCloseTo(1000, -2);
  },
);
