/** ROS messages by REP 103 and 145: the body is forward, left, up, and the world east, north, up. */
import { tcmError, type ModelName } from "@tcm-compass/core";
import type { FamilyReading, NorthReference } from "../readings/reading.js";
import { shortFloat } from "../text/values.js";
import { accuracyOf } from "./accuracy.js";
import { bestHeading, navigationOf, type Navigation, type NavigationOptions } from "./heading.js";

export interface RosOptions extends NavigationOptions {
  /** Default 1, whose stamps the rosbridge of ROS 2 also reads. The reverse is not so. */
  rosVersion?: 1 | 2;
  /** Default `imu_link`. */
  frameId?: string;
  /** Default `imu/data`. A reading without an orientation goes to this name plus `_raw`. */
  imuTopic?: string;
  /** Default `imu/mag`. */
  magTopic?: string;
  /** Whose data sheet gives the covariances. Default `tcm-xb`. */
  model?: ModelName;
  /** The standard deviation of the heading in degrees, in place of the data sheet's. */
  headingStddev?: number;
  /** The same for pitch and roll. The acceleration's follows from it. */
  tiltStddev?: number;
  /** That of the gyros in °/s. We know no figure, so without it their covariance is "unknown". */
  gyroStddev?: number;
}

/** A rosbridge operation that names the type of a topic. */
export interface RosAdvertisement {
  op: "advertise";
  topic: string;
  type: string;
}

/** A rosbridge operation that carries a message. */
export interface RosPublication {
  op: "publish";
  topic: string;
  msg: Record<string, unknown>;
}

type Axes = Record<string, number>;

type Names = Required<Pick<RosOptions, "rosVersion" | "frameId" | "imuTopic" | "magTopic">> & {
  rawTopic: string;
};

const RADIANS_PER_DEGREE = Math.PI / 180;
const STANDARD_GRAVITY = 9.80665;
const TESLA_PER_MICROTESLA = 1e-6;

/** The names that both ROS 1 and ROS 2 take. */
const TOPIC = /^\/?(?!.*__)[a-z]\w*(\/[a-z_]\w*)*$/i;
/** tf2 refuses a leading slash. */
const FRAME = /^\w[\w./-]*$/;
const LONGEST_NAME = 200;

