/** The bytes that two public drivers send, as recorded from their own code, and what they need back. */
import { expect, it } from "vitest";
import { gaps, probe } from "./probe.js";

it("a TRAX streams for avbotz/control, which never sets the acquisition mode", async () => {
  const { play } = await probe({ model: "trax", pose: { heading: 123, pitch: 5, roll: -3 } });
  const { hex, messages } = await play("000d03070518191516174fd5ce", "000515bd61", 1000);
  // Its parser takes only 38-byte frames of these seven components.
  expect(hex).toMatch(/^(0026050705.{8}18.{8}19.{8}15.{8}16.{8}17.{8}4f.{6}){25}/);
  expect(messages.at(-1)!.reading).toMatchObject({ heading: expect.closeTo(123, 0) });
});

it("a TargetPoint3 starts and stops its stream for PNI's Rust SDK", async () => {
  const { play, frames } = await probe({ model: "targetpoint3" });
  const [SAVE, POWER_DOWN, POWER_UP] = ["0005096edc", "00050f0e1a", "0005348922"];
  const SDK_TIMEOUT = 1000;

  // continuous_mode_easy(0.25, [AccelX]). The SDK fails on any frame but the one that it awaits.
  expect(await frames("000f180000000000003e80000051b9")).toEqual(["kSetAcqParamsDone"]);
  expect(await frames("000703011579d8", SAVE)).toEqual(["kSaveDone"]);
  expect(await frames("000515bd61", POWER_DOWN)).toEqual(["kPowerDownDone"]);
  const started = await play(POWER_UP, 5000);
  const [first, ...readings] = started.frames;
  expect(first).toBe("kPowerUpDone");
  expect(new Set(readings)).toEqual(new Set(["kGetDataResp"]));
  expect(readings.length).toBeGreaterThanOrEqual(16);
  expect(Object.keys(started.messages[1]!.reading!)).toEqual(["accelX"]);
  expect(Math.max(...gaps(started.times))).toBeLessThan(SDK_TIMEOUT);

  // stop_continuous_mode_easy(), straight after a reading.
  while (!(await frames(10)).length);
  expect(await frames("0005168d02", SAVE, 100)).toEqual(["kSaveDone"]);
  expect(await frames(POWER_DOWN, 50)).toEqual(["kPowerDownDone"]);
  expect(await frames(POWER_UP, 5000)).toEqual(["kPowerUpDone"]);
});
