import { posePattern } from "@tcm-compass/magnetics";
import { Simulator, VirtualClock } from "@tcm-compass/simulator";
import { expect, onTestFinished, test, vi } from "vitest";
import { judgeLive, staleAfter } from "../src/tabs/test/trust.js";
import { sample } from "./studio.js";

/** Studio's state, fresh and connected to a simulated module in virtual time. */
async function connected(options = {}, stored = "{}") {
  vi.stubGlobal("localStorage", { getItem: () => stored, setItem() {} });
  vi.resetModules();
  const studio = {
    ...(await import("../src/state/driver.js")),
    ...(await import("../src/state/activity.js")),
    ...(await import("../src/state/driver-warnings.js")),
    ...(await import("../src/state/module-settings.js")),
    ...(await import("../src/state/preferences.js")),
    ...(await import("../src/state/session.js")),
    ...(await import("../src/state/unrestored.js")),
    ...(await import("../src/tabs/calibration/run.js")),
  };
  const clock = new VirtualClock();
  const simulator = new Simulator({ clock, ...options });
  let line = simulator.transport();
  const transport = {
    ...line,
    open: (...args) => line.open(...args),
    write: (bytes) => line.write(bytes),
    setBaudRate: (rate) => line.setBaudRate(rate),
    close: () => line.close(),
  };
  function swapFor(other: Simulator) {
    simulator.unplug();
    line = other.transport();
  }
  const connecting = studio.connectWith(() => ({ transport }));
  await vi.dynamicImportSettled();
  await clock.run(connecting);
  onTestFinished(() => clock.run(studio.disconnect()));
  return { ...studio, clock, simulator, swapFor, module: studio.compass.value! };
}

test("version 2 of the preferences opens whole, and overrides the model", async () => {
  const stored = await sample("preferences-v2.json");
  const { preferences, module } = await connected({ model: "targetpoint-tcm" }, stored);
  expect({ version: 2, ...preferences.value }).toEqual(JSON.parse(stored));
  expect(module.info.model).toBe("trax2");
});

test("a longer timeout reaches a module behind a round trip of 4 s", async () => {
  const { link } = await connected({ faults: { roundTrip: 4000 } }, '{"replyTimeout":5000}');
  expect(link.value.state).toBe("connected");
});

test("the stream and the acquisition mode move each other, and a save stores them", async () => {
  const studio = await connected({ model: "trax2" });
  const { edit, edits, module, clock, simulator } = studio;
  const output = { components: ["roll", "heading"], streaming: true };
  edit(output);
  expect(edits.value).toEqual({ ...output, acquisitionMode: "continuous" });
  await clock.run(studio.apply(module, edits.value));
  expect(studio.stageOf("components")).toBe("applied");
  await clock.run(studio.save(module));
  expect(simulator.snapshot("saved")).toMatchObject({ componentIds: [25, 5], streaming: true });
  edit({ acquisitionMode: "poll" });
  expect(edits.value).toEqual({ acquisitionMode: "poll", streaming: false });
});

test.each([
  ["tcm-xb", { pollFlag: 1 }],
  ["tcm-xb", { pollFlag: 0 }],
  ["trax2", {}],
])("a closing page gives a %s %j its pace, list and stream unasked", async (model, quirks) => {
  const savedOutput = { components: ["pitch", "heading"], streaming: true };
  const saved = { bigEndian: false, sampleDelay: 0.25 };
  const { module, clock, simulator, abandon } = await connected({
    model,
    quirks,
    savedOutput,
    saved,
  });
  const found = simulator.snapshot("saved");
  await clock.run(module.readings({ mode: "continuous", rate: 20 }).next());
  expect(simulator.snapshot("live")).not.toEqual(found);
  abandon();
  await clock.run(module.close());
  expect(simulator.snapshot("live")).toEqual(found);
});

