import { FieldAnalyzer, fitEllipse, matrix, vector } from "@tcm-compass/magnetics";
import { describe, expect, test } from "vitest";
import { makeHost, seeded } from "./hosts.js";

const OFFSET = [12, -7, 20];
const near = (values, digits) => values.map((value) => expect.closeTo(value, digits));

function host({ hardIron = [0, 0, 0], softIron = matrix.IDENTITY, ...options } = {}) {
  const made = Object.assign(makeHost(1, { dip: 60, ...options }), { hardIron, softIron });
  const { within } = made.random;
  /** Field points within these degrees of north and of level. */
  return (count, turn, tilt) =>
    Array.from(
      { length: count },
      () => made.measure({ heading: within(turn), pitch: within(tilt), roll: within(tilt) }).field,
    );
}

function analyze(...logs) {
  const analyzer = new FieldAnalyzer();
  for (const point of logs.flat()) analyzer.add(point);
  return analyzer.analyze();
}

test("finds planted hard and soft iron", () => {
  const softIron = [
    [1.05, 0, 0],
    [0, 1 / 1.05, 0],
    [0, 0, 1],
  ];
  expect(analyze(host({ hardIron: OFFSET, softIron })(300, 180, 90))).toMatchObject({
    verdict: "recalibrate",
    shape: "sphere",
    samples: 300,
    hardIron: near(OFFSET, 1),
    softIronPercent: expect.closeTo(5, 1),
    strength: expect.closeTo(50, 1),
  });
});

test("a calibrated host needs nothing", () => {
  expect(analyze(host()(300, 180, 90))).toMatchObject({ verdict: "good", advice: [] });
});

test("an unsteady field is not blamed on the calibration", () => {
  expect(analyze(host({ noise: 60 })(600, 180, 90)).verdict).toBe("disturbed");
});

describe("level-only data cannot fix the vertical axis", () => {
  test.each([
    [0, 0],
    [0, 30],
    [6, 1],
  ])("rocking by %d°, with %d times the noise", (tilt, noise) => {
    const analysis = analyze(host({ hardIron: OFFSET, noise })(200, 180, tilt));
    expect(analysis).toMatchObject({ shape: "circle", hardIron: [...near([12, -7], 0), null] });
    expect(analysis.advice[0]).toMatch(/cannot fix the vertical axis \(Z\)/);
  });

  test("which is X for a board on edge", () => {
    const { hardIron } = analyze(host({ hardIron: OFFSET, mounting: "x-up-0" })(200, 180, 0));
    expect(hardIron).toEqual([null, ...near([-7, 20], 1)]);
  });

  test("and a good result is only for level use", () => {
    expect(analyze(host()(200, 180, 3)).summary).toMatch(/no need to recalibrate for level use/);
  });
});

test.each([
  ["no points", []],
  ["five points", host()(5, 180, 90)],
  ["a stuck sensor", Array(100).fill([1, 2, 3])],
  ["zeros", Array(100).fill([0, 0, 0])],
  ["a host at rest", host()(150, 0, 0)],
  ["a rocking host", host()(150, 5, 5)],
  ["a quarter turn", host({ hardIron: OFFSET })(150, 45, 0)],
  ["a straight line", Array.from({ length: 50 }, (_, i) => [i, 2 * i, 5])],
])("gives no figure for %s", (_, points) => {
  expect(analyze(points)).toMatchObject({ verdict: "unknown", hardIron: [null, null, null] });
});

test("a long wait and some spikes do not drown one short tumble", () => {
  const log = host({ hardIron: OFFSET });
  const spikes = log(10, 180, 90).map((point) => vector.scale(point, 1.6));
  const analysis = analyze(log(20_000, 0, 0), log(200, 180, 90), spikes, [
    [9999, 0, 0],
    [NaN, 0, 0],
  ]);
  expect(analysis).toMatchObject({ samples: 20_211, hardIron: near(OFFSET, 1) });
  expect(analysis.advice.join()).toMatch(/left out of the fit/);
});

test("says when the unit cannot be µT", () => {
  const counts = host({ hardIron: OFFSET })(200, 180, 90).map((point) => vector.scale(point, 1000));
  const analysis = analyze(counts);
  expect(analysis.hardIron).toEqual(near([12_000, -7000, 20_000], -2));
  expect(analysis.advice.join()).toMatch(/another unit/);
});

describe("fitEllipse", () => {
  const arc = (degrees, angle) =>
    Array.from({ length: 90 }, (_, i) => {
      const [t, a] = [(degrees * i) / 90, angle].map((value) => (value * Math.PI) / 180);
      const [x, y] = [24 * Math.cos(t), 18 * Math.sin(t)];
      return [5 + x * Math.cos(a) - y * Math.sin(a), -9 + x * Math.sin(a) + y * Math.cos(a)];
    });

  test.each([30, 90, 160])("recovers one at %d°", (angle) => {
    expect(fitEllipse(arc(360, angle))).toMatchObject({
      centre: near([5, -9], 1),
      semiAxes: near([24, 18], 1),
      angle: expect.closeTo(angle, 1),
    });
  });

  test("gives none for a short arc, a line or a blob", () => {
    const { normal } = seeded(1);
    const blob = Array.from({ length: 100 }, () => [normal(1), normal(1)]);
    const line = blob.map(([x, y]) => [20 * x, y / 50]);
    expect([arc(60, 0), line, blob, []].map(fitEllipse)).toEqual(Array(4).fill(undefined));
  });
});
