import { FieldAnalyzer, rankFieldColumns, vector } from "@tcm-compass/magnetics";
import { describe, expect, test } from "vitest";
import { seeded } from "./hosts.js";

const { normal } = seeded(1);
const noisy = (point, size = 0.05) => point.map((value) => value + normal(size));
const series = (at) => Array.from({ length: 120 }, (_, i) => at(i / 120));

/** A level turn in a field of 20 µT level and 45 µT down, with 10 µT of hard iron. */
const ring = (turns: number) => {
  const angle = 2 * Math.PI * turns;
  return noisy([8 + 20 * Math.cos(angle), -6 - 20 * Math.sin(angle), 45]);
};

function analyze(fieldAt, motionAt?) {
  const analyzer = new FieldAnalyzer();
  series((t) => analyzer.add(fieldAt(t), { time: 60_000 * t, ...motionAt?.(t) }));
  return analyzer.analyze();
}

describe("a turn", () => {
  const gyros = (gyroZ) => ({ gyroX: 0.1, gyroY: -0.1, gyroZ });

  test.each([
    ["confirmed", "a heading that goes round", (t) => ({ heading: 360 * t })],
    ["confirmed", "gyros that turn", () => gyros(6)],
    ["assumed", "gyros that are off", () => ({ gyroX: 0, gyroY: 0, gyroZ: 0 })],
    ["assumed", "gravity across the ring", () => ({ accelX: 0, accelY: 0, accelZ: 9.8 })],
    ["doubted", "a steady heading", () => ({ heading: 120 + normal(1) })],
    [
      "doubted",
      "still gyros, whatever the compass says",
      (t) => ({ ...gyros(0.2), heading: 360 * t }),
    ],
    ["doubted", "gravity along the ring", () => ({ accelX: 9.8, accelY: 0, accelZ: 0 })],
  ])("is %s by %s", (turn, _, motionAt) => {
    const verdict = turn === "doubted" ? "unknown" : "recalibrate";
    expect(analyze(ring, motionAt)).toMatchObject({ turn, verdict });
  });

  test("between two rests is assumed, and the verdict says so", () => {
    expect(analyze((t) => ring(Math.min(1, Math.max(0, 2 * t - 0.5))))).toMatchObject({
      summary: expect.stringMatching(/^Recalibrate if the host really turned/),
      advice: expect.arrayContaining([expect.stringMatching(/turn is assumed/)]),
    });
  });

  test("is doubted when a still sensor passes a dipole", () => {
    const moment = [0, 6, 12];
    const passing = (t) => {
      const place = [8 * (t - 0.5), 0, 1];
      const along = vector.unit(place);
      const field = vector.subtract(vector.scale(along, 3 * vector.dot(moment, along)), moment);
      return noisy(vector.add([20, 0, 45], vector.scale(field, vector.length(place) ** -3)));
    };
    expect(analyze(passing)).toMatchObject({ verdict: "unknown", turn: "doubted", shape: null });
  });
});

test("a swell that tilts the ring widens the uncertainty to cover the error", () => {
  const swell = (t) => (t < 0.5 ? 4 * Math.sin(2 * Math.PI * t) ** 2 : 0);
  const analysis = analyze((t) => vector.add(ring(t), [0, 0, swell(t)]));
  expect(Math.abs(analysis.hardIronInPlane - 10)).toBeLessThan(analysis.hardIronUncertainty);
  expect(analyze(ring).hardIronUncertainty).toBeLessThan(0.3);
});

test("a ring of an impossible strength draws a warning", () => {
  expect(analyze((t) => vector.scale(ring(t), 1e4)).advice.join()).toMatch(/22 to 67 µT/);
  expect(analyze(ring).advice.join()).not.toMatch(/22 to 67 µT/);
});

describe("columns", () => {
  const direction = (t, turns) => {
    const [z, angle] = [2 * t - 1, 2 * Math.PI * turns * t];
    return [Math.sqrt(1 - z * z) * Math.cos(angle), Math.sqrt(1 - z * z) * Math.sin(angle), z];
  };
  const field = (t) => noisy(vector.add(vector.scale(direction(t, 7), 480), [120, -70, 200]), 1);
  const gravity = (t) => noisy(vector.scale(direction(t, 5), 16_384), 50);

  test.each([
    [
      "after a time and before an accelerometer",
      (t) => [t, ...field(t), ...gravity(t), 21],
      [[2, 3, 4]],
    ],
    ["of a level turn", (t) => [...noisy([0, 0, 9.8]), ...ring(t), ...noisy([21])], [[4, 5, 6]]],
    ["of no magnetometer", (t) => [...gravity(t), ...noisy([0, 0, 0], 5)], []],
  ])("are ranked by their values: those %s", (_, rowAt, ranked) => {
    const rows = series(rowAt);
    const triples = rows[0].slice(2).map((_, i) => [i + 1, i + 2, i + 3]);
    expect(rankFieldColumns(rows, triples)).toEqual(ranked);
  });
});
