import { CALIBRATION_METHODS, MOUNTINGS } from "@tcm-compass/core";
import { fitCalibration, posePattern, vector } from "@tcm-compass/magnetics";
import { describe, expect, test } from "vitest";
import { trials } from "../../../test/trials.js";
import { headingError, makeHost, percentile, three } from "./hosts.js";

const SEEDS = Array.from({ length: trials(20, 100) }, (_, seed) => seed);
const poses = (method, options) => posePattern(method, options).poses;

describe("the data sheet's accuracy, at the 95th percentile", () => {
  test.each([
    ["full-range", {}, {}, 65, 0.3],
    ["full-range", {}, {}, 80, 0.5],
    ["full-range", {}, { twist: 0.08 }, 65, 0.3],
    ["full-range", { points: 10 }, { dip: -65 }, 65, 0.3],
    ["2d", {}, {}, 5, 2],
    ["2d", { tilt: 2 }, { dip: 65 }, 5, 2],
    ["limited-tilt", { tilt: 10 }, {}, 20, 2],
    ["mag-accel", {}, { drift: 0.02 }, 65, 0.3],
    ["mag-accel", { points: 12 }, { drift: 0.02 }, 65, 0.3],
  ])("%s %j on hosts %j, to %d°", (method, pattern, kind, tilt, limit) => {
    const errors = SEEDS.map((seed) => {
      const host = makeHost(seed, kind);
      const fit = fitCalibration(method, host.walk(poses(method, pattern), tilt < 30 ? 0.4 : 4));
      expect(fit.problems).toEqual([]);
      return headingError(host, fit, tilt);
    });
    expect(percentile(errors, 0.95)).toBeLessThan(limit);
  });

  test("hard-iron restores it from six points after the offset moves", () => {
    const errors = SEEDS.map((seed) => {
      const host = makeHost(seed);
      const mag = fitCalibration("full-range", host.walk(poses("full-range"))).mag.correction;
      host.hardIron = three(() => host.random.within(30));
      const fit = fitCalibration("hard-iron", host.walk(poses("hard-iron")), { mag });
      expect(fit.mag.correction.matrix).toEqual(mag.matrix);
      return headingError(host, fit, 65);
    });
    expect(percentile(errors, 0.95)).toBeLessThan(0.3);
  });
});

test.each(Object.keys(MOUNTINGS))("a 2D calibration works when mounted %s", (mounting) => {
  const host = makeHost(7, { mounting });
  const fit = fitCalibration("2d", host.walk(poses("2d"), 0), { mounting });
  expect(fit.tiltRange).toBeCloseTo(5, 0);
  expect(headingError(host, fit, 5)).toBeLessThan(1);
});

test("recovers the planted offset and dip", () => {
  const host = makeHost(1, { hardIron: [70, -45, 20], dip: 50 });
  const { mag } = fitCalibration("full-range", host.walk(poses("full-range")));
  expect(vector.length(vector.subtract(mag.correction.offset, [70, -45, 20]))).toBeLessThan(0.1);
  expect(mag.dip).toBeCloseTo(50, 0);
});

test("accel recovers the planted bias and gain, and leaves the magnetometer out", () => {
  const host = makeHost(2, { drift: 0.03 });
  const fit = fitCalibration("accel", host.walk(poses("accel")));
  expect(fit).toMatchObject({ problems: [] });
  expect(fit.mag).toBeUndefined();
  for (const i of [0, 1, 2]) {
    expect(fit.accel.correction.offset[i]).toBeCloseTo(host.bias[i], 3);
    expect(fit.accel.correction.matrix[i][i] * host.gain[i]).toBeCloseTo(1, 2);
  }
});

test("the predicted heading error is of the size of the real one", () => {
  const ratios = SEEDS.slice(0, 40).map((seed) => {
    const host = makeHost(seed, { noise: 4 });
    const fit = fitCalibration("limited-tilt", host.walk(poses("limited-tilt", { tilt: 8 }), 1));
    return headingError(host, fit, 16) / fit.mag.headingUncertainty;
  });
  expect(percentile(ratios, 0.5)).toBeGreaterThan(0.5);
  expect(percentile(ratios, 0.5)).toBeLessThan(2);
});

describe.each(SEEDS.slice(0, 8))("poor data on host %d is reported", (seed) => {
  const host = makeHost(seed);
  const problems = (method, change) =>
    fitCalibration(method, host.walk(poses(method).map(change), 0.3)).problems;

  test("clumped", () => {
    expect(problems("full-range", (pose) => ({ ...pose, heading: pose.heading / 6 }))).toContain(
      "clumped",
    );
    expect(problems("2d", (pose) => ({ ...pose, heading: pose.heading / 6 }))).not.toEqual([]);
  });

  test.each(["full-range", "limited-tilt", "hard-iron", "accel"])("flat, for %s", (method) => {
    expect(problems(method, (pose) => ({ ...pose, pitch: 0, roll: 0 }))).toContain("flat");
  });

  test("disturbed", () => {
    const points = host.walk(poses("full-range"));
    for (const i of [2, 5, 9]) points[i].field = vector.add(points[i].field, [3, -3, 3]);
    expect(fitCalibration("full-range", points).problems).toContain("disturbed");
  });
});

test.each(Object.keys(CALIBRATION_METHODS))("%s never trusts a stuck sensor", (method) => {
  for (const value of [0, 20, 1e30]) {
    const stuck = Array(12).fill({ field: [value, 0, value], gravity: [0, 0, Math.sign(value)] });
    expect(fitCalibration(method, stuck).problems).not.toEqual([]);
  }
});

test("refuses too few points, and ones that are not numbers", () => {
  const points = makeHost(1).walk(poses("full-range"));
  expect(() => fitCalibration("full-range", points.slice(3))).toThrow(/at least 10 points, not 9/);
  points[4].field = [1, NaN, 1];
  expect(() => fitCalibration("full-range", points)).toThrow(/Point 5/);
});
