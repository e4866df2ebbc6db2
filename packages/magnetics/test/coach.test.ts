import { CALIBRATION_METHODS } from "@tcm-compass/core";
import * as magnetics from "@tcm-compass/magnetics";
import { expect, test } from "vitest";
import { CalibrationCoach } from "../src/guide/coach.js";
import { headingError, makeHost, percentile } from "./hosts.js";

const { posePattern, turnBetween } = magnetics;

function coachAt(method, options) {
  const coach = new CalibrationCoach(posePattern(method), options);
  let time = 0;
  const hold = (heading, pitch, roll, seconds = 0.1) => {
    for (let i = 0; i < seconds * 10; i++)
      coach.update({ heading, pitch, roll, time: (time += 100) });
    return coach.guidance;
  };
  return { coach, hold };
}

test("gives the move from the live attitude, counting headings from the first point", () => {
  const { coach, hold } = coachAt("full-range");
  expect(coach.guidance.pose).toBe("any heading, rolled right 35°");
  expect(hold(340, 0, 0).instruction).toBe("Roll right 35°");
  expect(hold(340, 2, 33, 2)).toMatchObject({
    phase: "hold",
    still: true,
    instruction: "Hold still",
  });
  expect(coach.pointTaken(0).taken).toBe(0);
  coach.pointTaken(1);
  expect(hold(30, -20, -35)).toMatchObject({
    phase: "move",
    still: false,
    instruction: "Turn right 40°, nose up 20°",
    pose: "90° right of the last pose, rolled left 35°",
    target: { heading: 70, pitch: 0, roll: -35 },
  });
  expect(hold(100, 15, 0).instruction).toBe("Turn left 30°, nose down 15°, roll left 35°");
});

test("reports coverage, and the wait for the score", () => {
  const { coach, hold } = coachAt("hard-iron");
  hold(10, -20, -15);
  coach.pointTaken(1);
  hold(95, 10, 25);
  const { coverage } = coach.pointTaken(2);
  expect(coverage.tiltRange).toBe(20);
  expect(coverage.sectors.flatMap((held, i) => (held ? [i] : []))).toEqual([0, 3]);
  expect(coach.pointTaken(6)).toMatchObject({ phase: "computing", taken: 6 });
});

test("ignores heading and roll when the nose must point straight up", () => {
  const { coach, hold } = coachAt("mag-accel");
  hold(0, 0, -90);
  coach.pointTaken(4);
  expect(hold(123, 88, -170)).toMatchObject({ phase: "hold", pose: "nose straight up" });
});

test("asks for more turn when a held pose brings no point, in manual mode only once asked", () => {
  const { coach, hold } = coachAt("2d", { manual: true });
  hold(0, 0, 0);
  coach.pointTaken(1);
  expect(hold(30, -5, -5, 20).instruction).toBe("Hold still and take the point");
  coach.pointRequested();
  expect(hold(30, -5, -5, 7).phase).toBe("further");
  expect(coach.pointTaken(2).phase).toBe("move");
});

test("a long pause does not make it give up on the heading", () => {
  const { coach, hold } = coachAt("2d");
  hold(0, 0, 0);
  coach.pointTaken(1);
  expect(hold(0, -5, -5, 60)).toMatchObject({ byEye: false, instruction: "Turn right 30°" });
});

/** A person who does just what the coach says, with a module that shows an uncalibrated heading. */
function obey(host, method) {
  const pattern = posePattern(method);
  const coach = new CalibrationCoach(pattern);
  const pose = { heading: host.random.within(180), pitch: 0, roll: 0 };
  const toward = (degrees, most) => Math.max(-most, Math.min(most, degrees));
  const points = [];
  let [turned, rested, extra] = [0, 0, 0];
  for (let time = 0; time < 600_000 && points.length < pattern.poses.length; time += 100) {
    const sample = host.measure(pose);
    const { move, instruction, phase } = coach.update({
      ...magnetics.attitudeFromSample(sample),
      time,
    });
    const byEye = /by eye, face (\d+)° right/i.exec(instruction);
    if (phase === "further" && rested > 30) extra = 20;
    const asked = byEye ? byEye[1] - turned : move.turn;
    const turn = toward(phase === "further" ? extra : asked, 2);
    if (phase === "further") extra -= turn;
    const tilts = [toward(move.pitch, 1), toward(move.roll, 1)];
    turned += turn;
    pose.heading += turn;
    pose.pitch += tilts[0];
    pose.roll = turnBetween(0, pose.roll + tilts[1]);
    rested = turn || tilts.some(Boolean) ? 0 : rested + 1;
    const moved = sample.field.some(
      (value, i) => !(Math.abs(value - points.at(-1)?.field[i]) <= 5),
    );
    if (rested < 12 || !moved) continue;
    coach.pointTaken(points.push(sample));
    turned = rested = extra = 0;
  }
  return { points, byEye: coach.guidance.byEye };
}

test.each(Object.keys(CALIBRATION_METHODS))("obeying it gets through %s", (method) => {
  const runs = Array.from({ length: 16 }, (_, seed) => {
    const host = makeHost(seed, { dip: 60 });
    const mag = { offset: [0, 0, 0], matrix: magnetics.matrix.invert(host.softIron) };
    const { points, byEye } = obey(host, method);
    expect(points).toHaveLength(CALIBRATION_METHODS[method].points);
    const fit = magnetics.fitCalibration(method, points, { mag });
    const tilt = { "2d": 5, "limited-tilt": 40 }[method] ?? 65;
    return { byEye, fit, error: fit.mag ? headingError(host, fit, tilt) : 0 };
  });
  expect(runs.flatMap(({ fit }) => fit.problems)).toEqual([]);
  expect(
    percentile(
      runs.map(({ error }) => error),
      0.9,
    ),
  ).toBeLessThan(method === "2d" ? 2 : 0.3);
  // Some of these hosts have more hard iron than horizontal field, so their heading never goes round.
  expect(runs.some(({ byEye }) => byEye)).toBe(method !== "accel");
});
