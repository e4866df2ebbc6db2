import { navigationRow, rosAdvertisements, rosPublications } from "@tcm-compass/formats";
import { sampleFromAttitude, vector } from "@tcm-compass/magnetics";
import fc from "fast-check";
import { describe, expect, it } from "vitest";

const time = Date.UTC(2026, 0, 1, 0, 0, 0, 250);
const MAGNETIC = { north: "magnetic", appliedDeclination: 0 } as const;
const TRUE = { north: "true", appliedDeclination: 13.1 } as const;
const POSE = { time, heading: 123.4, pitch: 5.2, roll: -3.1 };
const VECTORS = { accelX: 0.1, accelY: 0.2, accelZ: 1, magX: 20, magY: -5, magZ: 40 };
const UNKNOWN = [0, 0, 0, 0, 0, 0, 0, 0, 0];
const ABSENT = [-1, 0, 0, 0, 0, 0, 0, 0, 0];

const diagonal = (...variances) =>
  UNKNOWN.map((_, i) => (i % 4 ? 0 : expect.closeTo(variances[i / 4], 8)));
const degrees = (...stddevs) => diagonal(...stddevs.map((size) => ((size * Math.PI) / 180) ** 2));
/** (9.80665 m/s² × 0.2°)² */
const ACCELERATION = diagonal(0.00117181, 0.00117181, 0.00117181);

const near = (digits, values) =>
  Object.fromEntries(values.map((value, i) => ["xyzw"[i], expect.closeTo(value, digits)]));

