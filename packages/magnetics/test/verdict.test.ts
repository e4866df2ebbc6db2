import { expect, test } from "vitest";
import { judgeCalibration } from "../src/guide/verdict.js";

const NA = "not applicable";
const CLEAN = { magCalScore: 0.4, accelCalScore: NA, distError: 0, tiltError: 0, tiltRange: 50 };
const judge = (method, score, model = "tcm-xb") =>
  judgeCalibration({ method, count: 12, aborted: false, score: { ...CLEAN, ...score } }, model);

test.each([
  ["full-range", { magCalScore: 1 }, "passed"],
  ["full-range", { magCalScore: 1.01 }, "failed"],
  ["2d", { magCalScore: 2, tiltRange: 2 }, "passed"],
  ["limited-tilt", { magCalScore: 2.01 }, "failed"],
  ["hard-iron", { magCalScore: 1.5 }, "passed"],
  [
    "accel",
    { magCalScore: NA, accelCalScore: 1, distError: NA, tiltError: NA, tiltRange: NA },
    "passed",
  ],
  ["mag-accel", { accelCalScore: 1.01 }, "failed"],
  ["mag-accel", { accelCalScore: NA }, "failed"],
  ["full-range", { magCalScore: NaN }, "failed"],
  ["full-range", { magCalScore: -1 }, "failed"],
  ["full-range", { magCalScore: "aborted" }, "aborted"],
])("%s with %j has %s", (method, score, outcome) => {
  expect(judge(method, score).outcome).toBe(outcome);
});

test.each([
  [{ magCalScore: 5 }, /disturbed by something that does not move with the host/],
  [{ magCalScore: 5, distError: 2 }, /^The points were bunched[^|]*$/],
  [{ magCalScore: 5, tiltError: 1, tiltRange: 20 }, /reached 20°.*limited-tilt[^|]*$/],
  [{ magCalScore: 5, tiltError: 1, tiltRange: 2 }, /use the 2d method/],
])("explains %j", (score, advice) => {
  expect(judge("full-range", score).advice.join("|")).toMatch(advice);
});

test("the other scores qualify a pass but do not decide", () => {
  expect(judge("full-range", { tiltRange: 40 })).toMatchObject({
    outcome: "passed",
    summary: expect.stringContaining("could have been better"),
  });
  expect(judge("2d", { tiltRange: 0.2 }).advice.join()).toMatch(/only while the host is level/);
});

test("the tilt range that is wanted is the model's", () => {
  expect(judge("full-range", { tiltRange: 32 }, "trax2").summary).toBe("The calibration passed.");
  expect(judge("full-range", { tiltRange: 28 }, "trax2").summary).toMatch(/could have been better/);
});
