import { connect } from "@tcm-compass/core";
import { Simulator, VirtualClock } from "@tcm-compass/simulator";
import { expect, it, vi } from "vitest";
import { filterGuard } from "../src/index.js";

const READING = { time: 1, heading: 90, pitch: 2, temperature: 20, calStatus: true };
const WITHHELD = { time: 1, temperature: 20, calStatus: true };

it.each([
  ["sound taps", {}, READING, []],
  ["garbled taps", { garbledTaps: true }, WITHHELD, [true, true]],
  ["garbled taps in AHRS mode", { garbledTaps: true, model: "trax2" }, READING, [false]],
])("judges a reading through %s", async (_, options, passed, withholds) => {
  const clock = new VirtualClock();
  const onBadTaps = vi.fn();
  await clock.run(async () => {
    const compass = await connect(new Simulator({ clock, ...options }).transport());
    const check = await filterGuard(compass, onBadTaps);
    expect(await check(READING)).toEqual(passed);
    await compass.close();
  });
  expect(onBadTaps.mock.calls).toEqual(
    withholds.map((flag) => [expect.stringMatching(/taps/), flag]),
  );
});
