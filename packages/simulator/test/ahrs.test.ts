import type { AnySimulatorOptions } from "@tcm-compass/simulator";
import { describe, expect, it } from "vitest";
import { component, probe, raw } from "./probe.js";

const [HEADING, PITCH, DISTORTION, GYRO_X, GYRO_Y, GYRO_Z, QUATERNION, STATUS] = [
  5, 24, 8, 74, 75, 76, 77, 79,
];
const RESET_REFERENCE = raw(110);
const RADIAN = 180 / Math.PI;

async function trax(options: AnySimulatorOptions = {}) {
  const field = { strength: 50, dip: 60 };
  const p = await probe({ model: "trax2", noise: 0, field, pose: { heading: 90 }, ...options });
  const value = async (id: number) => (await component(p, id))[0]!;
  /** Turns the 25 µT of level field by 45°, and so the compass's heading to 45°. */
  const disturb = () => p.simulator.addMagnet([0, 25, 0], "earth");
  return { ...p, value, disturb };
}

describe("the gyros", () => {
  it.each(["std-0", "y-up-90"] as const)(
    "show a level turn about Z, mounted %s",
    async (mountingRef) => {
      const { value } = await trax({ motion: "turn", saved: { mountingRef } });
      for (const [id, rate] of [
        [GYRO_X, 0],
        [GYRO_Y, 0],
        [GYRO_Z, 6],
      ] as const) {
        expect((await value(id)) * RADIAN).toBeCloseTo(rate, 3);
      }
    },
  );

  it("give the rates of the angles while tumbling", async () => {
    const { play, simulator } = await trax({ motion: "tumble" });
    await play(raw(3, "034a4b4c"), 3000);
    const { pitch, roll } = simulator.attitude;
    const bytes = Buffer.from((await play(raw(4), 10)).hex, "hex");
    const [x, y, z] = [5, 10, 15].map((at) => bytes.readFloatBE(at) * RADIAN) as [
      number,
      number,
      number,
    ];
    const across = y * Math.sin(roll / RADIAN) + z * Math.cos(roll / RADIAN);
    // The motion turns the heading by 23°/s and the roll by 31°/s.
    expect(across / Math.cos(pitch / RADIAN)).toBeCloseTo(23, 1);
    expect(x + across * Math.tan(pitch / RADIAN)).toBeCloseTo(31, 1);
  });

  it("and the status are 0 in compass mode", async () => {
    const { value } = await trax({ motion: "turn", saved: { functionalMode: "compass" } });
    expect([await value(GYRO_Z), await value(STATUS)]).toEqual([0, 0]);
  });
});

it.each([
  [{ heading: 90 }, [0, 0, Math.SQRT1_2, Math.SQRT1_2]],
  [{ heading: 270 }, [0, 0, -Math.SQRT1_2, Math.SQRT1_2]],
  [{ pitch: 60 }, [0, 0.5, 0, Math.sqrt(0.75)]],
  [{ heading: 90, roll: 90 }, [0.5, 0.5, 0.5, 0.5]],
])("the quaternion of %j has w last", async (pose, expected) => {
  const quaternion = await component(await trax({ pose }), QUATERNION);
  expect(quaternion).toEqual(expected.map((part) => expect.closeTo(part, 5)));
});

it("AHRS mode has no filter lag, and no distortion flag", async () => {
  const { simulator, value, play } = await trax({ saved: { flushFilter: true } });
  simulator.setPose({ pitch: 30 });
  expect(await value(PITCH)).toBeCloseTo(30, 3);
  simulator.addMagnet([200, 0, 0]);
  expect(await value(DISTORTION)).toBe(0);
  await play(raw(79, "00"), raw(12, "030100"));
  expect(await value(DISTORTION)).toBe(1);
});

it("the heading settles on a changed field in 3 × rate² seconds, and is uncertain until then", async () => {
  const { clock, value, disturb } = await trax({ saved: { magMergeRate: 2 } });
  expect(await value(STATUS)).toBe(1);
  disturb();
  expect(await value(STATUS)).toBe(3);
  expect(await value(HEADING)).toBeGreaterThan(88);
  await clock.advance(11_900);
  expect(await value(HEADING)).toBeCloseTo(45 + 0.05 * 45, 0);
  expect(await value(STATUS)).toBe(2);
  await clock.advance(10_000);
  expect(await value(STATUS)).toBe(1);
});

describe("distortion mode", () => {
  const saved = { distortionMode: true, magTruthMethod: "standard", magMergeRate: 1 } as const;

  it("carries the heading through a field, ever less surely", async () => {
    const { clock, value, disturb } = await trax({ saved });
    const remove = disturb();
    await clock.advance(10_000);
    expect([Math.abs((await value(HEADING)) - 90) < 1, await value(STATUS)]).toEqual([true, 1]);
    await clock.advance(200_000);
    expect(await value(STATUS)).toBe(3);
    remove();
    await clock.advance(10_000);
    expect([await value(HEADING), await value(STATUS)]).toEqual([expect.closeTo(90, 1), 1]);
  });

  it("takes a field as clean when the reference is reset", async () => {
    const { play, value, disturb } = await trax({ saved });
    disturb();
    await play(5000, RESET_REFERENCE, 200_000);
    expect([await value(HEADING), await value(STATUS)]).toEqual([expect.closeTo(45, 1), 1]);
  });

  it("with auto-merge gives in to a field that stays", async () => {
    const { clock, value, disturb } = await trax({
      saved: { ...saved, magTruthMethod: "auto-merge" },
    });
    disturb();
    await clock.advance(200_000);
    expect(await value(HEADING)).toBeCloseTo(45, 1);
  });
});

it("the heading is uncertain for 5 s after power-on", async () => {
  const { simulator, clock, value } = await trax();
  simulator.powerCycle();
  await clock.advance(4000);
  expect(await value(STATUS)).toBe(3);
  await clock.advance(1000);
  expect(await value(STATUS)).toBe(1);
});
