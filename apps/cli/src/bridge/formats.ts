import type { ModelName } from "@tcm-compass/core";
import { navigationRow, nmeaSentences, signalKDelta } from "@tcm-compass/formats";
import { rosAdvertisements, rosPublications } from "@tcm-compass/formats";
import type { FamilyReading, NorthReference } from "@tcm-compass/formats";
import { componentsFor } from "../options/reading-options.js";
import type { BridgeOptions, FormatName } from "./options.js";
import { SENTENCES } from "./sentences.js";

/** What a reading's heading refers to, and the model that gave it. */
export interface Origin extends NorthReference {
  readonly model: ModelName;
}

export interface Format {
  /** Whether it carries the acceleration and the field, in the vehicle's axes. */
  vectors?: boolean;
  /** Whether it carries the gyros' rates, and whether they were asked for by name. */
  rates?: "welcome" | "needed";
  /** For a reading with only a time, the lines that say that there is no heading, if it has any. */
  lines(reading: FamilyReading, origin: Origin, withdrawal: boolean): string[];
  /** What begins each connection to a WebSocket server, if the format is meant for one. */
  greeting?: readonly string[];
}

function jsonLine(value: object): string {
  return `${JSON.stringify(value)}\n`;
}

function ratesIn(sentences: readonly string[] = []): Format["rates"] {
  if (!sentences.includes("ROT")) return undefined;
  // `all` means all that the model can give.
  return sentences.length === SENTENCES.length ? "welcome" : "needed";
}

const FORMATS: Record<FormatName, (options: BridgeOptions) => Format> = {
  nmea: (options) => ({
    rates: ratesIn(options.sentences),
    lines: (reading, origin) => nmeaSentences(reading, origin, options),
  }),
  signalk: (options) => ({
    rates: "welcome",
    lines: (reading, origin) => [jsonLine(signalKDelta(reading, origin, options))],
  }),
  jsonl: (options) => ({
    lines(reading, origin, outage) {
      const components = componentsFor(options.components, origin.model);
      const row = navigationRow(reading, origin, { ...options, components });
      return [jsonLine(outage ? { ...row, outage } : row)];
    },
  }),
  ros: (options) => ({
    vectors: true,
    rates: "welcome",
    lines: (reading, origin) =>
      rosPublications(reading, origin, { ...options, model: origin.model }).map(jsonLine),
    greeting: rosAdvertisements(options).map(jsonLine),
  }),
};

/** Throws a usage error for an option that the format refuses. */
export function formatOf(options: BridgeOptions): Format {
  const format = FORMATS[options.format](options);
  format.lines({ time: 0 }, { north: "magnetic", appliedDeclination: 0, model: "unknown" }, true);
  return format;
}
