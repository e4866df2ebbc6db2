import { readScore } from "@tcm-compass/core";
import { calibrationWarning, moduleTypeWarning } from "@tcm-compass/magnetics";
import { expect, test } from "vitest";
import { judgeCalibration } from "../src/guide/verdict.js";

/** The verdict on a kCalScore that holds these numbers. */
function judge(model, values, method = "full-range") {
  return judgeCalibration(
    { method, count: 12, ...readScore(model, values.map(Math.fround)) },
    model,
  );
}

test.each([
  ["full-range", [0.1, 85, 85, 50, 0, 0], "passed", /^$/],
  // A TCM XB would pass with these.
  ["full-range", [0.9, 90, 90, 60, 0, 0], "failed", /disturbed/],
  ["full-range", [0.05, 84, 90, 60, 0, 0], "failed", /^The points were bunched[^|]*$/],
  ["full-range", [0.05, 90, 84, 60, 0, 0], "failed", /bunched/],
  ["full-range", [0.5, 90, 90, 49, 0, 0], "failed", /^The host was not tilted[^|]*$/],
  ["full-range", [NaN, 90, 90, 60, 0, 0], "failed", /disturbed/],
  ["accel", [0, 0, 0, 0, 9595.9, 2], "passed", /^$/],
  ["accel", [0, 0, 0, 0, 9595.89, 1], "failed", /upside down/],
  ["accel", [0, 0, 0, 0, 9499.99, 1], "failed", /upside down/],
  ["mag-accel", [0.05, 90, 90, 60, 9999.99, 2.1], "failed", /upside down/],
  ["full-range", [-1, -1, -1, -1, -101.01, -1], "aborted", /^$/],
])("a Prime's %s with %j has %s", (method, values, outcome, advice) => {
  const verdict = judge("prime", values, method);
  expect([verdict.outcome, verdict.scores]).toEqual([outcome, []]);
  expect(verdict.advice.join("|")).toMatch(advice);
});

test("a TCM5's scores are named but not judged", () => {
  const { outcome, coverageScores } = judge("tcm5", [0.05, 90, 90, 60, 48, 0]);
  expect(outcome).toBe("unjudged");
  expect(coverageScores.at(-1)).toEqual({
    name: "fieldStrength",
    label: "Field strength",
    value: 48,
    unit: "µT",
  });
  expect(coverageScores.filter((row) => "good" in row)).toEqual([]);
});

test("an unknown model's numbers are not read as scores", () => {
  expect(judge("unknown", [0.4, 0, 99.99, 0, 0, 50])).toMatchObject({
    outcome: "unjudged",
    scores: [],
  });
});

test("only a model that cannot be judged gets a warning", () => {
  for (const type of ["TCM6", "PRME", "TRX2"]) expect(moduleTypeWarning(type)).toBeUndefined();
  expect(moduleTypeWarning("TCM5")).toMatch(/No limits .* TCM5/);
  expect(moduleTypeWarning("ABCD")).toMatch(/not known/);
  expect(calibrationWarning("targetpoint3")).toBeUndefined();
});
