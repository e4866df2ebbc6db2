import { describe, expect, test } from "vitest";
import { connected, expectPose, simulate, take, tampered } from "./rig.js";
import { failure, hostDescribe, ON_HOST } from "./rig.js";

const FACTORY = {
  declination: 0,
  trueNorth: false,
  bigEndian: true,
  mountingRef: "std-0",
  userCalNumPoints: 12,
  userCalAutoSampling: true,
  baudRate: 38400,
  milOutput: false,
  hprDuringCal: true,
  magCoeffSet: 0,
  accelCoeffSet: 0,
  firTaps: 32,
  acquisitionMode: "poll",
  flushFilter: false,
  acquireDelay: 0,
  sampleDelay: 0,
};

const CHANGED = {
  declination: -13.5,
  trueNorth: true,
  bigEndian: false,
  mountingRef: "x-up-90",
  userCalNumPoints: 20,
  userCalAutoSampling: false,
  baudRate: 9600,
  milOutput: true,
  hprDuringCal: false,
  magCoeffSet: 7,
  accelCoeffSet: 2,
  firTaps: 8,
  acquisitionMode: "continuous",
  flushFilter: true,
  acquireDelay: 0.25,
  sampleDelay: 1.5,
};

const K_SET_CONFIG = 6;
const K_SAVE = 9;

test.each([1, 0])("every setting is read and written when %i means polled", async (pollFlag) => {
  const { compass, run, simulator } = await connected({ quirks: { pollFlag } });
  expect(await run(compass.settings())).toEqual(FACTORY);
  await run(compass.configure(CHANGED));
  expect(simulator.settings).toEqual(CHANGED);
  expect(await run(compass.settings())).toEqual(CHANGED);
  if (ON_HOST) expect(compass.filterDelay).toBeCloseTo(3.5 / 30);
  expect(simulator.memory.settings).toEqual(FACTORY);
  await run(compass.save());
  expect(simulator.memory.settings).toEqual(CHANGED);
  expect(simulator.saveCount).toBe(1);
});

test.each([false, true])(
  "taps are right in little-endian mode (plain Float64: %s)",
  async (plainFloat64) => {
    const { compass, run, simulator } = await connected({
      saved: { bigEndian: false },
      quirks: { plainFloat64 },
    });
    const firTaps = [0.1, 0.2, 0.3, 0.4];
    await run(compass.configure({ firTaps }));
    expect(simulator.settings).toMatchObject({ firTaps, bigEndian: false });
    expect(await run(compass.settings(["firTaps"]))).toEqual({ firTaps });
  },
);

test("one bad value stops all before a byte is sent", async () => {
  const { compass, run, sent } = await connected();
  const before = sent.length;
  const attempts = [
    compass.configure({ trueNorth: true, declination: 200 }),
    compass.read(["yaw"]),
    compass.read([]),
    compass.settings(["colour"]),
    compass.resetCoefficients("accel", 3),
    compass.calibrate({ method: "accel", points: 11 }).result,
    compass.readings({ rate: 100 }).next(),
  ];
  for (const outcome of await run(Promise.allSettled(attempts))) {
    expect(outcome.reason.code).toBe("INVALID_VALUE");
  }
  expect(sent).toHaveLength(before);
});

describe("a change that fails half-way", () => {
  test("is rolled back", async () => {
    const { open, run, simulator } = simulate();
    const refusesMounting = (bytes) => !(bytes[2] === K_SET_CONFIG && bytes[3] === 10);
    const compass = await open({}, tampered(simulator, refusesMounting));
    const change = compass.configure({ declination: 5, mountingRef: "std-90" });
    await expect(run(change)).rejects.toMatchObject(failure("TIMEOUT", "was rolled back"));
    // A board leaves that to its next call.
    if (!ON_HOST) await run(compass.wake());
    expect(simulator.settings).toEqual(FACTORY);
  });

  test("says so if it cannot be, and is still undone before a save", async () => {
    const { open, run, simulator } = simulate();
    let cut;
    const compass = await open(
      {},
      tampered(
        simulator,
        (b) => !(cut ??= b[2] === K_SET_CONFIG && b[3] === 10 ? true : undefined),
      ),
    );
    const change = compass.configure({ declination: 5, mountingRef: "std-90" });
    await expect(run(change)).rejects.toMatchObject(
      failure("NO_RESPONSE", "could not be rolled back: declination, mountingRef"),
    );
    expect(simulator.settings.declination).toBe(5);
    cut = false;
    await run(compass.save());
    expect(simulator.memory.settings).toEqual(FACTORY);
  });
});

