import { afterEach, expect, it, vi } from "vitest";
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
  const feed = new Feed({ send }, formatOf({ format: "signalk" }));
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
  const feed = new Feed({ send() {} }, formatOf({ format: "nmea" }));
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

it("warns once of vectors that disagree, and has another unit prove its own", () => {
  const feed = new Feed({ send() {} }, formatOf({ format: "ros" }));
  const level = { ...READING, accelX: 0, accelY: 0, accelZ: 1, magX: 0, magY: -20, magZ: 40 };
  const turned = { ...level, magY: 20 };
  for (const reading of [level, turned]) feed.send(reading, source("magnetic"));
  expect(warn).not.toHaveBeenCalled();
  feed.restartAxesCheck();
  for (const reading of [turned, turned]) feed.send(reading, source("magnetic"));
  expect(warn).toHaveBeenCalledExactlyOnceWith(expect.stringContaining("vectors do not agree"));
});
