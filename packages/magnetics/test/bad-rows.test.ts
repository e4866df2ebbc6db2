import { FieldAnalyzer, fitEllipse, formatField, SiteSurvey, vector } from "@tcm-compass/magnetics";
import { describe, expect, test } from "vitest";
import { FLAWS, SHAPES } from "../scripts/spoilt-logs.js";
import { runTrial } from "../scripts/trials.js";
import { seeded } from "./hosts.js";

const OFFSET = [12, -7, 20];
const NONE = { dropouts: 0, saturated: 0, spikes: 0, disturbed: 0 };
const near = (values, digits = 0) => values.map((value) => expect.closeTo(value, digits));

function noisy(points, noise = 0.05) {
  const { normal } = seeded(points.length);
  return points.map((point) => point.map((value) => value + normal(noise)));
}

/** A spiral over a sphere of 50 µT. */
function sphere(count, noise?) {
  const points = Array.from({ length: count }, (_, i) => {
    const z = 1 - (2 * i + 1) / count;
    const radius = 50 * Math.sqrt(1 - z * z);
    return vector.add(OFFSET, [radius * Math.cos(2.4 * i), radius * Math.sin(2.4 * i), 50 * z]);
  });
  return noisy(points, noise);
}

/** A level turn in a field of 20 µT level and 45 µT down. `pitch` is in degrees, by the row. */
function ring(count, { offset = [0, 0, 0], pitch = () => 0, degrees = 360 } = {}) {
  const points = Array.from({ length: count }, (_, i) => {
    const [turn, tilt] = [(degrees * i) / count, pitch(i)].map((angle) => (angle * Math.PI) / 180);
    const [x, y, z] = [20 * Math.cos(turn), 20 * Math.sin(turn), 45];
    const [cos, sin] = [Math.cos(tilt), Math.sin(tilt)];
    return vector.add(offset, [x * cos + z * sin, y, z * cos - x * sin]);
  });
  return noisy(points);
}

const changed = (rows, isBad, change) => rows.map((row, i) => (isBad(i) ? change(row, i) : row));

function analyze(rows) {
  const analyzer = new FieldAnalyzer();
  for (const row of rows) analyzer.add(row);
  return analyzer.analyze();
}

// The first seeds of the trials in docs/reference/evidence.md: one without iron and one with.
test.each(SHAPES)("no kind of bad row moves the fit of a %s", (shape) => {
  const trials = FLAWS.flatMap((flaw) => [1000, 1001].map((seed) => runTrial(shape, flaw, seed)));
  expect(trials.filter((one) => one.error > 0.01 || !one.sameVerdict || one.falseAlarm)).toEqual(
    [],
  );
  expect(trials.filter(({ covered }) => covered).length).toBeGreaterThanOrEqual(9);
});

describe("rows that are left out are counted by cause", () => {
  test.each([
    ["dropouts", 2, (i) => i % 30 === 9, () => [0, 0, 0]],
    ["dropouts", 6, (i) => i % 10 === 3, ([x, y]) => [x, y, 0]],
    ["saturated", 3, (i) => i % 20 === 5, ([, y, z]) => [-200, y, z]],
    ["saturated", 12, (i) => i < 12, () => [4912, 4912, 4912]],
    ["spikes", 12, (i) => i % 5 === 0, (row, i) => vector.scale(row, 2 + i)],
    ["disturbed", 10, (i) => i >= 50, (row) => vector.add(row, [0, 0, -15])],
  ])("%s: %d", (cause, count, isBad, change) => {
    const analysis = analyze(changed(sphere(60), isBad, change));
    expect(analysis).toMatchObject({
      hardIron: near(OFFSET),
      leftOut: { ...NONE, [cause]: count },
    });
    expect(analysis.advice.join()).toContain(`${count} of 60 rows were left out`);
  });

  test("none of a clean log, however short or coarse", () => {
    const coarse = ring(300).map((row) => row.map((value) => Math.round(value / 0.15) * 0.15));
    for (const rows of [sphere(14), sphere(400, 1), coarse])
      expect(analyze(rows).leftOut).toEqual(NONE);
  });
});

describe("a level turn without iron stays good", () => {
  test.each([
    ["one spike", ring(58), (i) => i === 29, [60, 0, 0]],
    ["a second ring above it", ring(400, { degrees: 1800 }), (i) => i < 80, [0, 0, 12]],
    [
      "a disturbance while it rocks",
      ring(300, { pitch: (i) => 5 * Math.sin(i) }),
      (i) => i < 60,
      [9, 3, 6],
    ],
  ])("with %s", (_, rows, isBad, pull) => {
    const analysis = analyze(changed(rows, isBad, (row) => vector.add(row, pull)));
    expect(analysis).toMatchObject({ verdict: "good", shape: "circle" });
  });
});

