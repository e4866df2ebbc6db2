import { SETTINGS } from "@tcm-compass/core";
import { Simulator, type AnySimulatorOptions } from "@tcm-compass/simulator";
import { describe, expect, it } from "vitest";
import { GET_DATA, probe } from "./probe.js";

const VECTORS = ["magX", "magY", "magZ", "accelX", "accelY", "accelZ"];
/** 30 µT north and 40 µT down. */
const EXACT = { noise: 0, field: { strength: 50, dip: 53.130102354 } };
const near = (values: number[], digits = 3) => values.map((value) => expect.closeTo(value, digits));

async function vectors(options: AnySimulatorOptions) {
  return Object.values(await (await probe({ ...EXACT, ...options })).read(...VECTORS));
}

it("takes the Earth's field from WMM2025", () => {
  // NOAA's test point for 2025.5, 44 km up. Half a year changes it little.
  const { field } = new Simulator({ place: { latitude: 33, longitude: -118, altitude: 44_000 } });
  expect(field.declination).toBeCloseTo(11.1, 0.7);
  expect(field.dip).toBeCloseTo(57.89, 1);
  expect(field.strength).toBeCloseTo(Math.hypot(23.236, 4.558, 37.728), 0.7);
});

it.each([
  [{}, [30, 0, 40, 0, 0, 1]],
  [{ heading: 90 }, [0, -30, 40, 0, 0, 1]],
  [{ pitch: 90 }, [-40, 0, 30, -1, 0, 0]],
  [{ roll: 90 }, [30, 40, 0, 0, 1, 0]],
])("measures field and gravity at %o", async (pose, expected) => {
  expect(await vectors({ pose })).toEqual(near(expected));
});

it("adds hard iron after soft iron, both turning with the host", async () => {
  const softIron = [
    [1.1, 0, 0],
    [0, 0.9, 0],
    [0, 0, 1],
  ] as const;
  const host = { softIron, hardIron: [1, 2, 3] } as const;
  expect(await vectors(host)).toEqual(near([34, 2, 43, 0, 0, 1]));
  expect(await vectors({ ...host, pose: { heading: 90 } })).toEqual(near([1, -25, 43, 0, 0, 1]));
});

it("gives iron and bias of the size asked for", async () => {
  const [x, y, z, ax, ay, az] = await vectors({ hardIron: 12, accelBias: 0.03 });
  expect(Math.hypot(x! - 30, y!, z! - 40)).toBeCloseTo(12, 3);
  expect(Math.hypot(ax!, ay!, az! - 1)).toBeCloseTo(0.03, 5);
});

describe("mounting", () => {
  it.each(SETTINGS.mountingRef.choices)("%s gives the host's attitude", async (mountingRef) => {
    const { read } = await probe({
      noise: 0,
      pose: { heading: 200, pitch: -30, roll: 50 },
      saved: { mountingRef },
    });
    expect(Object.values(await read("heading", "pitch", "roll"))).toEqual(near([200, -30, 50]));
  });

  it("gives the board's attitude if the setting does not match", async () => {
    const { read } = await probe({ noise: 0, mounting: "std-90", pose: { heading: 10 } });
    expect((await read("heading")).heading).toBeCloseTo(100, 3);
  });
});

