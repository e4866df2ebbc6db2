import { sampleFromAttitude, SiteSurvey, vector } from "@tcm-compass/magnetics";
import { expect, test } from "vitest";

/** Ten seconds of each step. `extra` is the host's own field, by the second. */
function survey({ extra = () => [0, 0, 0], atRest = () => ({}), turn = 36, distortion = false }) {
  const site = new SiteSurvey();
  for (let time = 0; time < 20_000; time += 100) {
    const seconds = time / 1000;
    const moved = seconds < 10 ? atRest(seconds) : { heading: turn * (seconds - 10) };
    const { field, gravity } = sampleFromAttitude(
      { heading: 0, pitch: 0, roll: 0, ...moved },
      [20, 0, 40],
    );
    const [magX, magY, magZ] = vector.add(field, extra(seconds));
    const [accelX, accelY, accelZ] = gravity;
    site.add(
      { time, magX, magY, magZ, accelX, accelY, accelZ, distortion },
      seconds < 10 ? "rest" : "turning",
    );
  }
  return site.report;
}

test("a quiet spot is good, whatever constant field it has", () => {
  const report = survey({ extra: () => [30, 0, 0] });
  expect(report).toMatchObject({ verdict: "good", advice: [], movementAtRest: 0, limit: 125 });
  expect([report.axes[0].min, report.axes[0].max]).toEqual([expect.closeTo(10), 50]);
});

test.each([
  [0.1, "good"],
  [0.5, "marginal"],
  [2, "poor"],
])("a motor that adds %d µT makes it %s", (size, verdict) => {
  const report = survey({ extra: (seconds) => [0, seconds > 4 && seconds < 6 ? size : 0, 0] });
  expect(report).toMatchObject({ verdict, movementAtRest: expect.closeTo(size) });
});

test("an axis near or past ±125 µT counts, on any heading", () => {
  expect(survey({ extra: () => [-90, 0, 0] })).toMatchObject({
    verdict: "marginal",
    outOfRange: false,
  });
  expect(survey({ extra: () => [-110, 0, 0] })).toMatchObject({
    verdict: "poor",
    outOfRange: true,
  });
  expect(survey({ distortion: true })).toMatchObject({ verdict: "poor", outOfRange: true });
});

test("gentle rocking is not blamed on the spot", () => {
  expect(survey({ atRest: (seconds) => ({ roll: Math.sin(seconds) }) }).verdict).toBe("good");
});

test("a missing step is never called good", () => {
  expect(survey({ turn: 0 }).verdict).toBe("incomplete");
  expect(survey({ atRest: (seconds) => ({ roll: 10 * seconds }) })).toMatchObject({
    verdict: "incomplete",
    movementAtRest: null,
  });
  expect(new SiteSurvey().report).toMatchObject({ verdict: "incomplete", axes: [] });
});
