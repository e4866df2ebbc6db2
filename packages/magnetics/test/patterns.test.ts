import { CALIBRATION_METHODS } from "@tcm-compass/core";
import { fitCalibration, posePattern } from "@tcm-compass/magnetics";
import { expect, test } from "vitest";
import { makeHost } from "./hosts.js";

const column = (method, key, options) =>
  posePattern(method, options).poses.map((pose) => pose[key]);

test("full-range is PNI's table", () => {
  expect(column("full-range", "heading")).toEqual([
    0, 90, 180, 270, 30, 120, 210, 300, 60, 150, 240, 330,
  ]);
  expect(column("full-range", "pitch")).toEqual([0, 0, 0, 0, 55, 55, 55, 55, -55, -55, -55, -55]);
  expect(column("full-range", "roll")).toEqual(Array(6).fill([35, -35]).flat());
});

test("2D is PNI's table", () => {
  expect(column("2d", "heading")).toEqual([0, 30, 60, 90, 120, 150, 180, 210, 240, 270, 300, 330]);
  for (const key of ["pitch", "roll"]) {
    expect(column("2d", key, { tilt: 2 })).toEqual(Array(3).fill([0, -2, 0, 2]).flat());
  }
});

test("limited tilt is PNI's table", () => {
  expect(column("limited-tilt", "heading")).toEqual([
    0, 90, 180, 270, 45, 135, 225, 315, 45, 135, 225, 315,
  ]);
  expect(column("limited-tilt", "roll", { tilt: 9 })).toEqual([
    0, 0, 0, 0, 9, 9, 9, 9, -9, -9, -9, -9,
  ]);
});

test("only the three published tables are credited to PNI", () => {
  const credited = Object.keys(CALIBRATION_METHODS).filter(
    (name) => posePattern(name).source === "pni",
  );
  expect(credited).toEqual(["full-range", "2d", "limited-tilt"]);
  expect(posePattern("full-range", { points: 18 }).source).toBe("stand-in");
});

test.each(Object.entries(CALIBRATION_METHODS))("%s is sound at every count", (method, spec) => {
  const host = makeHost(3, { dip: 55 });
  const mag = fitCalibration("full-range", host.walk(posePattern("full-range").poses)).mag
    .correction;
  for (let points = spec.minPoints; points <= 32; points++) {
    const { poses } = posePattern(method, { points });
    expect(poses).toHaveLength(points);
    expect(
      fitCalibration(method, host.walk(poses, 0), { mag }).problems,
      `${points} points`,
    ).toEqual([]);
  }
});

test("refuses a method, count or tilt that does not fit", () => {
  expect(() => posePattern("toString")).toThrow(/one of full-range/);
  expect(() => posePattern("full-range", { points: 9 })).toThrow(/10 to 32 points/);
  expect(() => posePattern("2d", { tilt: 6 })).toThrow(/0 to 5°/);
});
