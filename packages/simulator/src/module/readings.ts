import { ALL_COMPONENTS, ALL_MOUNTINGS } from "@tcm-compass/core";
import type { AnyComponentValues, AnyMounting } from "@tcm-compass/core";
import { attitudeFromRotation, attitudeFromSample, matrix, vector } from "@tcm-compass/magnetics";
import {
  mountingRotation,
  rotationFromAttitude,
  toRadians,
  wrapHeading,
} from "@tcm-compass/magnetics";
import type { Attitude, Matrix } from "@tcm-compass/magnetics";
import type { Board } from "./board.js";
import { componentName } from "./components.js";

export const MILS_PER_DEGREE = 6400 / 360;
/** µT on any axis beyond which the distortion flag is set, on a model whose own is unknown. */
const FIELD_RANGE = 125;
/** What an extra component holds. As a byte it is also the heading's ID, to trip a lax parser. */
const EXTRA_VALUE = 5;
/** A TargetPoint3's estimate, in degrees. PNI's way to it is unknown. */
const HEADING_ERROR = { calibrated: 0.25, uncalibrated: 5, distorted: 180 };

/** Each component as it is on the wire, where a gyro's unit is rad/s. */
type WireValues = Omit<AnyComponentValues, "quaternion"> & { quaternion: number[] };

/** The mounting that the module takes its setting to mean. */
export function assumedMounting({ ram, quirks }: Board): AnyMounting {
  const named = ram.settings.mountingRef;
  const { yaw } = ALL_MOUNTINGS[named];
  if (!quirks.anticlockwiseMountings || yaw % 180 === 0) return named;
  return named.replace(/\d+$/, String(360 - yaw)) as AnyMounting;
}

/** The payload of a kGetDataResp now. */
export function dataPayload(board: Board, ids: readonly number[]): number[] {
  const values = measure(board);
  const payload = [ids.length];
  for (const id of ids) {
    const name = componentName(id);
    const value = name ? values[name] : EXTRA_VALUE;
    const isByte = name
      ? ALL_COMPONENTS[name].format === "Boolean" || ALL_COMPONENTS[name].format === "UInt8"
      : board.variant.extraComponents[id] === 1;
    payload.push(id);
    for (const number of Array.isArray(value) ? value : [+value]) {
      // Garbled filter taps can overflow a Float32.
      const finite = Math.abs(number) < 3e38 ? number : 0;
      payload.push(...board.pack(isByte ? "UInt8" : "Float32", finite));
    }
  }
  return payload;
}

export function measure(board: Board): WireValues {
  const { quirks, inAhrsMode } = board;
  const { trueNorth, declination, milOutput } = board.ram.settings;
  const { mag, accel } = board.coefficients;
  const raw = board.sample();
  const inBoard = board.corrected(raw);
  const mounting = assumedMounting(board);
  const toHost = mounting === "std-0" ? matrix.IDENTITY : mountingRotation(mounting);
  const magnetic = inAhrsMode
    ? fusedAttitude(board, toHost)
    : attitudeFromSample(inBoard, mounting);
  const heading = wrapHeading(magnetic.heading + (trueNorth ? declination : 0));
  const toOutput = quirks.vectorsInBoardAxes ? matrix.IDENTITY : toHost;
  const field = matrix.apply(toOutput, inBoard.field);
  const gravity = vector.scale(
    matrix.apply(toOutput, inBoard.gravity),
    quirks.invertedGravity ? -1 : 1,
  );
  const rates = inAhrsMode
    ? vector.scale(
        matrix.apply(toOutput, board.parts.sensors.rates(board.clock.now())),
        quirks.invertedGyros ? -1 : 1,
      )
    : ([0, 0, 0] as const);
  const unit = milOutput ? MILS_PER_DEGREE : 1;
  const bearing = Math.fround(heading * unit);
  const { fieldRange = FIELD_RANGE } = board.variant.row;
  const distortion = !inAhrsMode && raw.field.some((axis) => Math.abs(axis) > fieldRange);
  return {
    heading: bearing < Math.round(360 * unit) ? bearing : 0,
    pitch: magnetic.pitch * unit,
    roll: magnetic.roll * unit,
    temperature: board.parts.temperature,
    distortion,
    calStatus: mag !== undefined || (quirks.statusCoversAccel && accel !== undefined),
    accelX: gravity[0],
    accelY: gravity[1],
    accelZ: gravity[2],
    magX: field[0],
    magY: field[1],
    magZ: field[2],
    gyroX: rates[0],
    gyroY: rates[1],
    gyroZ: rates[2],
    quaternion: quaternionOf(
      quirks.magneticQuaternion ? magnetic : { ...magnetic, heading },
      quirks.inverseQuaternion,
    ),
    headingStatus: headingStatus(board),
    headingError: HEADING_ERROR[distortion ? "distorted" : mag ? "calibrated" : "uncalibrated"],
  };
}

function fusedAttitude({ ahrs, parts }: Board, toHost: Matrix): Attitude {
  const noise = rotationFromAttitude(parts.sensors.attitudeNoise());
  const toEarth = matrix.multiply(ahrs.rotation, matrix.transpose(toHost));
  return attitudeFromRotation(matrix.multiply(toEarth, noise));
}

function headingStatus({ ahrs, inAhrsMode, quirks }: Board): number {
  if (!inAhrsMode) return quirks.compassModeStatus;
  const { uncertainty } = ahrs;
  return (uncertainty < 2 ? 1 : uncertainty <= 10 ? 2 : 3) - +quirks.statusFromZero;
}

/** x, y, z and w of the turn from the host's axes into north, east and down, with w positive. */
function quaternionOf({ heading, pitch, roll }: Attitude, inverse: boolean): number[] {
  const half = (angle: number): [number, number] => [
    Math.sin(toRadians(angle) / 2),
    Math.cos(toRadians(angle) / 2),
  ];
  const [[sh, ch], [sp, cp], [sr, cr]] = [half(heading), half(pitch), half(roll)];
  const axis = [
    ch * cp * sr - sh * sp * cr,
    ch * sp * cr + sh * cp * sr,
    sh * cp * cr - ch * sp * sr,
  ];
  const w = ch * cp * cr + sh * sp * sr;
  const sign = w < 0 !== inverse ? -1 : 1;
  return [...axis.map((part) => sign * part), Math.abs(w)];
}
