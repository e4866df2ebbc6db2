/**
 * The driver is plain functions over one record, which is the form that costs a microcontroller
 * least. Each machine declares its own part of the record. None does I/O or owns a clock.
 */
import type { Framer } from "../protocol/framer.js";
import { ON_HOST } from "../protocol/platform.js";
import type { Reading } from "../tables/family-components.js";
import type { AcquisitionState } from "./acquisition.js";
import type { CallState } from "./calls.js";
import type { PowerState } from "./power.js";
import type { RegisterState } from "./registers.js";
import type { RequestState } from "./requests.js";
import type { Clock } from "./types.js";

/** All that the machines know of the world. */
export interface Line {
  readonly clock: Clock;
  write(bytes: Uint8Array): void;
  /** Its messages go to `receive`. */
  readonly framer: Framer & { bigEndian: boolean };
  baudRate: number;
  replyTimeout: number;
  wakeDelay: number;
  /** The value of the acquisition flag that means polled, once known. */
  pollFlag?: number;
}

export type Device = Line &
  RequestState &
  PowerState &
  RegisterState &
  AcquisitionState &
  CallState;

/** A reading whose components are known only at run time. */
export type AnyReading = Reading & Record<string, number | boolean>;

/** Setting values by name. The acquisition mode is still the raw `modeFlag` here. */
export type Values = Record<string, unknown>;

export function createDevice(line: Line): Device {
  if (ON_HOST) Object.assign(line, { backlog: 0, faults: 0 });
  return Object.assign(line, { timeouts: 0, fences: 0, calls: 0, known: {}, wanted: {} }) as Device;
}

/** Milliseconds that bytes take on the line. */
export function lineTime(line: Line, bytes: number): number {
  return (bytes * 10000) / line.baudRate;
}

/** What is left of the `ms` that began at `since`, whatever the date has done meanwhile. */
export function remaining(line: Line, since: number, ms: number): number {
  return Math.max(0, Math.min(ms, since + ms - line.clock.now()));
}
