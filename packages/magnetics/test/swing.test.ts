import { correctHeading, deviationCard, DriveSwing } from "@tcm-compass/magnetics";
import { swingFromBearings, turnBetween } from "@tcm-compass/magnetics";
import { describe, expect, it } from "vitest";
import { simulateDrive } from "../../simulator/src/world/drive.js";

/** NGA Handbook of Magnetic Compass Adjustment, 2004, article 501. */
const HANDBOOK = [10.5, 20, 11.5, -1.2, -5.5, -8, -12.5, -6.8].map((deviation, i) => ({
  compass: 45 * i,
  magnetic: (45 * i + deviation + 360) % 360,
}));
const TERMS = { A: 1, B: 11.94, C: 7.96, D: 5, E: 1.5 };
const near = (terms: object) =>
  Object.fromEntries(Object.entries(terms).map(([name, value]) => [name, expect.closeTo(value)]));
const refused = (message: RegExp) =>
  expect.objectContaining({ code: "BAD_FILE", message: expect.stringMatching(message) });

describe("bearings", () => {
  it("give the handbook's coefficients", () => {
    expect(swingFromBearings(HANDBOOK).coefficients).toEqual(near(TERMS));
  });

  it("may be true, with a declination", () => {
    const bearings = HANDBOOK.map(({ compass, magnetic }) => ({ compass, true: magnetic - 7 }));
    expect(swingFromBearings(bearings, { declination: -7 }).coefficients).toEqual(near(TERMS));
    expect(() => swingFromBearings(bearings)).toThrow(/need the declination/);
  });

  it("name the one that was misread", () => {
    const bearings = Array.from({ length: 12 }, (_, i) => ({
      compass: 30 * i,
      magnetic: 30 * i + (i === 4 ? 10 : 1),
    }));
    const { warnings, bound } = swingFromBearings(bearings);
    expect(warnings[0]).toMatch(/compass 120° misses/);
    // Least squares passes five twelfths of the 9° on to the curve.
    expect(bound).toBeGreaterThan(3.75);
  });

  it.each([
    [HANDBOOK.slice(1), /too few bearings: 7/],
    [[...HANDBOOK, ...HANDBOOK].filter(({ compass }) => compass % 90 === 0), /gap of 90°/],
    [HANDBOOK.map(({ compass }) => ({ compass, magnetic: compass + 180 })), /up to 180° wrong/],
  ])("are refused if they give no sound card", (bearings, message) => {
    expect(() => swingFromBearings(bearings)).toThrow(refused(message));
  });
});

describe("a correction", () => {
  it("gives the handbook's magnetic headings, and true ones on true north", () => {
    for (const { compass, magnetic } of HANDBOOK) {
      expect(Math.abs(correctHeading(compass, TERMS) - magnetic)).toBeLessThan(0.09);
      const corrected = correctHeading(compass + 30, TERMS, 30);
      expect(Math.abs(turnBetween(magnetic + 30, corrected))).toBeLessThan(0.09);
    }
  });

  it("tells what to steer", () => {
    // The handbook's compass shows 45° on magnetic 65°.
    expect(deviationCard(TERMS, 5)[13]).toMatchObject({
      heading: 65,
      steer: expect.closeTo(45, 0),
    });
  });
});

