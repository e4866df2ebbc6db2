import { MOUNTINGS } from "@tcm-compass/core";
import type { Component, ComponentValues, Frame, Mounting } from "@tcm-compass/core";
import { applyCorrection, attitudeFromSample, matrix } from "@tcm-compass/magnetics";
import { mountingRotation, wrapHeading, type Correction } from "@tcm-compass/magnetics";
import type { Board } from "./board.js";

export const MILS_PER_DEGREE = 6400 / 360;
/** µT on any axis beyond which the distortion flag is set. */
const FIELD_RANGE = 125;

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
export function dataFrame(board: Board, components: readonly Component[]): Frame {
  const values = measure(board);
  const reading: Record<string, number | boolean> = {};
  for (const name of components) {
    const value = values[name];
    // Garbled filter taps can overflow a Float32.
    reading[name] = typeof value === "number" && !(Math.abs(value) < 3e38) ? 0 : value;
  }
  return { frame: "kGetDataResp", reading };
}

function measure(board: Board): ComponentValues {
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