test("a save waits for the user's word on an assumed stream, and keeps a calibration", async () => {
  const saved = { acquisitionMode: "continuous", sampleDelay: 60 };
  const studio = await connected({ model: "trax2", saved, hardIron: 8 });
  const { module, clock, simulator, coefficients, driverWarnings } = studio;
  expect(Object.keys(driverWarnings.value)).toEqual(["STREAM_ASSUMED"]);
  await clock.run(module.calibrate().result);
  coefficients.value = "unsaved";
  await expect(clock.run(studio.save(module))).rejects.toThrow("not known whether");
  expect(coefficients.value).toBe("unsaved");
  await clock.run(studio.apply(module, { streaming: false }));
  await clock.run(studio.save(module));
  expect([driverWarnings.value, simulator.snapshot("saved").streaming]).toEqual([{}, false]);
  simulator.powerCycle();
  expect(await clock.run(module.read(["calStatus"]))).toMatchObject({ calStatus: true });
});

test("new coefficients no longer count as held after a failed save", async () => {
  const { module, clock, save, coefficients } = await connected({ faults: { failedSave: true } });
  coefficients.value = "unsaved";
  await expect(clock.run(save(module))).rejects.toThrow("the save failed");
  expect(coefficients.value).toBe("saveFailed");
});

// The manual's least for a full-range calibration is 10 points.
test.each([
  ["stopped", 9, "kept"],
  ["stopped", 10, "failed"],
  ["cut off", 9, "kept"],
  ["cut off", 10, "failed"],
])("a run %s after %d points leaves the coefficients as %s", async (end, points, state) => {
  vi.stubGlobal("scrollTo", () => {});
  const studio = await connected({ pose: { pitch: 0, roll: 30 } }, '{"beep":false}');
  const { module, clock, simulator, calibration, guidance } = studio;
  const run = studio.calibrate(module, posePattern("full-range"), {}).catch((error) => error.code);
  await clock.advance(2000);
  if (!calibration.value.started) calibration.value.controls.takeSample();
  while (guidance.value.taken < points) await clock.advance(100);
  if (end === "stopped") calibration.value.controls.abort();
  else simulator.unplug();
  expect(await clock.run(run)).toBe(end === "stopped" ? undefined : "DISCONNECTED");
  expect(studio.coefficients.value).toBe(state);
});

test("another unit is named, and its own settings replace the last one's", async () => {
  const studio = await connected();
  const { module, clock, applied } = studio;
  await clock.run(studio.apply(module, { declination: 7 }));
  studio.swapFor(new Simulator({ clock, model: "trax2" }));
  await clock.advance(20_000);
  expect(studio.driverWarnings.value.OTHER_UNIT).toContain("TRAX2 (TRX2 M034");
  expect(applied.value).toMatchObject({ declination: 0, functionalMode: "ahrs" });
  expect(applied.value).not.toHaveProperty("acquireDelay");
  expect(studio.hasUnsaved.value).toBe(false);
});

test("what cannot be put back is told until it is back, and past a disconnect", async () => {
  const studio = await connected();
  const { module, clock, simulator, unrestored, leftBehind } = studio;
  const borrow = () =>
    clock.run(
      studio.exclusively(module, "A loan", () =>
        module.withSettings({ magCoeffSet: 3 }, async () => simulator.powerOff()),
      ),
    );
  await borrow();
  expect(unrestored.value).toContain("magCoeffSet");
  simulator.powerOn();
  await clock.run(studio.exclusively(module, "The retrieval", () => studio.retrieve(module)));
  expect(unrestored.value).toEqual([]);

  await borrow();
  await clock.run(studio.disconnect());
  expect(leftBehind.value).toEqual(expect.arrayContaining(["magCoeffSet", "output"]));
});

test.each([
  [{}, 0, 1.04],
  [{ acquisitionMode: "poll", flushFilter: true, firTaps: 32, functionalMode: "ahrs" }, 0, 1.04],
  [{ acquisitionMode: "poll" }, 2000, 3.04],
])("a reading under %j, %d ms away, is stale after %d s", (settings, roundTrip, seconds) => {
  expect(staleAfter(settings, 0, roundTrip)).toBeCloseTo(seconds);
});

test.each([
  [1, "Live", "good"],
  [2, "Live", "warn"],
  [3, "Distorted", "bad"],
])("heading status %d is %s", (headingStatus, flag, tone) => {
  const reading = { time: 0, heading: 1, pitch: 2, roll: 3, distortion: false, headingStatus };
  expect(judgeLive(reading, 0, 1, false)).toMatchObject({ flag, tone });
});
