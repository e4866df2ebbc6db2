import { describe, expect, test } from "vitest";
import { connected, expectPose, simulate, take, tampered } from "./rig.js";
import { failure, hostDescribe, hostTest, ON_HOST } from "./rig.js";

const K_GET_CONFIG = 7;

describe.each([350, 900, 2000])("a radio takes %i ms for a round trip", (roundTrip) => {
  const faults = { roundTrip };

  test.each([38400, 57600, 9600, 115200, 4800])(
    "the module is found at %i baud",
    async (baudRate) => {
      for (const start of ["idle", "streaming", "asleep"]) {
        const { compass, run, simulator } = await connected({ faults, start, saved: { baudRate } });
        expect(compass.info.baudRate).toBe(baudRate);
        expectPose(await run(compass.read()));
        await run(compass.close());
        expect(simulator.status.streaming).toBe(start === "streaming");
      }
    },
  );

  test.each([true, false])("every call works with no timeout (TCP: %s)", async (fixedRate) => {
    const { open, run, simulator } = simulate({ faults, operator: "careful" });
    const found = simulator.snapshot();
    const compass = await open({}, simulator.transport({ fixedRate }));
    expectPose(await run(compass.syncRead()));
    for (const mode of ["poll", "continuous"]) {
      (await run(take(compass.readings({ mode }), 5))).forEach((reading) => expectPose(reading));
    }
    expect((await run(compass.calibrate().result)).aborted).toBe(false);
    await run(compass.save().then(() => compass.close()));
    expect(simulator.snapshot("saved")).toEqual(found);
    // A board finds out by timeouts that its link is slow.
    if (!ON_HOST) return;
    expect(compass.stats.timeouts).toBe(0);
    expect(compass.roundTrip / roundTrip).toBeCloseTo(1, 1);
  });

  test("the link may turn that slow later, and quick again", async () => {
    const { compass, run, simulator } = await connected();
    simulator.setFaults(faults);
    expect(await run(compass.settings(["magCoeffSet"]))).toEqual({ magCoeffSet: 0 });
    simulator.setFaults({ roundTrip: 0 });
    await run(compass.settings());
    if (ON_HOST) expect(compass.roundTrip).toBeLessThan(10);
  });
});

test("a link slower than 2 s works with a longer timeout", async () => {
  const { compass, run } = await connected({ faults: { roundTrip: 5000 } }, { replyTimeout: 6000 });
  expectPose(await run(compass.read()));
});

hostDescribe("the adapter is deaf for 3 s after opening", () => {
  test.each([38400, 9600, 115200, 57600, 19200, 300])("at %i baud", async (baudRate) => {
    for (const given of [{}, { baudRate }]) {
      const module = { faults: { deafAfterOpen: 3000 }, saved: { baudRate } };
      const { compass, run } = await connected(module, given);
      expectPose(await run(compass.read()));
    }
  });

  test("also when it is opened again after an unplug", async () => {
    const module = { faults: { deafAfterOpen: 3000 } };
    const { compass, run, simulator, clock, timed } = await connected(module, { reconnect: true });
    const readings = compass.readings();
    await run(readings.next());
    simulator.unplug();
    clock.setTimeout(() => simulator.plug(), 1000);
    expect(await timed(() => take(readings, 3))).toBeLessThan(15_000);
  });
});

hostTest.each([undefined, 38400, 300])(
  "a dead line is reported within 12 s (rate %s)",
  async (baudRate) => {
    const { open, timed } = simulate({ start: "off" });
    expect(await timed(() => open({ baudRate }).catch(() => {}))).toBeLessThan(11_500);
  },
);

hostDescribe("a module that has been heard is not reported as unwired", () => {
  test("when it streams but hears nothing", async () => {
    const { open, simulator } = simulate({ start: "streaming" });
    const error = await open(
      {},
      tampered(simulator, () => false),
    ).catch((caught) => caught);
    expect(error.message).toMatch(/sends frames at 38400 baud, but does not answer/);
    expect(error.message).not.toMatch(/swapped|cable|RS-232/);
  });

  test("when it falls silent later", async () => {
    const { compass, run, simulator } = await connected();
    simulator.powerOff();
    const error = await run(compass.read()).catch((caught) => caught);
    expect(error.message).toMatch(/has been heard/);
    expect(error.message).not.toMatch(/swapped|cable|RS-232/);
  });
});

hostTest("an ASCII TCM2 is named as such", async () => {
  const { open } = simulate({ asciiTcm2: true, saved: { baudRate: 9600 } });
  await expect(open()).rejects.toThrow(/TCM2.* at 9600 baud.*another protocol/);
});

