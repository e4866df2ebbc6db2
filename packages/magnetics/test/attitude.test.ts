import { MOUNTINGS } from "@tcm-compass/core";
import * as magnetics from "@tcm-compass/magnetics";
import fc from "fast-check";
import { describe, expect, test } from "vitest";

const { attitudeFromSample, sampleFromAttitude, rotationFromAttitude, turnBetween } = magnetics;
const EARTH = [20, 0, 40];
const close = (values, digits = 6) => values.map((value) => expect.closeTo(value, digits));
const angle = (min, max) => fc.double({ min, max, noNaN: true });

/** Where the board's X, Y and Z point in the host, by mounting ID. */
const AXES = "FRD URF FUR RAD ALD LFD FLU UAR ULA UFL RUA AUL LUF RFU ARU LAU".split(" ");
// prettier-ignore
const DIRECTIONS = { F: [1, 0, 0], A: [-1, 0, 0], R: [0, 1, 0], L: [0, -1, 0], D: [0, 0, 1], U: [0, 0, -1] };

describe.each(Object.entries(MOUNTINGS))("mounting %s", (mounting, { id }) => {
  test("a level host facing east", () => {
    const onBoard = (inHost) =>
      [...AXES[id - 1]].map((letter) => magnetics.vector.dot(DIRECTIONS[letter], inHost));
    const sample = { field: onBoard([0, -20, 40]), gravity: onBoard([0, 0, 1]) };
    expect(Object.values(attitudeFromSample(sample, mounting))).toEqual(close([90, 0, 0]));
  });

  test("any attitude comes back as the same rotation", () => {
    const pitches = fc.oneof(angle(-90, 90), fc.constantFrom(90, -90, 89.999999, -89.9999));
    fc.assert(
      fc.property(angle(0, 360), pitches, angle(-180, 180), (heading, pitch, roll) => {
        const truth = { heading, pitch, roll };
        const seen = attitudeFromSample(sampleFromAttitude(truth, EARTH, mounting), mounting);
        expect(rotationFromAttitude(seen).flat()).toEqual(
          close(rotationFromAttitude(truth).flat(), 5),
        );
        expect(seen.heading >= 0 && seen.heading < 360).toBe(true);
      }),
      { seed: id, numRuns: 50 },
    );
  });
});

test("nose up and right side down are positive", () => {
  const tilt = (gravity) => attitudeFromSample({ field: EARTH, gravity });
  expect(tilt([-0.5, 0, Math.sqrt(0.75)]).pitch).toBeCloseTo(30);
  expect(tilt([0, 0.5, Math.sqrt(0.75)]).roll).toBeCloseTo(30);
});

test("headings wrap at north", () => {
  expect([-1e-15, 360, -10, 725].map(magnetics.wrapHeading)).toEqual([0, 0, 350, 5]);
  expect([turnBetween(350, 10), turnBetween(10, 350), turnBetween(0, 180)]).toEqual([20, -20, 180]);
});
