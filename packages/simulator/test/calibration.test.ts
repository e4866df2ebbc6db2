import { connect, type CalibrationMethod, type CalibrationOptions } from "@tcm-compass/core";
import { Simulator, VirtualClock, type AnySimulatorOptions } from "@tcm-compass/simulator";
import { describe, expect, it } from "vitest";
import { trials } from "../../../test/trials.js";
import { measureAccuracy, onBench, randomHost, TARGETS } from "../scripts/accuracy.js";
import { probe, raw, SAVE, set } from "./probe.js";

const FULL_RANGE = { frame: "kStartCal", method: "full-range" } as const;
const IRON = { hardIron: 20, softIron: 0.08 };
const HOSTS = trials(20, 200);
const QUIET = { hprDuringCal: false };

async function calibrate(options: AnySimulatorOptions, how: CalibrationOptions = {}) {
  const clock = new VirtualClock();
  const compass = await clock.run(
    connect(new Simulator({ ...IRON, ...options, clock }).transport()),
  );
  const start = clock.now();
  const run = compass.calibrate({ ...how, onPoint: () => how.manual && run.takeSample() });
  const { score } = await clock.run(run.result, 600_000);
  return { ...score!, seconds: (clock.now() - start) / 1000 };
}

it(`meets the data sheet at the 95th percentile of ${HOSTS} hosts`, async () => {
  const summaries = await measureAccuracy(HOSTS, { operator: "careful", accelError: 0.001 });
  expect(Object.values(TARGETS).slice(0, 5)).toEqual([0.3, 0.5, 2, 2, 0.3]);
  expect(summaries.filter(({ row, p95, rejected }) => !(p95 < TARGETS[row]) || rejected)).toEqual(
    [],
  );
}, 240_000);

it("is far off before calibration, and again once the offset moves", async () => {
  const [before, after, moved] = await onBench(IRON, async (bench) => {
    const errors = [await bench.error(65, 180)];
    await bench.calibrate("full-range");
    errors.push(await bench.error(65, 180));
    bench.simulator.addMagnet([5, 0, 0]);
    return [...errors, await bench.error(65, 180)];
  });
  expect([before! > 10, after! < 0.3, moved! > 3]).toEqual([true, true, true]);
});

describe("scores", () => {
  it.each([
    ["clumped", true, false],
    ["flat", false, true],
    ["disturbed", false, false],
  ] as const)("fail a %s run on 20 hosts, and say why", async (operator, clumped, flat) => {
    for (let seed = 1; seed <= 20; seed++) {
      const score = await calibrate(randomHost(seed, { operator, accelError: 0.001 }));
      expect(score.magCalScore).toBeGreaterThan(2);
      expect([score.distError !== 0, score.tiltError !== 0]).toEqual([clumped, flat]);
    }
  });

  it.each([
    "full-range",
    "2d",
    "hard-iron",
    "limited-tilt",
    "accel",
    "mag-accel",
  ] as CalibrationMethod[])(
    "pass a sloppy %s run that is quick enough to watch, sampled either way",
    async (method) => {
      for (const manual of [false, true]) {
        const softIron = method === "hard-iron" ? 0 : IRON.softIron;
        const score = await calibrate(
          { operator: "sloppy", motion: "boat", softIron },
          { method, manual },
        );
        const good = expect.toSatisfy((value) => typeof value === "number" && value <= 1);
        expect(score).toMatchObject({
          magCalScore: method === "accel" ? "not applicable" : good,
          accelCalScore: method.endsWith("accel") ? good : "not applicable",
          distError: method === "accel" ? "not applicable" : 0,
          tiltError: method === "accel" ? "not applicable" : 0,
        });
        expect(score.seconds).toBeLessThan(45);
      }
    },
  );

  it("give PNI's example of the tilt range", async () => {
    const pattern = () =>
      Array.from({ length: 12 }, (_, i) => ({
        heading: 30 * i,
        pitch: i % 2 ? -20 : 10,
        roll: i % 4 < 2 ? -15 : 25,
      }));
    expect((await calibrate({ pattern }, { method: "limited-tilt" })).tiltRange).toBeCloseTo(20, 0);
  });

  it("come from the sensors: more noise scores worse", async () => {
    const [quiet, noisy] = [await calibrate({}), await calibrate({ noise: 10 })];
    expect(noisy.magCalScore).toBeGreaterThan(4 * Number(quiet.magCalScore));
  });
});