describe("the firmware lacks a setting, and is silent when asked", () => {
  const LACKS = [
    ["milOutput"],
    ["milOutput", "hprDuringCal", "magCoeffSet", "accelCoeffSet"],
    ["trueNorth", "declination", "mountingRef", "baudRate"],
    ["firTaps"],
    ["acquisitionMode", "flushFilter", "acquireDelay", "sampleDelay"],
  ];

  test.each(LACKS.map((names) => [names]))("%j", async (silentSettings) => {
    const { compass, run, simulator } = await connected({ silentSettings, operator: "careful" });
    const found = simulator.snapshot();
    expectPose(await run(compass.read()));
    const listed = Object.keys(await run(compass.settings()));
    expect(listed).toHaveLength(16 - silentSettings.length);
    expect(listed.filter((name) => silentSettings.includes(name))).toEqual([]);
    expect((await run(compass.calibrate().result)).aborted).toBe(false);
    await run(compass.save().then(() => compass.close()));
    expect(simulator.snapshot()).toEqual(found);
    expect(compass.stats.timeouts).toBe(0);
  });

  test("by name it is UNSUPPORTED, with nothing written, and then without asking", async () => {
    const { compass, run, count, sent } = await connected({ silentSettings: ["magCoeffSet"] });
    const refusal = failure("UNSUPPORTED", /TCM XB.*magCoeffSet/);
    await expect(run(compass.configure({ declination: 5, magCoeffSet: 1 }))).rejects.toMatchObject(
      refusal,
    );
    expect(count("kSetConfig")).toBe(0);
    const before = sent.length;
    await expect(run(compass.settings(["magCoeffSet"]))).rejects.toMatchObject(refusal);
    await expect(run(compass.calibrate({ magCoeffSet: 1 }).result)).rejects.toMatchObject(refusal);
    expect(sent).toHaveLength(before);
  });

  test.each([1, 3, 8])("%i lost replies never mean degrees or magnetic north", async (losses) => {
    const saved = { milOutput: true, trueNorth: true, declination: 5 };
    const { open, run, simulator } = simulate({ saved });
    const toLose = { 2: losses, 15: losses };
    const filter = (bytes) => !(bytes[2] === K_GET_CONFIG && toLose[bytes[3]]-- > 0);
    const compass = await open({}, tampered(simulator, filter));
    expect([compass.info.milOutput, compass.north]).toEqual([true, "true"]);
    expectPose(await run(compass.read()), 5);
  });

  test("a setting that has been answered never counts as missing", async () => {
    const { open, run, simulator, clock } = simulate({ saved: { milOutput: true } });
    let silent = false;
    const filter = (bytes) => !(silent && bytes[2] === K_GET_CONFIG && bytes[3] === 15);
    const compass = await open({}, tampered(simulator, filter));
    silent = true;
    simulator.powerCycle();
    await clock.advance(2000);
    await expect(run(compass.read())).rejects.toMatchObject({ code: "TIMEOUT" });
  });
});

hostTest.each([
  [38400, 120],
  [9600, 600],
  [115200, 600],
])("connecting at %i baud greets once at that rate, within %i ms", async (baudRate, limit) => {
  for (const start of ["idle", "streaming", "asleep", "sync", "calibrating"]) {
    const { open, timed, count } = simulate({ start, saved: { baudRate } });
    let rates = 0;
    expect(await timed(() => open({ onSearch: () => rates++ }))).toBeLessThan(limit);
    expect(count("kGetModInfo")).toBe(rates);
  }
});

describe.each([
  { deafAfterFrame: 8 },
  { deafAfterUnknown: 15 },
  { deafAfterFrame: 3, deafAfterUnknown: 15 },
])("firmware that misses input (%j)", (quirks) => {
  test.each(["tcm-xb", "unknown", "trax", "trax2", "targetpoint3", "prime", "tcm5"])(
    "a %s does all its work",
    async (model) => {
      for (const [start, baudRate] of [
        ["idle", 38400],
        ["streaming", 9600],
        ["asleep", 4800],
      ]) {
        const module = { model, quirks, start, saved: { baudRate }, operator: "careful" };
        const { open, run, simulator } = simulate(module);
        const { settings, componentIds, streaming } = simulator.snapshot();
        const compass = await open();
        expect(compass.info.model).toBe(model === "unknown" ? "tcm-xb" : model);
        expectPose((await run(take(compass.readings({ mode: "continuous" }), 3)))[2]);
        expect((await run(compass.calibrate().result)).aborted).toBe(false);
        await run(compass.save().then(() => compass.close()));
        expect(simulator.snapshot()).toMatchObject({ settings, componentIds, streaming });
      }
    },
  );
});

test.each([undefined, 38400])(
  "firmware that an unknown frame deafens for 0.3 s is found (rate: %s)",
  async (baudRate) => {
    const module = { model: "trax2", quirks: { deafAfterUnknown: 300 } };
    const { compass, run } = await connected(module, baudRate && { baudRate });
    expectPose(await run(compass.read()));
  },
);

hostTest.each([{ quirks: { deafAfterFrame: 1 } }, { faults: { deafAfterOpen: 1600 } }])(
  "an abandoned calibration ends although a greeting is only half heard (%j)",
  async (module) => {
    const { compass, run, simulator } = await connected({ ...module, start: "calibrating" });
    expect(await run(compass.output())).toMatchObject({ streaming: false });
    expect(simulator.status.calibrating).toBe(false);
  },
);

hostTest("a stream that the search stops just after waking it is handed back", async () => {
  const { compass, run, simulator } = await connected({
    start: "asleep",
    saved: { firTaps: 32 },
    savedOutput: { components: ["heading"], streaming: true },
    faults: { roundTrip: 1200, deafAfterOpen: 2000 },
  });
  await run(compass.read().then(() => compass.close()));
  expect(simulator.status.streaming).toBe(true);
});
