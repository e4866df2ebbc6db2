import { COMPONENTS, FRAMES, MOUNTINGS } from "@tcm-compass/core";
import type { ComponentValues, Message, Mounting } from "@tcm-compass/core";
import { applyCorrection, attitudeFromSample, matrix } from "@tcm-compass/magnetics";
import { mountingRotation, wrapHeading, type Correction } from "@tcm-compass/magnetics";
import type { Board } from "./board.js";
import { componentName } from "./components.js";

export const MILS_PER_DEGREE = 6400 / 360;
/** µT on any axis beyond which the distortion flag is set. */
const FIELD_RANGE = 125;
/** What an extra component holds. As a byte it is also the heading's ID, to trip a lax parser. */
const EXTRA_VALUE = 5;

/** The mounting that the module takes its setting to mean. */
export function assumedMounting({ ram, quirks }: Board): Mounting {
  const named = ram.settings.mountingRef;
  const { yaw } = MOUNTINGS[named];
  if (!quirks.anticlockwiseMountings || yaw % 180 === 0) return named;
  return named.replace(/\d+$/, String(360 - yaw)) as Mounting;
}

export function selectedCoefficients({ ram }: Board): { mag?: Correction; accel?: Correction } {
  const { magCoeffSet, accelCoeffSet } = ram.settings;
  return { mag: ram.magSets[magCoeffSet], accel: ram.accelSets[accelCoeffSet] };
}

/** What the module reports now. */
export function dataFrame(board: Board, ids: readonly number[]): Message {
  const values = measure(board);
  const littleEndian = !board.ram.settings.bigEndian;
  const view = new DataView(new ArrayBuffer(1 + 5 * ids.length));
  let at = 0;
  view.setUint8(at++, ids.length);
  for (const id of ids) {
    const name = componentName(id);
    const value = Number(name ? values[name] : EXTRA_VALUE);
    const isByte = name
      ? COMPONENTS[name].format !== "Float32"
      : board.parts.extraComponents[id] === 1;
    view.setUint8(at++, id);
    if (isByte) view.setUint8(at, value);
    // Garbled filter taps can overflow a Float32.
    else view.setFloat32(at, Math.abs(value) < 3e38 ? value : 0, littleEndian);
    at += isByte ? 1 : 4;
  }
  return {
    frame: "unknown",
    id: FRAMES.kGetDataResp.id,
    payload: new Uint8Array(view.buffer, 0, at),
  };
}

export function measure(board: Board): ComponentValues {
  const { quirks } = board;
  const { trueNorth, declination, milOutput } = board.ram.settings;
  const { mag, accel } = selectedCoefficients(board);
  const raw = board.sample();
  const inBoard = {
    field: mag ? applyCorrection(mag, raw.field) : raw.field,
    gravity: accel ? applyCorrection(accel, raw.gravity) : raw.gravity,
  };
  const mounting = assumedMounting(board);
  const { heading, pitch, roll } = attitudeFromSample(inBoard, mounting);
  const unturned = quirks.vectorsInBoardAxes || mounting === "std-0";
  const toOutput = unturned ? matrix.IDENTITY : mountingRotation(mounting);
  const field = matrix.apply(toOutput, inBoard.field);
  const gravity = matrix.apply(toOutput, inBoard.gravity);
  const unit = milOutput ? MILS_PER_DEGREE : 1;
  const sign = quirks.invertedGravity ? -1 : 1;
  const bearing = Math.fround(wrapHeading(heading + (trueNorth ? declination : 0)) * unit);
  return {
    heading: bearing < Math.round(360 * unit) ? bearing : 0,
    pitch: pitch * unit,
    roll: roll * unit,
    temperature: board.parts.temperature,
    distortion: raw.field.some((axis) => Math.abs(axis) > FIELD_RANGE),
    calStatus: mag !== undefined || (quirks.statusCoversAccel && accel !== undefined),
    accelX: sign * gravity[0],
    accelY: sign * gravity[1],
    accelZ: sign * gravity[2],
    magX: field[0],
    magY: field[1],
    magZ: field[2],
  };
}