describe("a point", () => {
  const counts = async (heard: Promise<{ messages: { count?: number }[] }>) =>
    (await heard).messages.map((message) => message.count);

  it("needs more than 5 µT of change on some axis", async () => {
    const { play, simulator } = await probe({ operator: "none", saved: QUIET });
    expect(await counts(play(FULL_RANGE, 5000))).toEqual([1]);
    simulator.addMagnet([4.8, 4.8, -4.8]);
    expect(await counts(play(5000))).toEqual([]);
    simulator.addMagnet([0, 0.4, 0]);
    expect(await counts(play(5000))).toEqual([2]);
  });

  it("needs the module to be still", async () => {
    const { play, simulator } = await probe({ operator: "none", motion: "turn", saved: QUIET });
    expect(await counts(play(FULL_RANGE, 30_000))).toEqual([]);
    simulator.setPose({});
    expect(await counts(play(1500))).toEqual([1]);
  });

  it("comes once an operator takes over, and not after the hands are off", async () => {
    const { play, simulator } = await probe({ operator: "none", motion: "turn", saved: QUIET });
    await play(FULL_RANGE);
    simulator.setOperator("careful", 100);
    expect(await counts(play(2600))).toEqual([1, 2]);
    simulator.setOperator("none");
    expect(await counts(play(30_000))).toEqual([3]);
  });

  it("is reached by turning further where the field is weak", async () => {
    const level = () =>
      Array.from({ length: 12 }, (_, i) => ({ heading: 30 * i, pitch: 0, roll: 0 }));
    const score = await calibrate(
      { field: { strength: 55, dip: 82 }, pattern: level },
      { method: "2d" },
    );
    expect(score.seconds).toBeGreaterThan(30);
  });
});

describe("coefficients", () => {
  it("go into the selected set, and last only if saved", async () => {
    const { play, read, simulator } = await probe({ ...IRON, saved: { magCoeffSet: 3 } });
    const status = async () => (await read("calStatus")).calStatus;
    await play(FULL_RANGE, 40_000);
    expect(await status()).toBe(true);
    simulator.powerCycle();
    await play(200);
    expect(await status()).toBe(false);
    await play(FULL_RANGE, 40_000, SAVE, set("magCoeffSet", 0));
    expect(await status()).toBe(false);
    await play(set("magCoeffSet", 3), { frame: "kFactoryMagCoeff" });
    expect(await status()).toBe(false);
    simulator.powerCycle();
    await play(200);
    expect([await status(), Object.keys(simulator.memory.magSets)]).toEqual([true, ["3"]]);
  });

  it("are kept by an abort", async () => {
    const { play, simulator } = await probe(IRON);
    await play(FULL_RANGE, 40_000, SAVE);
    const before = simulator.memory;
    await play(FULL_RANGE, 22_000, { frame: "kStopCal" }, 5000, SAVE);
    expect(simulator.memory).toEqual(before);
  });

  it("level a drifted accelerometer until the factory's come back", async () => {
    const { play, read } = await probe({ accelBias: 0.05, accelScale: 0.02 });
    const tilt = async () => Math.hypot(...Object.values(await read("pitch", "roll")));
    await play(set("userCalNumPoints", 18), { frame: "kStartCal", method: "accel" }, 60_000);
    expect(await tilt()).toBeLessThan(0.1);
    await play({ frame: "kFactoryAccelCoeff" });
    expect(await tilt()).toBeGreaterThan(1);
  });
});

it("stays in a calibration that its last owner left", async () => {
  const { play, simulator } = await probe({ start: "calibrating", pose: { heading: 40 } });
  await play(120_000);
  expect(simulator.status.calibrating).toBe(true);
  expect(simulator.attitude).toEqual({ heading: 40, pitch: 0, roll: 0 });
});

it("repeats the last method for a short kStartCal", async () => {
  const { play } = await probe({ saved: QUIET });
  await play({ frame: "kStartCal", method: "accel" }, { frame: "kStopCal" });
  const { messages } = await play(raw(10, "0a"), 40_000);
  expect(messages.at(-1)).toMatchObject({ frame: "kCalScore", magCalScore: "not applicable" });
});
