/** A calibrated module on a moving host, read through the driver in virtual time. */
import { connect, type CalibrationMethod, type Reading } from "../../packages/core/dist/index.js";
import {
  attitudeFromSample,
  matrix,
  rotationFromAttitude,
} from "../../packages/magnetics/dist/index.js";
import { turnBetween, vector, WATCH_COMPONENTS } from "../../packages/magnetics/dist/index.js";
import type { Attitude, Place, Vector } from "../../packages/magnetics/dist/index.js";
import { Simulator, VirtualClock, type LocalField } from "../../packages/simulator/dist/index.js";
import { Random } from "../random.js";
import type { Disturbance } from "./disturbances.js";

export interface Voyage {
  seed: number;
  place: Place;
  motion: "turn" | "boat" | "tumble";
  /** Default: full range. */
  method?: CalibrationMethod;
  minutes: number;
  disturb?: (random: Random, earth: LocalField) => Disturbance;
  /** The acceleration of the waves, in g. The simulator has none, so it is added to its readings. */
  waves?: number;
}

export interface Moment {
  reading: Reading<(typeof WATCH_COMPONENTS)[number]>;
  /** Degrees from the true heading, with the filter's lag taken out. */
  error: number;
}

type Sensed = Reading<"heading" | (typeof WATCH_COMPONENTS)[number]>;

const RATE = 10;
/** Seconds: each disturbance begins this far into a period of its own. */
const EVERY = 20;
const CALM = 8;
const WAVE_SECONDS = 7.7;

/** Water in a wave goes round in a vertical circle, here one that faces `bearing` radians. */
function inWaves(reading: Sensed, attitude: Attitude, size: number, bearing: number): Sensed {
  const phase = (2 * Math.PI * reading.time) / 1000 / WAVE_SECONDS;
  const along = Math.cos(phase);
  const push: Vector = [along * Math.cos(bearing), along * Math.sin(bearing), Math.sin(phase)];
  const felt = matrix.apply(matrix.transpose(rotationFromAttitude(attitude)), push);
  const still: Vector = [reading.accelX, reading.accelY, reading.accelZ];
  const gravity = vector.add(still, vector.scale(felt, size));
  const field: Vector = [reading.magX, reading.magY, reading.magZ];
  const [accelX, accelY, accelZ] = gravity;
  const { heading } = attitudeFromSample({ field, gravity });
  return { ...reading, accelX, accelY, accelZ, heading };
}

export function sail(voyage: Voyage): Promise<{ earth: LocalField; moments: Moment[] }> {
  const { seed, place, motion, method, minutes, disturb, waves } = voyage;
  const clock = new VirtualClock();
  const random = new Random(seed);
  const simulator = new Simulator({ clock, seed, place, hardIron: 20, softIron: 0.05 });
  return clock.run(
    async () => {
      const compass = await connect(simulator.transport());
      await compass.calibrate({ method }).result;
      simulator.setPose({ heading: 360 * random.next(), pitch: 0, roll: 0 }, motion);
      await clock.advance(2000 + 10_000 * random.next());
      const bearing = 2 * Math.PI * random.next();
      const lag = Math.round(compass.filterDelay * RATE);

      const attitudes: Attitude[] = [];
      const moments: Moment[] = [];
      let disturbance: Disturbance | undefined;
      let removeMagnet = (): void => {};
      const components = ["heading", ...WATCH_COMPONENTS] as const;
      for await (const sensed of compass.readings({ components, rate: RATE })) {
        const step = attitudes.push(simulator.attitude) - 1;
        const truth = attitudes[Math.max(0, step - lag)]!;
        const reading = waves ? inWaves(sensed, truth, waves, bearing) : sensed;
        moments.push({ reading, error: Math.abs(turnBetween(truth.heading, reading.heading)) });
        if (moments.length === minutes * 60 * RATE) break;

        const into = (step % (EVERY * RATE)) / RATE - CALM;
        if (into === 0) disturbance = disturb?.(random, simulator.field);
        removeMagnet();
        if (disturbance && into >= 0 && into < disturbance.seconds) {
          const field = disturbance.fieldAt(into / disturbance.seconds);
          removeMagnet = simulator.addMagnet(field, disturbance.fixedTo);
        }
      }
      await compass.close();
      return { earth: simulator.field, moments };
    },
    2 * 60_000 * (minutes + 5),
  );
}
