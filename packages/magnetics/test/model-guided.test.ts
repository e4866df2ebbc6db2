import { connect, MODELS } from "@tcm-compass/core";
import { guideCalibration, listCoefficientSets, posePattern } from "@tcm-compass/magnetics";
import { Simulator, VirtualClock } from "@tcm-compass/simulator";
import { expect, test } from "vitest";

function withModule(options, task) {
  const clock = new VirtualClock();
  const simulator = new Simulator({ clock, hardIron: 10, ...options });
  return clock.run(async () => {
    const compass = await connect(simulator.transport());
    await task(compass, simulator).finally(() => compass.close());
  });
}

function guide(compass, method = "full-range", options = {}) {
  return guideCalibration(compass, posePattern(method, { model: compass.info.model }), options);
}

test.each([
  ["seatrax", "full-range", "passed"],
  ["trax", "full-range", "passed"],
  ["trax2", "full-range", "passed"],
  ["trax2", "mag-accel", "passed"],
  ["targetpoint-tcm", "2d", "passed"],
  ["targetpoint3", "full-range", "passed"],
  ["prime", "full-range", "passed"],
  ["prime", "accel", "passed"],
  ["prime", "mag-accel", "passed"],
  ["tcm3", "full-range", "unjudged"],
  ["tcm5", "full-range", "unjudged"],
])("a %s's %s run is %s, and a save stores none of its loans", (model, method, outcome) =>
  withModule({ model }, async (compass, simulator) => {
    const before = simulator.settings;
    const { verdict, recovery } = await guide(compass, method).result;
    expect([compass.info.model, verdict.outcome, recovery]).toEqual([model, outcome, undefined]);
    expect(verdict.advice).toHaveLength(outcome === "passed" ? 0 : 1);
    await compass.save();
    expect(simulator.memory.settings).toEqual(before);
  }),
);

test.each([
  ["clumped", /bunched/],
  ["flat", /not tilted enough/],
  ["disturbed", /disturbed/],
])("a Prime's %s run fails, and is in use all the same", (operator, advice) =>
  withModule({ model: "prime", operator }, async (compass) => {
    const { verdict, recovery, sets } = await guide(compass).result;
    expect([verdict.outcome, sets]).toEqual(["failed", {}]);
    expect(verdict.advice.join()).toMatch(advice);
    expect(recovery).toMatch(/do not steer by it/);
  }),
);

test("without live attitude the coach names each pose", () =>
  withModule({ model: "prime", quirks: { quietCalibration: true } }, async (compass) => {
    const said = [];
    const onGuidance = ({ instruction }) => said.push(instruction);
    const { verdict } = await guide(compass, "full-range", { onGuidance }).result;
    expect(verdict.outcome).toBe("passed");
    expect(said.filter((text) => text.startsWith("Move to: ")).length).toBeGreaterThanOrEqual(12);
  }));

test.each([
  [{ model: "prime" }],
  [{ model: "prime", quirks: { unsignedAbort: true } }],
  [{ quirks: { type: "ABCD" } }],
])("a stop leaves the old coefficients of %j", (options) =>
  withModule(options, async (compass) => {
    const onGuidance = ({ taken }) => taken === 3 && run.abort();
    const run = guide(compass, "full-range", { onGuidance });
    const recovery = expect.stringMatching(/should have kept/);
    expect(await run.result).toMatchObject({
      verdict: { outcome: "aborted" },
      scored: false,
      recovery,
    });
  }),
);

test("an unknown type keeps its six numbers, unjudged", () =>
  withModule({ model: "targetpoint3", silentSettings: ["milOutput"] }, async (compass) => {
    const { verdict, score, rawScore } = await guide(compass).result;
    expect([verdict.outcome, score, rawScore.length]).toEqual(["unjudged", undefined, 6]);
  }));

test("what a Prime lacks is refused before the lead-in", () =>
  withModule({ model: "prime" }, async (compass) => {
    const refusal = { code: "UNSUPPORTED", message: expect.stringContaining(MODELS.prime.label) };
    const onGuidance = () => expect.unreachable();
    const runs = [
      guideCalibration(compass, posePattern("2d"), { leadIn: true, onGuidance }).result,
      guide(compass, "full-range", { magCoeffSet: 1, leadIn: true, onGuidance }).result,
      listCoefficientSets(compass),
    ];
    await Promise.all(runs.map((run) => expect(run).rejects.toMatchObject(refusal)));
  }));

test("a TRAX2 lists eight sets of each kind, with a copy among them", () =>
  withModule({ model: "trax2" }, async (compass) => {
    await guide(compass, "full-range", { magCoeffSet: 2 }).result;
    await compass.copyCoefficients("mag", 2, 6);
    const { mag, accel } = await listCoefficientSets(compass);
    expect(mag.filter(({ calibrated }) => calibrated).map(({ set }) => set)).toEqual([2, 6]);
    expect(accel).toHaveLength(8);
  }));

test.each(["tcm-xb", "prime"])(
  "a %s whose taps are garbled is led in, and saved with them",
  (model) =>
    withModule({ model, garbledTaps: true }, async (compass, simulator) => {
      const { taps } = simulator.snapshot("saved");
      compass.clock.setTimeout(() => simulator.setPose({ roll: 35 }), 10_000);
      const byEye = new Set();
      const onGuidance = (guidance) => byEye.add(guidance.byEye);
      const { verdict } = await guide(compass, "full-range", { leadIn: true, onGuidance }).result;
      expect([verdict.outcome, [...byEye][0]]).toEqual(["passed", false]);
      await compass.save();
      expect(simulator.snapshot("saved")).toMatchObject({ taps, settings: { bigEndian: false } });
    }),
);

test("firmware that is silent about its accelerometer sets is calibrated all the same", () =>
  withModule({ silentSettings: ["accelCoeffSet"] }, async (compass) => {
    const { verdict, sets } = await guide(compass).result;
    expect([verdict.outcome, sets]).toEqual(["passed", { magCoeffSet: 0 }]);
  }));
