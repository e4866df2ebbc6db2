import { CALIBRATION_METHODS, connect } from "@tcm-compass/core";
import { guideCalibration, listCoefficientSets, posePattern } from "@tcm-compass/magnetics";
import { Simulator, VirtualClock } from "@tcm-compass/simulator";
import { expect, test } from "vitest";

const FULL_RANGE = posePattern("full-range");

function withModule(options, task) {
  const clock = new VirtualClock();
  const simulator = new Simulator({ clock, hardIron: 10, ...options });
  return clock.run(async () => {
    const compass = await connect(simulator.transport());
    await task(compass, simulator).finally(() => compass.close());
  });
}

test.each(Object.keys(CALIBRATION_METHODS))("%s passes, and nothing is saved", (method) =>
  withModule({ saved: { firTaps: 8 } }, async (compass, simulator) => {
    const before = simulator.settings;
    const pattern = posePattern(method);
    const counts = new Set();
    const onGuidance = ({ taken }) => counts.add(taken);
    const { verdict, recovery } = await guideCalibration(compass, pattern, { onGuidance }).result;
    expect([verdict.outcome, recovery]).toEqual(["passed", undefined]);
    expect(counts.size).toBe(pattern.poses.length + 1);
    expect([simulator.settings, simulator.saveCount]).toEqual([before, 0]);
  }),
);

test("a pass leaves the chosen set selected, and the listing finds it", () =>
  withModule({ saved: { accelCoeffSet: 1 } }, async (compass, simulator) => {
    await guideCalibration(compass, FULL_RANGE, { magCoeffSet: 5 }).result;
    const before = simulator.settings;
    const { mag, accel } = await listCoefficientSets(compass);
    expect(mag.filter(({ calibrated }) => calibrated)).toEqual([
      { set: 5, selected: true, calibrated: true },
    ]);
    expect(mag).toHaveLength(8);
    expect(accel.map(({ calibrated }) => calibrated)).toEqual([null, null, null]);
    expect(simulator.settings).toEqual(before);
  }));

test.each([
  ["clumped", /bunched/],
  ["flat", /Tilt further/],
  ["disturbed", /disturbed/],
])("a %s run fails, and the earlier set is selected again", (operator, advice) =>
  withModule({ operator, saved: { magCoeffSet: 2 } }, async (compass, simulator) => {
    const { verdict, recovery } = await guideCalibration(compass, FULL_RANGE, { magCoeffSet: 5 })
      .result;
    expect(verdict.outcome).toBe("failed");
    expect(verdict.advice.join()).toMatch(advice);
    expect(recovery).toMatch(/earlier set is selected again.*off and on/);
    expect(simulator.settings.magCoeffSet).toBe(2);
  }),
);

test.each([
  [3, /should have kept/],
  [11, /do not steer/],
])("stopping after %d points", (points, recovery) =>
  withModule({ quirks: { afterStopCal: "score" } }, async (compass, simulator) => {
    const onGuidance = ({ taken }) => taken === points && run.abort();
    const run = guideCalibration(compass, FULL_RANGE, { onGuidance });
    expect(await run.result).toMatchObject({
      verdict: { outcome: "aborted" },
      recovery: expect.stringMatching(recovery),
    });
    expect(simulator.saveCount).toBe(0);
  }),
);

test("the lead-in starts the module only once the first pose is held", () =>
  withModule({}, async (compass, simulator) => {
    let rollAtStart;
    compass.clock.setTimeout(() => simulator.setPose({ roll: 33 }), 20_000);
    const onStart = () => (rollAtStart = simulator.attitude.roll);
    const { verdict } = await guideCalibration(compass, FULL_RANGE, { leadIn: true, onStart })
      .result;
    expect([rollAtStart, verdict.outcome]).toEqual([33, "passed"]);
  }));

test("stopping in the lead-in changes nothing", () =>
  withModule({}, async (compass) => {
    const run = guideCalibration(compass, FULL_RANGE, {
      leadIn: true,
      onGuidance: () => run.abort(),
    });
    expect(await run.result).toMatchObject({ aborted: true, recovery: "Nothing was changed." });
  }));

test("a field unlike the Earth's means turning by eye from the start", () =>
  withModule({ hardIron: [40, 0, 30] }, async (compass) => {
    const byEye = new Set();
    await guideCalibration(compass, FULL_RANGE, { onGuidance: (now) => byEye.add(now.byEye) })
      .result;
    expect([...byEye]).toEqual([true]);
  }));

test.each([0, 1])(
  "lists both sensors' sets if the flag covers both (accelerometer set %d)",
  async (accelCoeffSet) => {
    let settings = { magCoeffSet: 0, accelCoeffSet };
    const compass = {
      info: { model: "tcm-xb" },
      settings: async () => settings,
      read: async () => ({
        calStatus: [0, 4].includes(settings.magCoeffSet) || settings.accelCoeffSet === 1,
      }),
      async withSettings(changes, task) {
        const before = settings;
        settings = { ...settings, ...changes };
        return task().finally(() => (settings = before));
      },
    };
    const { mag, accel, notes } = await listCoefficientSets(compass);
    expect(mag.filter(({ calibrated }) => calibrated).map(({ set }) => set)).toEqual([0, 4]);
    expect(accel.map(({ calibrated }) => calibrated)).toEqual([false, true, false]);
    expect(notes).toEqual([]);
  },
);