test("a brief tilt in a long level turn is no disturbance", () => {
  const pitch = (i) => (i < 100 ? 45 * Math.sin(i / 2) : 0);
  expect(analyze(ring(500, { offset: OFFSET, pitch, degrees: 2160 }))).toMatchObject({
    shape: "sphere",
    hardIron: near(OFFSET),
    leftOut: NONE,
  });
});

test("spikes all through a long rest do not drown a short tumble", () => {
  const { within } = seeded(2);
  const rest = noisy(Array(4000).fill(vector.add(OFFSET, [20, 0, 45.83])));
  const spike = (row) => row.map((value) => value + within(300));
  const rows = [...changed(rest, (i) => i % 5 === 0, spike), ...sphere(150)];
  expect(analyze(rows)).toMatchObject({
    hardIron: near(OFFSET),
    leftOut: { spikes: expect.closeTo(800, -1.5) },
  });
});

test("a ring that is not level in the sensor's frame gives no axis", () => {
  const analysis = analyze(ring(48, { offset: [5, -3, 40], pitch: () => 10 }));
  // The offset along the ring's two axes is 5 cos 10° − 40 sin 10°, and −3.
  expect(Math.abs(analysis.hardIronInPlane - 3.618)).toBeLessThan(analysis.hardIronUncertainty);
  expect(analysis).toMatchObject({ verdict: "recalibrate", hardIron: [null, null, null] });
  expect(analysis.advice[0]).toMatch(/10\.0° off/);
  expect(analyze(ring(48, { pitch: () => 10 })).verdict).toBe("good");
});

const { within } = seeded(3);
const box = (height) => Array.from({ length: 200 }, () => [within(50), within(50), within(height)]);

test.each([
  ["too-few-points", "five points", sphere(5), /log for longer/],
  ["too-few-points", "zeros", Array(50).fill([0, 0, 0]), /50 with zeros/],
  ["too-little-turning", "a rest", ring(100, { degrees: 0 }), /full circle/],
  ["too-little-turning", "a stuck sensor", Array(50).fill([1, 2, 3]), /full circle/],
  ["too-little-turning", "a third of a turn", ring(100, { degrees: 120 }), /full circle/],
  ["too-much-scatter", "a noisy sphere", sphere(200, 10), /away from steel/],
  ["too-much-scatter", "noise", box(50), /the columns/],
  ["too-much-scatter", "flat noise", box(0.1), /the columns/],
])("unknown has the cause %s for %s", (cause, _, rows, advice) => {
  const analysis = analyze(rows);
  expect(analysis).toMatchObject({ verdict: "unknown", cause });
  expect(analysis.advice.join()).toMatch(advice);
});

test("the ellipse of Studio's Graph leaves bad points out too", () => {
  const rows = changed(
    ring(100, { offset: OFFSET }),
    (i) => i % 5 === 0,
    (_, i) => [i * 9 + 40, 0],
  );
  expect(fitEllipse(rows)).toMatchObject({
    centre: near([12, -7], 1),
    semiAxes: near([20, 20], 1),
    leftOut: 20,
  });
});

test("a survey leaves out zeros and lone spikes, and says so", () => {
  const survey = new SiteSurvey();
  const rows = [...Array(50).fill([20, 0, 45]), ...ring(50)];
  Object.assign(rows, { 0: [0, 0, 0], 20: [26, 0, 45], 70: [20, 300, 45], 99: [-200, 0, 45] });
  rows.forEach(([magX, magY, magZ], i) => {
    const rest = { time: 100 * i, accelX: 0, accelY: 0, accelZ: 1, distortion: false };
    survey.add({ ...rest, magX, magY, magZ }, i < 50 ? "rest" : "turning");
  });
  expect(survey.report).toMatchObject({
    verdict: "good",
    leftOut: 4,
    movementAtRest: 0,
    advice: [expect.stringContaining("4 of 100 readings")],
  });
});

test.each([
  [12, 50, "12.00"],
  [-0.001, 50, "0.00"],
  [0.004, 0.2, "0.0040"],
  [1.2e-5, 5e-5, "1.2e-5"],
  [12_000, 50_000, "12000.00"],
])("%d beside a field of %d is shown as %s", (value, strength, text) => {
  expect(formatField(value, strength)).toBe(text);
});

test("a run of -1 on every axis is a dropout, not a disturbance", () => {
  const rows = changed(
    sphere(200),
    (i) => i >= 40 && i < 80,
    () => [-1, -1, -1],
  );
  expect(analyze(rows)).toMatchObject({
    hardIron: near(OFFSET, 1),
    leftOut: { ...NONE, dropouts: 40 },
  });
});
