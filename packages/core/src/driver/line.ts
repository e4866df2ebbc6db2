import type { Reading } from "../tables/components.js";
import type { Clock } from "./types.js";

/** All that the state machines know of the world. They do no I/O and own no clock. */
export interface Line {
  clock: Clock;
  write(bytes: Uint8Array): void;
  /** The decoder of arriving bytes, which must follow the module's byte order. */
  decoder: { bigEndian: boolean; flush(): void };
  baudRate: number;
  replyTimeout: number;
  wakeDelay: number;
  /** How many calls may wait their turn. */
  maxCalls: number;
  /** The value of the acquisition flag that means polled, once known. */
  pollFlag?: number;
  /** A last check of a reading in degrees. */
  plausible?(reading: AnyReading): boolean;
}

/** A reading whose components are known only at run time. */
export type AnyReading = Reading & Record<string, number | boolean>;

/** Setting values by name. The acquisition mode is still the raw `modeFlag` here. */
export type Values = Record<string, unknown>;

/** Milliseconds that bytes take on the line. */
export function lineTime(line: Line, bytes: number): number {
  return (bytes * 10000) / line.baudRate;
}