describe("ROS", () => {
  it("follows REP 103 and 145", () => {
    const header = { stamp: { secs: 1767225600, nsecs: 250_000_000 }, frame_id: "imu_link" };
    expect(rosPublications({ ...POSE, ...VECTORS }, MAGNETIC)).toEqual([
      {
        op: "publish",
        topic: "imu/data",
        msg: {
          header,
          orientation: near(4, [-0.0389, -0.0357, -0.2881, 0.9561]),
          orientation_covariance: diagonal(1.2185e-5, 1.2185e-5, 2.7416e-5),
          angular_velocity: { x: 0, y: 0, z: 0 },
          angular_velocity_covariance: ABSENT,
          linear_acceleration: near(5, [-0.980665, 1.96133, 9.80665]),
          linear_acceleration_covariance: ACCELERATION,
        },
      },
      {
        op: "publish",
        topic: "imu/mag",
        msg: {
          header,
          magnetic_field: near(11, [20e-6, 5e-6, -40e-6]),
          magnetic_field_covariance: UNKNOWN,
        },
      },
    ]);
  });

  it("gives an orientation that turns the acceleration up and the field north, in any pose", () => {
    const turned = ({ w, ...axis }, body) => {
      const [u, v] = [Object.values(axis), Object.values(body)];
      const twice = vector.scale(vector.cross(u, v), 2);
      return vector.add(vector.add(v, vector.scale(twice, w)), vector.cross(u, twice));
    };
    const consistent = (heading, pitch, roll) => {
      const { field, gravity } = sampleFromAttitude({ heading, pitch, roll }, [20, 0, 40]);
      const [[accelX, accelY, accelZ], [magX, magY, magZ]] = [gravity, field];
      const reading = { time, heading, pitch, roll, accelX, accelY, accelZ, magX, magY, magZ };
      const [imu, mag] = rosPublications(reading, MAGNETIC).map(({ msg }) => msg);
      expect(turned(imu.orientation, imu.linear_acceleration)).toEqual(
        Object.values(near(4, [0, 0, 9.80665])),
      );
      expect(turned(imu.orientation, mag.magnetic_field)).toEqual(
        Object.values(near(9, [0, 20e-6, -40e-6])),
      );
    };
    const whole = (min, max) => fc.integer({ min, max });
    fc.assert(fc.property(whole(0, 360), whole(-90, 90), whole(-180, 180), consistent), {
      seed: 1,
    });
  });

  it.each([
    ["the module applies the declination", 90, TRUE, undefined],
    ["the user gives it", 100.5, MAGNETIC, -10.5],
  ])("faces true east with no turn if %s", (_, heading, reference, declination) => {
    const [imu] = rosPublications({ time, heading, pitch: 0, roll: 0 }, reference, { declination });
    expect(imu.msg.orientation).toEqual(near(6, [0, 0, 0, 1]));
  });

  it.each([
    { distortion: true },
    { disturbed: true },
    { heading: NaN },
    { heading: undefined },
    { roll: undefined },
  ])("publishes nothing on imu/data, and the rest on imu/data_raw, for %o", (fault) => {
    const msg = { orientation_covariance: ABSENT, linear_acceleration_covariance: ACCELERATION };
    expect(rosPublications({ ...POSE, ...VECTORS, ...fault }, TRUE)).toMatchObject([
      { topic: "imu/data_raw", msg },
      { topic: "imu/mag" },
    ]);
  });

  it("publishes nothing without a reading", () => {
    expect(rosPublications({ time }, MAGNETIC)).toEqual([]);
  });

  it.each([
    [{ pitch: -70 }, {}, 0.2, 0.5],
    [{}, { model: "prime" }, 0.2, 1],
    [{ headingStatus: 0 }, { model: "trax2" }, 0.2, 0.3],
    [{ headingStatus: 1 }, { model: "trax2" }, 2, 2],
    [{ headingStatus: 2 }, { model: "trax2", headingStddev: 3 }, 2, 10],
    [{}, { headingStddev: 2, tiltStddev: 0.5 }, 0.5, 2],
  ])("gives %j with %j deviations of %f° and %f°", (reading, options, tilt, heading) => {
    const [imu] = rosPublications({ ...POSE, ...reading }, MAGNETIC, options);
    expect(imu.msg.orientation_covariance).toEqual(degrees(tilt, tilt, heading));
  });

  it("gives the gyros the user's deviation", () => {
    const turning = { ...POSE, gyroX: 0, gyroY: 0, gyroZ: 1 };
    const [imu] = rosPublications(turning, MAGNETIC, { gyroStddev: 0.5 });
    expect(imu.msg.angular_velocity_covariance).toEqual(degrees(0.5, 0.5, 0.5));
  });

  it("takes the names and stamps of ROS 2", () => {
    const options = { rosVersion: 2, frameId: "auv/imu", imuTopic: "/a/b", magTopic: "c" } as const;
    const header = { stamp: { sec: 1767225600, nanosec: 250_000_000 }, frame_id: "auv/imu" };
    const sent = rosPublications({ ...POSE, ...VECTORS }, MAGNETIC, options);
    expect(sent.map(({ topic, msg }) => [topic, msg.header])).toEqual([
      ["/a/b", header],
      ["c", header],
    ]);
    expect(rosAdvertisements(options)).toEqual([
      { op: "advertise", topic: "/a/b", type: "sensor_msgs/msg/Imu" },
      { op: "advertise", topic: "c", type: "sensor_msgs/msg/MagneticField" },
      { op: "advertise", topic: "/a/b_raw", type: "sensor_msgs/msg/Imu" },
    ]);
  });

  it.each([
    [{ imuTopic: "imu data" }, "A topic must"],
    [{ magTopic: "imu//mag" }, "A topic must"],
    [{ magTopic: "" }, "A topic must"],
    [{ magTopic: "/imu/data" }, "must differ"],
    [{ magTopic: "imu/data_raw" }, "must differ"],
    [{ headingStddev: 0 }, "above 0"],
    [{ gyroStddev: NaN }, "above 0"],
    [{ frameId: "/imu" }, "leading slash"],
    [{ rosVersion: 3 }, "1 or 2"],
  ])("refuses %j", (options, cause) => {
    expect(() => rosAdvertisements(options)).toThrow(cause);
  });
});

describe("a row", () => {
  const ROW = { time: "2026-01-01T00:00:00.250Z", heading: 123.4, pitch: 5.2, roll: -3.1 };

  it.each([
    [MAGNETIC, undefined, 123.4, "magnetic"],
    [TRUE, undefined, 123.4, "true"],
    [MAGNETIC, -130, 353.4, "true"],
    [TRUE, 10, 120.3, "true"],
    [MAGNETIC, -123.400001, 0, "true"],
  ])("from %j with a declination of %s has %f° %s", (reference, declination, heading, north) => {
    expect(navigationRow(POSE, reference, { declination })).toEqual({ ...ROW, heading, north });
  });

  it("has null for a distorted heading, and the chosen components in their order", () => {
    const components = ["magX", "heading", "distortion"] as const;
    const row = navigationRow({ ...POSE, ...VECTORS, distortion: true }, MAGNETIC, { components });
    expect(JSON.stringify(row)).toBe(
      `{"time":"${ROW.time}","magX":20,"heading":null,"distortion":true,"north":"magnetic"}`,
    );
  });
});