test("a late acknowledgement never settles a later request", async () => {
  const { open, run, simulator } = simulate();
  const lost = [];
  const compass = await open(
    {},
    tampered(simulator, (bytes) => {
      const isSet = bytes[2] === K_SET_CONFIG;
      simulator.setFaults({ lateReplies: isSet && bytes[3] === 1 ? 1 : 0, lateBy: 700 });
      // The first write of the second setting is lost, so only a stray acknowledgement could fit it.
      return !(isSet && bytes[3] === 18 && lost.push(bytes) === 1);
    }),
  );
  await run(
    Promise.all([compass.configure({ declination: 5 }), compass.configure({ magCoeffSet: 3 })]),
  );
  expect(lost).toHaveLength(2);
  expect(simulator.settings).toMatchObject({ declination: 5, magCoeffSet: 3 });
});

describe("saving", () => {
  test("a failed save is an error", async () => {
    const { compass, run } = await connected({ faults: { failedSave: true } });
    await expect(run(compass.save())).rejects.toMatchObject({ code: "SAVE_FAILED" });
  });

  test("an unconfirmed save is an error, and is not repeated", async () => {
    const { open, run, simulator, count } = simulate();
    const compass = await open(
      {},
      tampered(simulator, (bytes) => bytes[2] !== K_SAVE),
    );
    await expect(run(compass.save())).rejects.toMatchObject(
      failure("SAVE_FAILED", "may or may not"),
    );
    expect(count("kSave")).toBe(1);
  });

  test("during a stream it stores neither the stream nor its parameters", async () => {
    const { compass, run, simulator, clock } = await connected({
      quirks: { savesStreaming: true },
    });
    const readings = take(compass.readings({ mode: "continuous", rate: 5 }), 30);
    await clock.advance(3000);
    await run(Promise.all([compass.save(), readings]));
    await run(compass.close());
    simulator.powerCycle();
    await clock.advance(1000);
    expect(simulator.settings).toEqual(FACTORY);
    expect(simulator.status).toMatchObject({
      streaming: false,
      components: ["heading", "pitch", "roll"],
    });
  });

  test("after an unnoticed brown-out it stores what was configured", async () => {
    const { compass, run, simulator, clock } = await connected();
    await run(compass.configure({ declination: 5 }));
    simulator.powerCycle();
    await clock.advance(1000);
    await run(compass.save());
    expect(simulator.memory.settings.declination).toBe(5);
  });
});

describe("an unnoticed brown-out", () => {
  test("between two reads gives no heading in other units", async () => {
    const unsaved = { milOutput: true, bigEndian: false };
    const { compass, run, simulator, clock } = await connected({ unsaved });
    await run(compass.configure({ trueNorth: true, declination: 5 }));
    expectPose(await run(compass.read()), 5);
    simulator.powerCycle();
    await clock.advance(5000);
    expectPose(await run(compass.read()), 5);
  });

  test("does not change what the settings read as", async () => {
    const { compass, run, simulator, clock } = await connected({ saved: { bigEndian: false } });
    await run(compass.configure({ declination: 5, bigEndian: true }));
    simulator.powerCycle();
    await clock.advance(5000);
    expect(await run(compass.settings(["declination"]))).toEqual({ declination: 5 });
  });
});

hostDescribe("withSettings", () => {
  test("puts settings back after a failure, and refuses a save meanwhile", async () => {
    const { compass, run, simulator } = await connected();
    const task = compass.withSettings({ firTaps: 0, magCoeffSet: 4 }, () => {
      expect(simulator.settings).toMatchObject({ firTaps: 0, magCoeffSet: 4 });
      return compass.save();
    });
    await expect(run(task)).rejects.toMatchObject({ code: "BUSY" });
    expect(simulator.settings).toEqual(FACTORY);
  });

  test("puts them back on closing, also when loans overlap", async () => {
    const { compass, run, simulator, clock } = await connected();
    const wait = (ms) => () => new Promise((resolve) => clock.setTimeout(resolve, ms));
    const first = compass.withSettings({ magCoeffSet: 1 }, wait(1000));
    void compass.withSettings({ magCoeffSet: 2 }, wait(60_000));
    await run(first);
    expect(simulator.settings.magCoeffSet).toBe(2);
    await run(compass.close());
    expect(simulator.settings).toEqual(FACTORY);
  });
});
