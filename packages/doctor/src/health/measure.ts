import { isSoundFilter, MODELS } from "@tcm-compass/core";
import type { AnyComponent, AnyComponentValues, AnySettings, Compass } from "@tcm-compass/core";
import type { Angle, LinkStats, ModuleOutput, Reading } from "@tcm-compass/core";
import { toDegrees, toRadians, vector, type Vector } from "@tcm-compass/magnetics";
import { senseOf, type Oriented } from "../quaternion.js";
import { beginStep, isModuleFault, throwIfAborted } from "../steps.js";
import type { DoctorOptions, Measurements, SensorMeasurements, Spread } from "../types.js";
import { STATUS } from "./attitude.js";

/** The attitude and both vectors, which every model gives, and whatever else this one does. */
type FullReading = Reading<Angle | `${"mag" | "accel"}${"X" | "Y" | "Z"}`> &
  Partial<AnyComponentValues>;

const RATE_MS = 2500;
const SENSORS_MS = 1500;
/** Gyros need 5 s after power-on, of which the measuring of the rate has taken some. */
const SETTLING_MS = 4000;
const FEWEST_READINGS = 3;

/**
 * A long acquire delay could make one reading take hours, and garbled taps would have the sensors
 * blamed. Each gets a finding of its own.
 */
function overrides({ acquireDelay, firTaps }: Partial<AnySettings>): Partial<AnySettings> {
  return {
    ...(acquireDelay && { acquireDelay: 0 }),
    ...(!isSoundFilter(firTaps) && { firTaps: 32 }),
  };
}

export async function measure(
  compass: Compass,
  settings: Partial<AnySettings>,
  options: DoctorOptions,
): Promise<Measurements & { output?: ModuleOutput }> {
  const { components } = MODELS[compass.info.model];
  const angles: Reading[] = [];
  const full: FullReading[] = [];
  let since = compass.stats;
  let output: ModuleOutput | undefined;
  let failure: string | undefined;

  async function collect<C extends AnyComponent>(
    into: Pick<Reading<C>[], "push">,
    components: readonly C[],
    ms: number,
    isEnough?: (reading: Reading<C>) => boolean,
  ): Promise<void> {
    const { signal } = options;
    let start: number | undefined;
    for await (const reading of compass.readings({ components, mode: "poll", rate: 32, signal })) {
      const elapsed = reading.time - (start ??= reading.time);
      if ((into.push(reading) >= FEWEST_READINGS && elapsed >= ms) || isEnough?.(reading)) break;
    }
    throwIfAborted(options);
  }

  try {
    await compass.withSettings(overrides(settings), async () => {
      beginStep(options, "Measuring the sample rate");
      output = await compass.output();
      // Finding the baud rate and the way to poll takes silences that are no fault of the line.
      await compass.read();
      since = compass.stats;
      await collect(angles, ["heading", "pitch", "roll"], RATE_MS);
      beginStep(options, "Reading the sensors");
      if (components.includes("headingStatus")) {
        await collect(
          [],
          ["headingStatus"],
          SETTLING_MS,
          (r) => r.headingStatus < STATUS.uncertain,
        );
      }
      await collect<AnyComponent>(full, components, SENSORS_MS);
    });
  } catch (error) {
    if (!isModuleFault(error)) throw error;
    failure = error.message;
  }
  return {
    ...(output && { output }),
    link: difference(compass.stats, since),
    roundTrip: Math.round(compass.roundTrip),
    ...(angles.length >= FEWEST_READINGS && { sampleRate: rateOf(angles) }),
    ...(full.length > 0 && { sensors: summarise(full, compass.appliedDeclination) }),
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

function summarise(readings: readonly FullReading[], declination: number): SensorMeasurements {
  const spread = (value: (reading: FullReading) => number): Spread => {
    const values = readings.map(value);
    const mean = values.reduce((sum, each) => sum + each, 0) / values.length;
    return { mean, range: Math.max(...values) - Math.min(...values) };
  };
  const [first] = readings as [FullReading];
  const statuses = readings.flatMap((reading) => reading.headingStatus ?? []);
  const fieldOutOfRange = readings.some((reading) => reading.distortion);
  return {
    field: spread((reading) => vector.length(fieldOf(reading))),
    horizontalField: spread(horizontalField),
    gravity: spread((reading) => vector.length(gravityOf(reading))),
    tilt: spread(({ pitch, roll }) =>
      toDegrees(Math.acos(Math.cos(toRadians(pitch)) * Math.cos(toRadians(roll)))),
    ),
    temperature: spread((reading) => reading.temperature ?? NaN),
    distorted: fieldOutOfRange || statuses.includes(STATUS.distorted),
    fieldOutOfRange,
    calibrated: readings.every((reading) => reading.calStatus),
    ...(statuses.length > 0 && { headingStatus: Math.max(...statuses) }),
    ...("headingError" in first && { headingError: spread((reading) => reading.headingError!) }),
    ...(first.quaternion && {
      quaternion: quaternionFit(readings as readonly Oriented[], declination),
    }),
  };
}

function quaternionFit(
  readings: readonly Oriented[],
  declination: number,
): SensorMeasurements["quaternion"] {
  const asGiven = senseOf(readings);
  const sense = asGiven === "neither" ? senseOf(readings, declination) : asGiven;
  return { sense, lacksDeclination: sense !== asGiven };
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
