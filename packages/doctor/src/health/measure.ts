import { COMPONENTS } from "@tcm-compass/core";
import type { Compass, Component, LinkStats, Reading, Settings } from "@tcm-compass/core";
import { toDegrees, toRadians, vector, type Vector } from "@tcm-compass/magnetics";
import { beginStep, isModuleFault, throwIfAborted } from "../steps.js";
import type { DoctorOptions, Measurements, SensorMeasurements, Spread } from "../types.js";

type FullReading = Reading<Component>;

const RATE_MS = 2500;
const SENSORS_MS = 1500;
const FEWEST_READINGS = 3;

export async function measure(
  compass: Compass,
  settings: Settings,
  options: DoctorOptions,
): Promise<Measurements> {
  const angles: Reading[] = [];
  const full: FullReading[] = [];
  let since = compass.stats;
  let failure: string | undefined;

  async function collect<C extends Component>(
    into: Reading<C>[],
    components: C[],
    ms: number,
  ): Promise<void> {
    const { signal } = options;
    for await (const reading of compass.readings({ components, mode: "poll", rate: 32, signal })) {
      if (into.push(reading) >= FEWEST_READINGS && reading.time - into[0]!.time >= ms) break;
    }
    throwIfAborted(options);
  }

  try {
    // A long acquire delay could make one reading take hours. It gets a finding of its own.
    await compass.withSettings(settings.acquireDelay ? { acquireDelay: 0 } : {}, async () => {
      beginStep(options, "Measuring the sample rate");
      // Finding the baud rate and the way to poll takes silences that are no fault of the line.
      await compass.read();
      since = compass.stats;
      await collect(angles, ["heading", "pitch", "roll"], RATE_MS);
      beginStep(options, "Reading the sensors");
      await collect(full, Object.keys(COMPONENTS) as Component[], SENSORS_MS);
    });
  } catch (error) {
    if (!isModuleFault(error)) throw error;
    failure = error.message;
  }
  return {
    link: difference(compass.stats, since),
    ...(angles.length >= FEWEST_READINGS && { sampleRate: rateOf(angles) }),
    ...(full.length > 0 && { sensors: summarise(full) }),
    ...(failure !== undefined && { failure }),
  };
}

function difference(now: LinkStats, before: LinkStats): LinkStats {
  const counts = { ...now };
  for (const name of Object.keys(counts) as (keyof LinkStats)[]) counts[name] -= before[name];
  return counts;
}

function rateOf(readings: readonly Reading[]): number {
  return (1000 * (readings.length - 1)) / (readings.at(-1)!.time - readings[0]!.time);
}

function summarise(readings: readonly FullReading[]): SensorMeasurements {
  const spread = (value: (reading: FullReading) => number): Spread => {
    const values = readings.map(value);
    const mean = values.reduce((sum, each) => sum + each, 0) / values.length;
    return { mean, range: Math.max(...values) - Math.min(...values) };
  };
  return {
    field: spread((reading) => vector.length(fieldOf(reading))),
    horizontalField: spread(horizontalField),
    gravity: spread((reading) => vector.length(gravityOf(reading))),
    tilt: spread(({ pitch, roll }) =>
      toDegrees(Math.acos(Math.cos(toRadians(pitch)) * Math.cos(toRadians(roll)))),
    ),
    temperature: spread((reading) => reading.temperature),
    distorted: readings.some((reading) => reading.distortion),
    calibrated: readings.every((reading) => reading.calStatus),
  };
}

export function fieldOf(reading: Pick<FullReading, "magX" | "magY" | "magZ">): Vector {
  return [reading.magX, reading.magY, reading.magZ];
}

export function gravityOf(reading: Pick<FullReading, "accelX" | "accelY" | "accelZ">): Vector {
  return [reading.accelX, reading.accelY, reading.accelZ];
}

/** It depends neither on the axes of the two vectors nor on the sign of gravity, both unknown. */
function horizontalField(reading: FullReading): number {
  const gravity = gravityOf(reading);
  return vector.length(vector.cross(fieldOf(reading), gravity)) / (vector.length(gravity) || 1);
}
