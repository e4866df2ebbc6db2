import { describe, expect, test } from "vitest";
import * as rig from "./rig.js";
import { failure, ON_HOST } from "./rig.js";

const connected = (options = {}) => rig.connected({ operator: "careful", ...options });

const OWN = { firTaps: 4, userCalNumPoints: 20, userCalAutoSampling: false, hprDuringCal: false };

test.each([
  [{ firstCount: 1 }, 1, 12],
  [{ firstCount: 0 }, 0, 12],
  [{ omitsFinalCount: true }, 1, 11],
  [{ answersIdleStopCal: true, deafWhileCalibrating: true, calibrationResetsList: true }, 1, 12],
  [{ scoreTime: 200_000, omitsFinalCount: true }, 1, 11],
])("follows the counts of a module with %j", async (quirks, first, last) => {
  const { compass, run, simulator } = await connected({ quirks, hardIron: 15, saved: OWN });
  const counts = [];
  const result = await run(compass.calibrate({ onPoint: (count) => counts.push(count) }).result);
  expect(counts).toEqual(Array.from({ length: last - first + 1 }, (_, i) => first + i));
  expect(result).toMatchObject({ aborted: false, score: { accelCalScore: "not applicable" } });
  expect(simulator.settings).toMatchObject(OWN);
  expect(simulator.saveCount).toBe(0);
  expect((await run(compass.read(["calStatus"]))).calStatus).toBe(true);
});

test("live attitude is in degrees from a module in mils", async () => {
  const { compass, run, clock } = await connected({ operator: "none", saved: { milOutput: true } });
  const pitches = [];
  const calibration = compass.calibrate({ onAttitude: ({ pitch }) => pitches.push(pitch) });
  clock.setTimeout(calibration.abort, 5000);
  await run(calibration.result);
  expect(pitches.at(-1)).toBeCloseTo(10, 2);
});

test("manual sampling takes points on request, and the chosen set stays selected", async () => {
  const { compass, run, clock, simulator } = await connected({ quirks: { firstCount: 0 } });
  const counts = [];
  const calibration = compass.calibrate({
    manual: true,
    magCoeffSet: 5,
    onPoint: (n) => counts.push(n),
  });
  await clock.advance(20_000);
  expect(counts).toEqual([0]);
  for (let i = 0; i < 20; i++) {
    calibration.takeSample();
    await clock.advance(10_000);
  }
  expect(await run(calibration.result)).toMatchObject({ count: 12, aborted: false });
  expect(simulator.settings.magCoeffSet).toBe(5);

  await run(compass.resetCoefficients("mag", 4));
  expect((await run(compass.read(["calStatus"]))).calStatus).toBe(true);
  await run(compass.resetCoefficients("mag"));
  expect((await run(compass.read(["calStatus"]))).calStatus).toBe(false);
});

describe("ending early", () => {
  test.each(["aborted", "nothing"])(
    "an abort answered with %s puts everything back",
    async (afterStopCal) => {
      const { compass, run, simulator, clock } = await connected({
        quirks: { afterStopCal },
        saved: OWN,
      });
      const before = simulator.settings;
      const controller = new AbortController();
      clock.setTimeout(() => controller.abort(), 6000);
      const result = await run(
        compass.calibrate({ magCoeffSet: 2, signal: controller.signal }).result,
      );
      expect(result.aborted).toBe(true);
      expect(result.score?.magCalScore).toBe(afterStopCal === "aborted" ? "aborted" : undefined);
      expect(simulator.settings).toEqual(before);
    },
  );

  test("closing aborts and puts everything back", async () => {
    const { compass, run, simulator, clock } = await connected({ saved: OWN });
    const { result } = compass.calibrate();
    await clock.advance(6000);
    await run(compass.close());
    expect((await result).aborted).toBe(true);
    expect(simulator.settings).toMatchObject(OWN);
    expect(simulator.status.calibrating).toBe(false);
  });

  test.each([
    ["powerCycle", "TIMEOUT"],
    // A UART cannot tell that its wire is out.
    ["unplug", ON_HOST ? "DISCONNECTED" : "TIMEOUT"],
  ])("%s fails the run with %s", async (fault, code) => {
    const { compass, run, simulator, clock } = await connected();
    clock.setTimeout(() => simulator[fault](), 6000);
    await expect(run(compass.calibrate().result)).rejects.toMatchObject({ code });
  });

  test("a run that no one moves ends by itself", async () => {
    const { compass, run } = await connected({ operator: "none" });
    await expect(run(compass.calibrate().result)).rejects.toMatchObject({ code: "TIMEOUT" });
  });
});

describe.each(["poll", "continuous"])("saving a calibration in %s mode", (acquisitionMode) => {
  test.each(["nothing", "a read", "a reconnection"])(
    "is refused after a restart and %s",
    async (then) => {
      const { compass, run, clock, simulator } = await connected({ saved: { acquisitionMode } });
      await run(compass.calibrate().result);
      simulator.powerCycle(then === "a reconnection" ? 1000 : 0);
      if (then !== "a reconnection") await clock.advance(2000);
      if (then !== "nothing") await run(compass.read());
      await expect(run(compass.save())).rejects.toMatchObject(
        failure("SAVE_FAILED", "lost its new calibration"),
      );
      expect(simulator.saveCount).toBe(0);
      await run(compass.save());
      expect(simulator.saveCount).toBe(1);
    },
  );

  test("goes through after other calls, and outlasts a power cycle", async () => {
    const { compass, run, simulator } = await connected({ saved: { acquisitionMode } });
    await run(compass.calibrate().result);
    await run(Promise.all([compass.read(["magX"]), compass.syncRead(), compass.sleep()]));
    await run(compass.save());
    simulator.powerCycle();
    expect((await run(compass.read(["calStatus"]))).calStatus).toBe(true);
    expect(simulator.memory.settings.acquisitionMode).toBe(acquisitionMode);
  });
});

test("other calls are refused meanwhile, and a stream resumes afterwards", async () => {
  const { compass, run, clock } = await connected();
  const readings = rig.take(compass.readings({ mode: "continuous", rate: 10 }), 40);
  await clock.advance(2000);
  const { result } = compass.calibrate();
  await expect(compass.save()).rejects.toMatchObject({ code: "BUSY" });
  await expect(compass.calibrate().result).rejects.toMatchObject({ code: "BUSY" });
  expect((await run(result)).aborted).toBe(false);
  expect(await run(readings)).toHaveLength(40);
});
