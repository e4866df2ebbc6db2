import type { Compass } from "@tcm-compass/core";
import { examine, type DoctorReport } from "@tcm-compass/doctor";
import { Simulator, type SimulatorOptions } from "@tcm-compass/simulator";
import { describe, expect, test } from "vitest";
import { onModule } from "./module.js";

type Prepare = (simulator: Simulator, compass: Compass) => unknown;

async function report(options: SimulatorOptions, prepare?: Prepare) {
  const { result } = await onModule(options, async (compass, simulator) => {
    await prepare?.(simulator, compass);
    return examine(compass);
  });
  return result;
}

/** The level of each finding that is not ok, the missing calibration apart. */
function concerns({ findings }: DoctorReport) {
  const notable = findings.filter(({ id, level }) => level !== "ok" && id !== "calibration");
  return Object.fromEntries(notable.map(({ id, level }) => [id, level]));
}

test("a calibrated module at rest is well, and its figures are those of its surroundings", async () => {
  const options = { field: { strength: 50, dip: 60 }, hardIron: 15, temperature: 12 };
  const found = await report(options, async (simulator, compass) => {
    await compass.calibrate().result;
    simulator.setPose({ heading: 200, pitch: 0, roll: 20 });
    await new Promise<void>((resolve) => compass.clock.setTimeout(resolve, 2000));
  });
  expect(found.findings.filter(({ level, advice }) => level !== "ok" || advice)).toEqual([]);
  expect(found.level).toBe("ok");
  const { sampleRate, sensors } = found.measurements;
  expect(sampleRate).toBeCloseTo(30, 0);
  expect(sensors!.field.mean).toBeCloseTo(50, 0);
  expect(sensors!.horizontalField.mean).toBeCloseTo(25, 0);
  expect(sensors!.gravity.mean).toBeCloseTo(1, 2);
  expect(sensors!.tilt.mean).toBeCloseTo(20, 0);
  expect(sensors!.temperature.mean).toBe(12);
});

test("a module without a calibration gets a warning that says what to do", async () => {
  const { findings, level } = await report({ saved: { magCoeffSet: 3 } });
  expect(findings.find(({ id }) => id === "calibration")).toMatchObject({
    level: "warning",
    summary: expect.stringContaining("set 3"),
    advice: expect.stringContaining("Calibrate"),
  });
  expect(level).toBe("warning");
});

describe("finds exactly what is wrong with", () => {
  const trueNorth = { trueNorth: true, declination: 13 };
  // prettier-ignore
  const cases: [string, SimulatorOptions, Record<string, string>][] = [
    ["a module from the factory", {}, {}],
    ["a module that was left streaming", { start: "streaming" }, { acquisitionMode: "note" }],
    ["the other acquisition flag", { quirks: { pollFlag: 0 } }, {}],
    ["gravity of the other sign", { quirks: { invertedGravity: true } }, {}],
    ["true north with a declination", { saved: trueNorth }, {}],
    ["true north without one", { saved: { trueNorth: true } }, { trueNorth: "warning" }],
    ["an unused declination", { saved: { declination: 13 } }, { trueNorth: "note" }],
    ["mils", { saved: { milOutput: true } }, { milOutput: "note" }],
    ["mils with true north", { saved: { milOutput: true, ...trueNorth } }, { milOutput: "warning" }],
    ["little-endian mode", { saved: { bigEndian: false }, quirks: { reversedIds: true } }, { bigEndian: "note" }],
    ["a baud rate in waiting", { unsaved: { baudRate: 9600 } }, { baudRate: "warning" }],
    ["a slow line", { saved: { baudRate: 1200 } }, { sampleRate: "note" }],
    ["the slowest line", { saved: { baudRate: 300 } }, { sampleRate: "note" }],
    ["a flushed filter", { saved: { flushFilter: true } }, { sampleRate: "note" }],
    ["an hour's acquire delay", { saved: { acquireDelay: 3600 }, quirks: { delaysPolledSamples: true } }, { acquireDelay: "note" }],
    ["custom taps", { saved: { firTaps: [0.25, 0.25, 0.25, 0.25] } }, { firTaps: "note" }],
    ["a TCM MB", { quirks: { type: "TCMB" } }, {}],
    ["an unknown type", { model: "targetpoint3", silentSettings: ["milOutput"] }, { module: "note" }],
    ["a field that the Earth cannot have", { field: { strength: 90 } }, { field: "problem" }],
    ["a field beyond the sensor", { hardIron: [150, 0, 0] }, { field: "problem" }],
    ["a place near the pole", { field: { strength: 57, dip: 87 } }, { field: "warning" }],
    ["a board upside down", { mounting: "z-down-0" }, { tilt: "warning" }],
    ["a board on edge, and set so", { saved: { mountingRef: "x-up-90" } }, {}],
  ];
  test.for(cases)("%s", async ([, options, expected]) => {
    const { result, simulator } = await onModule(options, (compass) => examine(compass));
    expect(concerns(result)).toEqual(expected);
    expect(result.findings.filter(({ level, advice }) => level !== "ok" && !advice)).toEqual([]);
    expect(simulator.saveCount).toBe(0);
    expect(simulator.settings).toEqual(new Simulator(options).settings);
  });
});

test("an accelerometer that has drifted", async () => {
  const { findings } = await report({ accelBias: 0.3 });
  expect(findings.find(({ id }) => id === "gravity")!.advice).toContain("accelerometer");
});

test("a current that is switched on during the check", async () => {
  const found = await report({}, (simulator, { clock }) =>
    clock.setTimeout(() => simulator.addMagnet([0, 0, 10]), 3000),
  );
  expect(concerns(found)).toEqual({ field: "warning" });
});

test("a noisy line", async () => {
  const { findings } = await report({}, (simulator) => simulator.setFaults({ flippedBits: 0.03 }));
  const link = findings.find(({ id }) => id === "link")!;
  expect(link.summary).toMatch(/\d+ timeout/);
  expect(link.advice).toContain("connectors");
});

test("a module that dies during the check is reported, not thrown", async () => {
  const found = await report({}, (simulator, { clock }) =>
    clock.setTimeout(() => simulator.powerOff(), 1500),
  );
  expect(found.level).toBe("problem");
  expect(found.findings.find(({ id }) => id === "link")!.advice).toContain("power");
  expect(found.measurements.sensors).toBeUndefined();
});

test("an abort gives no half report", async () => {
  const controller = new AbortController();
  const stopped = onModule({}, (compass) => {
    compass.clock.setTimeout(() => controller.abort(), 3500);
    return examine(compass, { signal: controller.signal });
  });
  await expect(stopped).rejects.toMatchObject({ code: "ABORTED" });
});
