import { connect } from "@tcm-compass/core";
import { Simulator } from "@tcm-compass/simulator";
import { afterEach, expect, it, vi } from "vitest";
import { AxesGuard, VECTORS } from "../src/bridge/axes.js";
import { Feed } from "../src/bridge/feed.js";
import { formatOf } from "../src/bridge/formats.js";
import { openStdout } from "../src/bridge/stdout.js";
import { warn } from "../src/terminal/output.js";

vi.mock("../src/terminal/output.js");

afterEach(() => {
  vi.restoreAllMocks();
  vi.clearAllMocks();
});

const READING = { time: 0, heading: 90, pitch: 0, roll: 0 };
const source = (north: string) => ({ north, appliedDeclination: 0, info: { milOutput: false } });

it("withdraws the true heading, once, when the module restarts on magnetic north", () => {
  const sent = [];
  const send = ([line], withdrawal) => {
    const { values } = JSON.parse(line).updates[0];
    sent.push([values.find(({ path }) => path === "navigation.headingTrue")?.value, withdrawal]);
  };
  const feed = new Feed({ send }, formatOf({ format: "signalk" }), new AxesGuard());
  feed.send(READING, source("true"));
  feed.send(READING, source("magnetic"));
  feed.withdraw(source("magnetic"));
  feed.withdraw(source("magnetic"));
  expect(sent).toEqual([
    [expect.closeTo(Math.PI / 2), false],
    [null, true],
    [undefined, false],
    [undefined, true],
  ]);
});

it("warns once of a missing calibration, and again if a later one is lost", () => {
  const feed = new Feed({ send() {} }, formatOf({ format: "nmea" }), new AxesGuard());
  const warnings = [true, false, false, undefined, false, true, false].map((calStatus) => {
    feed.send({ ...READING, calStatus }, source("true"));
    return vi.mocked(warn).mock.calls.length;
  });
  expect(warnings).toEqual([0, 1, 1, 1, 1, 1, 2]);
});

it("queues one withdrawal, and nothing else, for a stdout that is not being read", () => {
  const target = openStdout();
  const write = vi.spyOn(process.stdout, "write").mockReturnValue(true);
  vi.spyOn(process.stdout, "writableLength", "get").mockReturnValue(1);
  for (const line of ["reading", "gone", "reading", "gone"]) target.send([line], line === "gone");
  expect(write.mock.calls).toEqual([["gone"]]);
});

it.each([
  ["follow the mounting", "x-up-0", {}, true],
  ["are in the axes of a board that lies straight", "std-0", { vectorsInBoardAxes: true }, true],
  ["are in the axes of a turned board", "std-90", { vectorsInBoardAxes: true }, false],
  ["are in the axes of an upturned board", "z-down-0", { vectorsInBoardAxes: true }, false],
  ["have gravity the other way", "std-0", { invertedGravity: true }, false],
])("judges vectors that %s", async (_, mountingRef, quirks, passes) => {
  const saved = { mountingRef, firTaps: 0, trueNorth: true, declination: 100 };
  const compass = await connect(new Simulator({ saved, quirks, pose: { pitch: 9 } }).transport());
  const reading = await compass.read(["heading", "pitch", "roll", ...VECTORS]);
  await compass.close();
  const withheld = { ...reading, ...Object.fromEntries(VECTORS.map((name) => [name, NaN])) };
  expect(new AxesGuard(mountingRef === "std-0").check(reading, 100)).toEqual(
    passes ? reading : withheld,
  );
  expect(warn).toHaveBeenCalledTimes(passes ? 0 : 1);
});

it.each([
  ["with", 6, 0],
  ["against", -6, 17],
])("judges gyros that turn %s the heading", (_, gyroZ, withheld) => {
  const guard = new AxesGuard();
  // Two seconds at 6°/s, through north.
  const rates = Array.from({ length: 20 }, (_, step) => {
    const heading = (355 + 0.6 * step) % 360;
    return guard.check({ ...READING, time: 100 * step, heading, gyroX: 0, gyroY: 0, gyroZ }, 0)
      .gyroZ;
  });
  expect(rates).toEqual([...Array(20 - withheld).fill(gyroZ), ...Array(withheld).fill(NaN)]);
});
