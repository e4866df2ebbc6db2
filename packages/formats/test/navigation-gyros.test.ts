import Parser from "@signalk/nmea0183-signalk";
import schema from "@signalk/signalk-schema";
import { navigationRow, nmeaSentences, rosPublications, signalKDelta } from "@tcm-compass/formats";
import { expect, it } from "vitest";

const MAGNETIC = { north: "magnetic", appliedDeclination: 0 } as const;
const XB = { time: 0, heading: 90, pitch: 0, roll: 0 };
const STILL = { ...XB, gyroX: 0, gyroY: 0, gyroZ: 0, headingStatus: 1 };

const rot = (reading) => nmeaSentences(reading, MAGNETIC, { sentences: ["ROT"] });
const imu = (reading) => rosPublications(reading, MAGNETIC)[0].msg;
const rateIn = (delta) =>
  delta.updates[0].values.find(({ path }) => path === "navigation.rateOfTurn")?.value;

it.each([
  ["at rest", {}, "0.0"],
  ["to starboard", { gyroZ: 6 }, "360.0"],
  ["to port", { gyroZ: -0.5 }, "-30.0"],
  ["only rolling", { gyroX: 20 }, "0.0"],
  ["lying on the starboard side", { roll: 90, gyroY: 6 }, "360.0"],
  ["with the bow 60° up", { pitch: 60, gyroX: -5.196, gyroZ: 3 }, "360.0"],
  ["with a heading that is unsure", { gyroZ: 6, headingStatus: 3 }, "360.0"],
])("gives the rate of turn %s", (_, motion, perMinute) => {
  const reading = { ...STILL, ...motion };
  const [line] = rot(reading);
  expect(line).toContain(`$HCROT,${perMinute},A*`);
  const perSecond = (Number(perMinute) * Math.PI) / 180 / 60;
  expect(rateIn(new Parser().parse(line.trim()))).toBeCloseTo(perSecond, 4);
  const delta = signalKDelta(reading, MAGNETIC);
  expect(rateIn(delta)).toBeCloseTo(perSecond, 4);
  expect(schema.validateDelta(delta).errors).toEqual([]);
});

it.each([
  ["in compass mode", { headingStatus: 0 }],
  ["once withdrawn", { gyroZ: NaN }],
  ["pointing straight up", { pitch: 89, gyroZ: 1 }],
])("says that there is no rate of turn %s", (_, fault) => {
  expect(rot({ ...STILL, ...fault })).toEqual([expect.stringContaining("$HCROT,,V*")]);
  expect(rateIn(signalKDelta({ ...STILL, ...fault }, MAGNETIC))).toBeNull();
});

it("has no word of rates for a module without gyros", () => {
  expect([rot(XB), rateIn(signalKDelta(XB, MAGNETIC))]).toEqual([[], undefined]);
});

it("gives ROS (x, -y, -z) in rad/s, and nothing in compass mode", () => {
  expect(imu({ ...STILL, gyroX: 180, gyroY: 90, gyroZ: -45 })).toMatchObject({
    angular_velocity: {
      x: expect.closeTo(Math.PI, 5),
      y: expect.closeTo(-Math.PI / 2, 5),
      z: expect.closeTo(Math.PI / 4, 5),
    },
    angular_velocity_covariance: [0, 0, 0, 0, 0, 0, 0, 0, 0],
  });
  expect(imu({ ...STILL, headingStatus: 0 }).angular_velocity_covariance[0]).toBe(-1);
});

it.each([
  [0, true],
  [2, true],
  [3, false],
])("with heading status %i, passes the heading on: %s", (headingStatus, passes) => {
  const reading = { ...STILL, headingStatus, quaternion: { x: 0, y: 0, z: 0.6, w: 0.8 } };
  const row = navigationRow(reading, MAGNETIC, { components: ["heading", "quaternion"] });
  expect([
    nmeaSentences(reading, MAGNETIC, { sentences: ["HDM"] }).length > 0,
    imu(reading).orientation_covariance[0] > 0,
    row.heading !== null,
    row.quaternionW !== null,
  ]).toEqual([passes, passes, passes, passes]);
});
