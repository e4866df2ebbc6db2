import { expect, it } from "vitest";
import { formatOf } from "../src/bridge/formats.js";
import { settleOptions } from "../src/bridge/options.js";
import { openTargets } from "../src/bridge/targets.js";

const usage = (cause: string) => ({
  code: "INVALID_VALUE",
  message: expect.stringContaining(cause),
});

it.each([
  ["13.1", 13.1],
  ["−1e1", -10],
  ["-10,5", -10.5],
  ["10,5W", -10.5],
  ["10.5° east", 10.5],
  ["W 10°30'", -10.5],
])("takes the declination %s", (declination, degrees) => {
  expect(settleOptions({ declination }).declination).toBe(degrees);
});

it.each([
  [{ declination: "181" }, "--declination must"],
  [{ declination: "10N" }, "--declination must"],
  [{ declination: "-10W" }, "not both"],
  [{ declination: "" }, "--declination must"],
  [{ talker: "COMPASS" }, "such as HC"],
  [{ format: "ros", talker: "II" }, "--talker is for --format nmea"],
  [{ frameId: "imu" }, "--frame-id is for --format ros"],
  [{ tiltStddev: 1 }, "--tilt-stddev is for --format ros"],
  [{ format: "ros", imuTopic: "imu data" }, "A topic must"],
  [{ components: ["magX"] }, "--components is for --format jsonl or --log"],
  [{ rotateEvery: 1000 }, "--rotate-every is for --log"],
  [{ to: ["ws://:9090"] }, "is for --format ros"],
  [{ format: "ros", to: ["ws://127.0.0.1"] }, "ws://HOST:PORT"],
  [{ format: "ros", to: ["ws://:70000"] }, "ws://HOST:PORT"],
])("refuses %j", async (given, cause) => {
  const start = async () => {
    const options = settleOptions(given);
    await openTargets(options, formatOf(options).greeting);
  };
  await expect(start()).rejects.toMatchObject(usage(cause));
});
