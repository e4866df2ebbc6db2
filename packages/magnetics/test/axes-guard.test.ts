import { connect } from "@tcm-compass/core";
import { Simulator, VirtualClock } from "@tcm-compass/simulator";
import { expect, it, vi } from "vitest";
import { axesGuard, WATCH_COMPONENTS as VECTORS } from "../src/index.js";

it.each([
  ["follow the mounting", "x-up-0", {}, true],
  ["are in the axes of a board that lies straight", "std-0", { vectorsInBoardAxes: true }, true],
  ["are in the axes of a turned board", "std-90", { vectorsInBoardAxes: true }, false],
  ["are in the axes of an upturned board", "z-down-0", { vectorsInBoardAxes: true }, false],
  ["have gravity the other way", "std-0", { invertedGravity: true }, false],
])("judges vectors that %s", async (_, mountingRef, quirks, passes) => {
  const clock = new VirtualClock();
  const saved = { mountingRef, firTaps: 0, trueNorth: true, declination: 100 };
  const simulator = new Simulator({ clock, saved, quirks, pose: { pitch: 9 } });
  const compass = await clock.run(connect(simulator.transport()));
  const reading = await clock.run(compass.read(["heading", "pitch", "roll", ...VECTORS]));
  await clock.run(compass.close());
  const withheld = { ...reading, ...Object.fromEntries(VECTORS.map((name) => [name, NaN])) };
  const onWithhold = vi.fn();
  expect(axesGuard(onWithhold, mountingRef)(reading, 100)).toEqual(passes ? reading : withheld);
  expect(onWithhold.mock.calls).toEqual(passes ? [] : [["vectors"]]);
});

it.each([
  ["with", 6, 0],
  ["against", -6, 17],
])("judges gyros that turn %s the heading", (_, gyroZ, withheld) => {
  const check = axesGuard(() => {});
  // Two seconds at 6°/s, through north.
  const rates = Array.from({ length: 20 }, (_, step) => {
    const attitude = { heading: (355 + 0.6 * step) % 360, pitch: 0, roll: 0 };
    return check({ ...attitude, time: 100 * step, gyroX: 0, gyroY: 0, gyroZ }, 0).gyroZ;
  });
  expect(rates).toEqual([...Array(20 - withheld).fill(gyroZ), ...Array(withheld).fill(NaN)]);
});
