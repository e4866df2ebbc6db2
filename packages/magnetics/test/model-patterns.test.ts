import { MODELS } from "@tcm-compass/core";
import { posePattern, turnBetween } from "@tcm-compass/magnetics";
import { expect, test } from "vitest";

test("a TRAX2 takes six headings 60° apart at 30° up or more, six down, and no roll", () => {
  const { poses, source } = posePattern("full-range", { model: "trax2" });
  expect(source).toBe("pni");
  expect(poses.map(({ roll }) => roll)).toEqual(Array(12).fill(0));
  for (const sign of [1, -1]) {
    const circle = poses.filter(({ pitch }) => sign * pitch >= 30 && sign * pitch < 45);
    const steps = circle.slice(1).map((pose, i) => turnBetween(circle[i].heading, pose.heading));
    expect(steps).toEqual([60, 60, 60, 60, 60]);
  }
});

test.each([
  ["trax2", "full-range", 10, 18],
  ["trax2", "hard-iron", 4, 18],
  ["trax", "accel", 12, 18],
  ["prime", "full-range", 12, 32],
  ["tcm5", "full-range", 12, 50],
])("a %s takes for %s %i to %i points", (model, method, min, max) => {
  for (let points = min; points <= max; points++) {
    expect(posePattern(method, { model, points }).poses).toHaveLength(points);
  }
  for (const points of [min - 1, max + 1]) {
    expect(() => posePattern(method, { model, points })).toThrow(`${min} to ${max} points`);
  }
});

test.each([
  ["prime", "2d"],
  ["tcm5", "accel"],
])("a %s has no %s method", (model, method) => {
  const error = { code: "UNSUPPORTED", message: expect.stringContaining(MODELS[model].label) };
  expect(() => posePattern(method, { model })).toThrow(expect.objectContaining(error));
});