describe("a drive", () => {
  const DRIVE = simulateDrive({ seed: 7 });
  const legs = (count: number, leg: object) => Array(count).fill(leg);

  function swing(drive, track = drive.track, readings = drive.readings, options = {}) {
    const fit = new DriveSwing();
    for (const reading of readings) fit.add(reading);
    const result = fit.fit(track, options);
    const errors = Array.from({ length: 36 }, (_, i) =>
      turnBetween(10 * i, correctHeading(drive.compassOn(10 * i), result.coefficients)),
    );
    return { ...result, error: Math.max(...errors.map(Math.abs)) };
  }
  const later = (track, seconds) =>
    track.map((fix) => ({ ...fix, time: fix.time + 1e3 * seconds }));
  const headed = (headingAt) =>
    DRIVE.track.map((fix, i) => ({ ...fix, heading: headingAt(i, fix) }));

  it("in a current is corrected to 0.4°, within its bound", () => {
    const { error, bound, coefficients, warnings } = swing(DRIVE);
    expect(error).toBeLessThan(Math.min(0.4, bound));
    expect(coefficients.A).toBeCloseTo(2, 0);
    expect(warnings).toEqual([]);
  });

  it("with wind, disturbances and a leg astern is corrected to 0.6°", () => {
    const plan = [...legs(8, { turn: 45 }), { turn: 0, astern: true }, ...legs(8, { turn: -45 })];
    const { error, bound } = swing(
      simulateDrive({ seed: 8, leeway: 3, disturbance: 5, legs: plan }),
    );
    expect(error).toBeLessThan(Math.min(0.6, bound));
  });

  it.each([-9 * 3600, 30, 400 * 86_400])("finds a clock that is %d s ahead", (seconds) => {
    const track = later(DRIVE.track.slice(40, -35), seconds);
    const { clockOffset, error } = swing(DRIVE, track);
    expect(Math.abs(clockOffset - seconds)).toBeLessThan(1);
    expect(error).toBeLessThan(0.4);
  });

  it("is found in a log that is mostly one long passage", () => {
    const plan = [...legs(60, { turn: 0 }), ...legs(8, { turn: 45 }), ...legs(8, { turn: -45 })];
    const drive = simulateDrive({ seed: 2, legs: plan });
    expect(swing(drive, later(drive.track, 3600)).error).toBeLessThan(0.4);
  });

  it("needs only a position every five seconds", () => {
    const positions = DRIVE.track.filter((_, i) => i % 5 === 0);
    const track = positions.map(({ time, latitude, longitude }) => ({ time, latitude, longitude }));
    expect(swing(DRIVE, track).error).toBeLessThan(0.6);
  });

  it("takes out the declination of a module on true north, and warns if the log hides it", () => {
    const turned = DRIVE.readings.map((row) => ({ ...row, heading: row.heading + 9 }));
    const stated = turned.map((row) => ({ ...row, north: "true", declination: 9 }));
    expect(swing(DRIVE, DRIVE.track, stated).error).toBeLessThan(0.4);
    expect(swing(DRIVE, DRIVE.track, turned).warnings).toEqual([
      expect.stringMatching(/9.0° from/),
    ]);
  });

  it("takes a given declination in place of the model's 14° W", () => {
    const { coefficients } = swing(DRIVE, DRIVE.track, DRIVE.readings, { declination: -11 });
    expect(coefficients.A).toBeCloseTo(-1, 0);
  });

  it("goes by the receiver's heading, which sees through a crab angle", () => {
    const track = headed((i) => DRIVE.headings[i]).map((fix) => ({
      ...fix,
      course: fix.course + 4,
    }));
    const { reference, error } = swing(DRIVE, track);
    expect([reference, error < 0.4]).toEqual(["heading", true]);
  });

  it.each([
    ["the compass's own", (i) => DRIVE.readings[10 * i].heading - 14],
    ["always zero", () => 0],
    ["a copy of the course", (_, { course }) => course],
  ])("ignores a heading that is %s", (_, headingAt) => {
    const { reference, error } = swing(DRIVE, headed(headingAt));
    expect([reference, error < 0.4]).toEqual(["course", true]);
  });

  it.each([
    [/circles one way/, { legs: legs(12, { turn: 90, rate: 3 }) }],
    [/circles one way/, { legs: legs(24, { turn: -21, rate: 0.7 }) }],
    [/gap of 1[78]\d°/, { legs: [1, -1, 1].flatMap((side) => legs(4, { turn: 45 * side })) }],
    [/too few straight legs: 6/, { legs: legs(6, { turn: 60 }) }],
    [/sustained heel/, { legs: [15, -15].flatMap((heel) => legs(8, { turn: 3 * heel, heel })) }],
  ])("is refused with the drive that would do: %s", (message, plan) => {
    const advised = new RegExp(`${message.source}.*Drive 16 straight legs`);
    expect(() => swing(simulateDrive({ seed: 1, ...plan }))).toThrow(refused(advised));
  });

  it("is refused if the module sits across the boat, though a later leg would match", () => {
    const drive = simulateDrive({ seed: 1, askew: 90 });
    expect(() => swing(drive, later(drive.track, 3600))).toThrow(refused(/up to 9\d° wrong/));
  });

  it("is refused if the clocks differ and every turn is alike", () => {
    const drive = simulateDrive({ seed: 1, legs: legs(16, { turn: 45 }) });
    expect(() => swing(drive, later(drive.track, 3600))).toThrow(refused(/too much alike/));
    expect(swing(drive).error).toBeLessThan(0.4);
  });

  it("is refused without a field, or with the track of another drive", () => {
    const bare = DRIVE.readings.map((row) => ({ ...row, magX: undefined }));
    expect(() => swing(DRIVE, DRIVE.track, bare)).toThrow(refused(/no field.*tcm log/));
    const turns = [100, -30, 70, 140, -90, 20, -160, 50, 110, -60, -120, 80, 30, -140, 90, 60];
    const other = simulateDrive({ seed: 2, legs: turns.map((turn) => ({ turn, rate: 15 })) });
    expect(() => swing(DRIVE, other.track)).toThrow(refused(/do not match|track shows/));
  });
});