function checkedNames(options: RosOptions): Names {
  const { rosVersion = 1, frameId = "imu_link" } = options;
  const { imuTopic = "imu/data", magTopic = "imu/mag" } = options;
  const refuse = (text: string): never => {
    throw tcmError("INVALID_VALUE", text);
  };
  const fits = (name: string, form: RegExp): boolean =>
    name.length <= LONGEST_NAME && form.test(name);
  if (rosVersion !== 1 && rosVersion !== 2) refuse("The ROS version must be 1 or 2.");
  if (!fits(frameId, FRAME)) {
    refuse("The frame must be a name such as imu_link, with no blank or leading slash.");
  }
  if (!fits(imuTopic, TOPIC) || !fits(magTopic, TOPIC)) {
    refuse("A topic must be a name such as imu/data, of letters, digits, _ and /.");
  }
  const rawTopic = imuTopic.replace(/_?$/, "_raw");
  if (new Set([imuTopic, rawTopic, magTopic].map((name) => name.replace(/^\//, ""))).size < 3) {
    refuse(`The topics must differ: ${imuTopic}, ${rawTopic} and ${magTopic}.`);
  }
  for (const stddev of [options.headingStddev, options.tiltStddev, options.gyroStddev]) {
    if (stddev === undefined || (Number.isFinite(stddev) && stddev > 0)) continue;
    refuse("A standard deviation must be a number above 0.");
  }
  return { rosVersion, frameId, imuTopic, rawTopic, magTopic };
}

function roundedIfFinite(axes: Axes): Axes | undefined {
  if (!Object.values(axes).every(Number.isFinite)) return undefined;
  // Adding zero turns -0 into 0.
  return Object.fromEntries(Object.entries(axes).map(([key, size]) => [key, shortFloat(size) + 0]));
}

/** Turns the module's forward, right and down into ROS's forward, left and up. */
function bodyVector(scale: number, x = NaN, y = NaN, z = NaN): Axes | undefined {
  return roundedIfFinite({ x: scale * x, y: -scale * y, z: -scale * z });
}

function halfAngle(degrees = NaN): [sine: number, cosine: number] {
  const half = (degrees * Math.PI) / 360;
  return [Math.sin(half), Math.cos(half)];
}

/** Turns about z by the yaw from east, then about y, then about x. */
function orientationOf(now: Navigation): Axes | undefined {
  const [sy, cy] = halfAngle(90 - (bestHeading(now) ?? NaN));
  const [sp, cp] = halfAngle(-(now.pitch ?? NaN));
  const [sr, cr] = halfAngle(now.roll);
  return roundedIfFinite({
    x: cy * cp * sr - sy * sp * cr,
    y: cy * sp * cr + sy * cp * sr,
    z: sy * cp * cr - cy * sp * sr,
    w: cy * cp * cr + sy * sp * sr,
  });
}

/** A field and its covariance, which is all zeros for "unknown" and begins with -1 for "no value". */
function withCovariance(name: string, value?: Axes, xyStddev = 0, zStddev = xyStddev): object {
  const [level, up] = [shortFloat(xyStddev ** 2), shortFloat(zStddev ** 2)];
  const covariance = value ? [level, 0, 0, 0, level, 0, 0, 0, up] : [-1, 0, 0, 0, 0, 0, 0, 0, 0];
  const zeros = { x: 0, y: 0, z: 0, ...(name === "orientation" && { w: 0 }) };
  return { [name]: value ?? zeros, [`${name}_covariance`]: covariance };
}

function stampOf(time: number, rosVersion: 1 | 2): object {
  const sec = Math.floor(time / 1000);
  const nanosec = Math.floor((time - 1000 * sec) * 1e6);
  return rosVersion === 1 ? { secs: sec, nsecs: nanosec } : { sec, nanosec };
}

/** What a rosbridge server must be sent on each connection, before any publication. */
export function rosAdvertisements(options: RosOptions = {}): RosAdvertisement[] {
  const { rosVersion, imuTopic, rawTopic, magTopic } = checkedNames(options);
  const prefix = rosVersion === 1 ? "sensor_msgs/" : "sensor_msgs/msg/";
  return [
    { op: "advertise", topic: imuTopic, type: `${prefix}Imu` },
    { op: "advertise", topic: magTopic, type: `${prefix}MagneticField` },
    { op: "advertise", topic: rawTopic, type: `${prefix}Imu` },
  ];
}

/**
 * A `sensor_msgs/Imu` for a reading in degrees and, if it has the field, a `MagneticField`. With a
 * distorted or missing heading, the `Imu` goes to the raw topic, or is left out if it is empty.
 */
export function rosPublications(
  reading: FamilyReading,
  reference: NorthReference,
  options: RosOptions = {},
): RosPublication[] {
  const { rosVersion, frameId, imuTopic, rawTopic, magTopic } = checkedNames(options);
  const header = { stamp: stampOf(reading.time, rosVersion), frame_id: frameId };
  const publish = (topic: string, fields: object): RosPublication => ({
    op: "publish",
    topic,
    msg: { header, ...fields },
  });
  const now = navigationOf(reading, reference, options);
  const { accelX, accelY, accelZ, magX, magY, magZ } = reading;
  const { model = "tcm-xb", headingStddev, tiltStddev, gyroStddev = 0 } = options;
  const accuracy = accuracyOf(reading, model, { heading: headingStddev, tilt: tiltStddev });
  const tilt = accuracy.tilt * RADIANS_PER_DEGREE;
  const orientation = orientationOf(now);
  const rates = now.rates && bodyVector(RADIANS_PER_DEGREE, ...now.rates);
  // The module gives gravity, and ROS wants the opposite: +g upwards at rest.
  const acceleration = bodyVector(-STANDARD_GRAVITY, accelX, accelY, accelZ);
  const field = bodyVector(TESLA_PER_MICROTESLA, magX, magY, magZ);
  // navsat_transform ignores the covariance, and one quaternion of zeros leaves it NaN for good.
  const imu = publish(orientation ? imuTopic : rawTopic, {
    ...withCovariance("orientation", orientation, tilt, accuracy.heading * RADIANS_PER_DEGREE),
    ...withCovariance("angular_velocity", rates, gyroStddev * RADIANS_PER_DEGREE),
    ...withCovariance("linear_acceleration", acceleration, STANDARD_GRAVITY * tilt),
  });
  return [
    ...(orientation || rates || acceleration ? [imu] : []),
    ...(field ? [publish(magTopic, withCovariance("magnetic_field", field))] : []),
  ];
}