describe("noise and filter", () => {
  async function repeatability(options: AnySimulatorOptions) {
    const { play } = await probe({ ...options, pose: { heading: 100 } });
    const { messages } = await play(...Array.from({ length: 500 }, () => [GET_DATA, 1100]).flat());
    const squares = messages.map(({ reading }) => (reading!["heading"] - 100) ** 2);
    return Math.sqrt(squares.reduce((a, b) => a + b) / squares.length);
  }

  it("repeat a heading to the data sheet's 0.05° with 32 taps", async () => {
    expect(await repeatability({})).toBeCloseTo(0.05, 2);
  });

  it("are noisier without taps by the filter's noise gain", async () => {
    // The root of the sum of the squares of PNI's 32 taps is 0.228.
    expect(await repeatability({ saved: { firTaps: 0 } })).toBeCloseTo(0.05 / 0.228, 1.4);
  });

  it.each([0, 8, 32] as const)("lag a steady turn by half of %i taps", async (firTaps) => {
    const { play } = await probe({
      noise: 0,
      motion: "turn",
      start: "streaming",
      saved: { firTaps },
    });
    const { messages, times } = await play(5000);
    const sentAt = times.at(-1)! / 1000 - 210 / 38400;
    const lag = sentAt - messages.at(-1)!.reading!["heading"] / 6;
    expect(lag).toBeCloseTo(Math.max(0, firTaps - 1) / 2 / 30, 1.2);
  });

  it("smooth a step, even one made while nobody was reading", async () => {
    const { play, simulator } = await probe({ noise: 0 });
    simulator.setPose({ heading: 20 });
    const { messages } = await play(16 * (1000 / 30), GET_DATA, 600, GET_DATA);
    expect(messages.map(({ reading }) => reading!["heading"])).toEqual(near([10, 20], 2));
  });
});

it("flags a field beyond 125 µT on any axis, until the magnet goes", async () => {
  const { read, simulator, clock } = await probe(EXACT);
  const flagWith = async (z: number) => {
    const remove = simulator.addMagnet([0, 0, z]);
    await clock.advance(1100);
    const { distortion } = await read("distortion");
    remove();
    return distortion;
  };
  expect([await flagWith(86), await flagWith(84), await flagWith(-166), await flagWith(0)]).toEqual(
    [true, false, true, false],
  );
});

it("keeps a magnet on the earth in place while the host turns", async () => {
  const { read, simulator, clock } = await probe({ ...EXACT, pose: { heading: 90 } });
  simulator.addMagnet([0, 30, 0], "earth");
  await clock.advance(1100);
  expect((await read("heading")).heading).toBeCloseTo(45, 3);
});

it("lets a disturbance pass", async () => {
  const options = {
    ...EXACT,
    disturbance: 10,
    disturbanceEvery: 10_000,
    saved: { firTaps: 0 },
  } as const;
  const { read, clock } = await probe(options);
  const excess = async () => {
    const { magX, magY, magZ } = await read("magX", "magY", "magZ");
    return Math.hypot(magX! - 30, magY!, magZ! - 40);
  };
  expect(await excess()).toBeCloseTo(0, 3);
  await clock.advance(6500);
  expect(await excess()).toBeCloseTo(10, 1);
  await clock.advance(1000);
  expect(await excess()).toBeCloseTo(0, 3);
});

it.each(["turn", "boat", "tumble"] as const)(
  "tells its true attitude in the motion %s",
  async (motion) => {
    const { read, simulator, clock } = await probe({ noise: 0, motion, saved: { firTaps: 0 } });
    await clock.advance(8000);
    const truth = simulator.attitude;
    expect(truth.heading).toBeGreaterThan(5);
    expect(Object.values(await read("heading", "pitch", "roll"))).toEqual(
      near(Object.values(truth), -0.3),
    );
  },
);

it.each([
  [{ noise: -1 }, "noise must be a number from 0 to 100, not -1"],
  [{ start: "awake" }, "start must be one of idle,"],
  [{ quirks: { polFlag: 0 } }, 'not "polFlag"'],
  [{ quirks: { type: "TCM" } }, "type must be 4 characters"],
  [{ faults: { junk: 5 } }, "junk must be a number from 0 to 1"],
  [{ saved: { baudRate: 1234 } }, "baudRate must be one of"],
  [{ pose: { pitch: NaN } }, "pitch must be a number"],
  [{ hardIron: [1, 2] }, "hardIron must be three numbers"],
  [{ softIron: [[1, 0, 0]] }, "Row 2 of softIron"],
  [{ place: { latitude: 91, longitude: 0 } }, "Latitude"],
  [{ hardiron: 5 }, 'not "hardiron"'],
])("refuses %o", (options, message) => {
  expect(() => new Simulator(options as never)).toThrow(message);
});
