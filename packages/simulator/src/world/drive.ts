/** A boat that swings its compass: what the module logs, and what a satellite receiver records. */
import { attitudeFromSample, matrix, rotationFromAttitude, vector } from "@tcm-compass/magnetics";
import { toDegrees, toRadians, turnBetween, wrapHeading } from "@tcm-compass/magnetics";
import type { Attitude, TrackFix, Vector } from "@tcm-compass/magnetics";
import { fieldVector, localField } from "../options.js";
import { Random } from "../random.js";
import { ANY_SCENE } from "../switches/scene.js";
import { withDefaults } from "../switches/spec.js";
import { hostIron } from "./host.js";
import { wave } from "./motion.js";
import { World } from "./world.js";

export interface DriveLeg {
  /** Degrees to the right. The leg begins with this turn. */
  turn: number;
  /** Degrees a second. Default 6. */
  rate?: number;
  heel?: number;
  astern?: boolean;
}

export interface DrivePlan {
  seed: number;
  /** Each takes 30 s. Default: eight to the right, then eight to the left. */
  legs?: readonly DriveLeg[];
  /** µT. */
  hardIron?: number;
  /** Degrees by which the module points to the left of the bow. */
  askew?: number;
  /** Degrees of leeway with the wind abeam. */
  leeway?: number;
  /** µT at the peak of a field that passes by for 4 s in every 40. */
  disturbance?: number;
}

export interface Drive {
  /** Ten a second. */
  readings: (Attitude & { time: number; magX: number; magY: number; magZ: number })[];
  /** One a second. */
  track: Required<Omit<TrackFix, "heading">>[];
}

/** With the truth, which only a simulation has. */
export interface JudgedDrive extends Drive {
  /** Where the bow points at each fix, from true north. */
  headings: number[];
  /** What the module shows, level and without noise, when the bow is on a magnetic heading. */
  compassOn(heading: number): number;
}

/** Off Boston, where the declination is large enough to matter. */
const PLACE = { latitude: 42.35, longitude: -70.8 };
const START = Date.UTC(2026, 0, 1, 12);
const LEG_SECONDS = 30;
const RATE = 10;
/** In m/s, and g in m/s². */
const [SPEED, CURRENT, SPEED_NOISE, G] = [2.5, 0.25, 0.05, 9.81];
/** The module's noise in µT and g with a light filter, and the waves' acceleration in g. */
const [FIELD_NOISE, GRAVITY_NOISE, WAVES] = [0.05, 0.001, 0.005];
/** Seconds by which the module's readings are late. */
const LAG = 0.4;
const METRES_PER_DEGREE = 111_195;

const BOTH_WAYS = Array.from({ length: 16 }, (_, i): DriveLeg => ({ turn: i < 8 ? 45 : -45 }));

function towards(degrees: number, size: number): Vector {
  return [size * Math.cos(toRadians(degrees)), size * Math.sin(toRadians(degrees)), 0];
}

/** With its rate of turn, and its speed through the water. */
type Boat = Attitude & { turning: number; speed: number };

function helm(legs: readonly DriveLeg[], first: number): (seconds: number) => Boat {
  const starts = [first];
  for (const { turn } of legs) starts.push(starts.at(-1)! + turn);
  return (seconds) => {
    const index = Math.floor(seconds / LEG_SECONDS);
    const { turn, rate = 6, heel = 0, astern } = legs[index]!;
    const turned = Math.min(Math.abs(turn), rate * (seconds % LEG_SECONDS));
    return {
      heading: starts[index]! + Math.sign(turn) * turned + wave(seconds, 9, 1),
      pitch: wave(seconds, 5.3, 1.5),
      roll: heel + wave(seconds, 7.7, 3),
      turning: turned < Math.abs(turn) ? Math.sign(turn) * rate : 0,
      speed: astern ? -SPEED : SPEED,
    };
  };
}

export function simulateDrive(plan: DrivePlan): JudgedDrive {
  const { seed, legs = BOTH_WAYS, askew = 2, leeway = 0, disturbance } = plan;
  const random = new Random(seed, "drive");
  const [first = 0, set = 0, wind = 0, swell = 0] = [0, 1, 2, 3].map(() => 360 * random.next());
  const noise = (size: number): Vector =>
    vector.scale([random.normal(), random.normal(), random.normal()], size);
  const boatAt = helm(legs, first);
  const moduleOn = (boat: Attitude): Attitude => ({ ...boat, heading: boat.heading - askew });

  const earth = localField({ place: PLACE, field: { dip: 65 } });
  const iron = hostIron(seed, plan.hardIron ?? 1.5, 0.02);
  const scene = withDefaults(ANY_SCENE, { seed, disturbance, disturbanceEvery: 40_000 });
  const world = new World(scene, fieldVector(earth), iron, 0, (ms) => moduleOn(boatAt(ms / 1000)));

  const drive: JudgedDrive = {
    readings: [],
    track: [],
    headings: [],
    compassOn(heading) {
      world.path = () => moduleOn({ heading, pitch: 0, roll: 0 });
      return attitudeFromSample(world.sense(0)).heading;
    },
  };
  const position = { ...PLACE };
  let receiverError: Vector = [0, 0, 0];
  for (let step = 0; step < legs.length * LEG_SECONDS * RATE; step++) {
    const ms = (1000 * step) / RATE;
    const boat = boatAt(ms / 1000);
    // An accelerometer cannot tell a turn or a wave from gravity, so both tilt the module's level.
    const inward = towards(boat.heading + 90, (boat.speed * toRadians(boat.turning)) / G);
    const push = vector.add(inward, towards(swell, wave(ms / 1000, 7.7, WAVES)));
    const felt = matrix.apply(matrix.transpose(rotationFromAttitude(moduleOn(boat))), push);
    const sensed = world.sense(ms);
    const field = vector.add(sensed.field, noise(FIELD_NOISE));
    const gravity = vector.add(vector.subtract(sensed.gravity, felt), noise(GRAVITY_NOISE));
    const [magX, magY, magZ] = field;
    const time = START + ms + 1000 * LAG;
    drive.readings.push({ time, ...attitudeFromSample({ field, gravity }), magX, magY, magZ });

    const heading = wrapHeading(boat.heading + earth.declination);
    const slip = leeway * Math.sin(toRadians(turnBetween(wind, heading)));
    const moving = vector.add(towards(heading + slip, boat.speed), towards(set, CURRENT));
    if (step % RATE === 0) receiverError = noise(SPEED_NOISE);
    const [north, east] = vector.add(moving, receiverError);
    if (step % RATE === 0) {
      const course = wrapHeading(toDegrees(Math.atan2(east, north)));
      drive.track.push({ time: START + ms, ...position, speed: Math.hypot(north, east), course });
      drive.headings.push(heading);
    }
    position.latitude += north / RATE / METRES_PER_DEGREE;
    position.longitude += east / RATE / METRES_PER_DEGREE / Math.cos(toRadians(position.latitude));
  }
  return drive;
}

/**
 * Eight minutes of a boat that drives 16 legs in a current. Its module sits 2° askew, beside some
 * iron that the `seed` decides.
 */
export function exampleDrive(seed = 1): Drive {
  const { readings, track } = simulateDrive({ seed });
  return { readings, track };
}
