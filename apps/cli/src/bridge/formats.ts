import type { Component } from "@tcm-compass/core";
import { navigationRow, nmeaSentences, signalKDelta } from "@tcm-compass/formats";
import { rosAdvertisements, rosPublications } from "@tcm-compass/formats";
import type { AnyReading, NorthReference } from "@tcm-compass/formats";
import { componentsFor } from "../frame/reading-options.js";
import { VECTORS } from "./axes.js";
import type { BridgeOptions, FormatName } from "./options.js";

export interface Format {
  /** What it takes from a module that has them, beside the attitude. */
  components: readonly Component[];
  /** For a reading with only a time, the lines that say that there is no heading, if it has any. */
  lines(reading: AnyReading, reference: NorthReference, withdrawal: boolean): string[];
  /** What begins each connection to a WebSocket server, if the format is meant for one. */
  greeting?: readonly string[];
}

function jsonLine(value: object): string {
  return `${JSON.stringify(value)}\n`;
}

const FORMATS: Record<FormatName, (options: BridgeOptions) => Format> = {
  nmea: (options) => ({
    components: [],
    lines: (reading, reference) => nmeaSentences(reading, reference, options),
  }),
  signalk: (options) => ({
    components: [],
    lines: (reading, reference) => [jsonLine(signalKDelta(reading, reference, options))],
  }),
  jsonl: (options) => ({
    components: [],
    lines: (reading, reference, outage) => [
      jsonLine({
        ...navigationRow(reading, reference, {
          ...options,
          components: componentsFor(options.components, "unknown"),
        }),
        ...(outage && { outage }),
      }),
    ],
  }),
  ros: (options) => ({
    components: VECTORS,
    lines: (reading, reference) => rosPublications(reading, reference, options).map(jsonLine),
    greeting: rosAdvertisements(options).map(jsonLine),
  }),
};

/** Throws a usage error for an option that the format refuses. */
export function formatOf(options: BridgeOptions): Format {
  const format = FORMATS[options.format](options);
  format.lines({ time: 0 }, { north: "magnetic", appliedDeclination: 0 }, true);
  return format;
}
