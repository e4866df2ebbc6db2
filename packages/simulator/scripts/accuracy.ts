/** Heading error after calibration, against the simulator's truth, through the driver and the wire. */
import { connect, settingSpec, type AnyMounting } from "@tcm-compass/core";
import type { CalibrationMethod, Compass } from "@tcm-compass/core";
import { earthField, posePattern, toDegrees, turnBetween } from "@tcm-compass/magnetics";
import type { Place } from "@tcm-compass/magnetics";
import { Simulator, VirtualClock, type AnySimulatorOptions } from "../src/index.js";
import { Random } from "../src/random.js";
import { randomVector } from "../src/world/host.js";

/** The data sheet's rms heading error, in degrees. The last row is our own. */
export const TARGETS = {
  "Full-range, to 65° of pitch": 0.3,
  "Full-range, to 80° of pitch": 0.5,
  "2D, to 5° of pitch": 2,
  "Limited-tilt, to twice the calibrated tilt": 2,
  "Hard-iron-only after the offset moves, to 65°": 0.3,
  "Mag + accel with a drifted accelerometer, to 65°": 0.3,
};

export type Row = keyof typeof TARGETS;

export interface Outcome {
  /** Degrees rms. */
  error: number;
  /** The module's MagCalScore. */
  score: number;
}

export interface Conditions {
  operator: AnySimulatorOptions["operator"];
  /** The most that the accelerometer is off, both as a bias in g and as a gain error. */
  accelError: number;
}

const TEST_POSES = 40;
/** Longer than the default filter. */
const SETTLING_MS = 1200;

function randomPlace(random: Random): Place {
  for (;;) {
    const latitude = toDegrees(Math.asin(random.within(1)));
    const place = { latitude, longitude: random.within(180) };
    if (Math.abs(earthField(place, new Date("2026-01-01")).dip) <= 65) return place;
  }
}

/** A host anywhere on Earth that has a dip of up to 65°, with its board in any mounting. */
export function randomHost(
  seed: number,
  { operator, accelError }: Conditions,
): AnySimulatorOptions {
  const random = new Random(seed, "host");
  const mountings = settingSpec("tcm-xb", "mountingRef")!.choices as readonly AnyMounting[];
  return {
    seed,
    operator,
    place: randomPlace(random),
    hardIron: 30 * random.next(),
    softIron: 0.1 * random.next(),
    accelBias: accelError * random.next(),
    accelScale: accelError * random.next(),
    pose: { heading: 360 * random.next() },
    saved: { mountingRef: mountings[random.below(mountings.length)]! },
  };
}

class Bench {
  constructor(
    readonly simulator: Simulator,
    private readonly clock: VirtualClock,
    private readonly compass: Compass,
    private readonly random: Random,
  ) {}

  async calibrate(method: CalibrationMethod): Promise<number> {
    const { score } = await this.compass.calibrate({ method }).result;
    return Number(score?.magCalScore);
  }

  /** The rms heading error over random poses within these degrees of pitch and roll. */
  async error(pitch: number, roll: number): Promise<number> {
    const { simulator, random } = this;
    let squares = 0;
    for (let i = 0; i < TEST_POSES; i++) {
      const heading = 360 * random.next();
      simulator.setPose({ heading, pitch: random.within(pitch), roll: random.within(roll) });
      await this.clock.advance(SETTLING_MS);
      squares += turnBetween(heading, (await this.compass.read(["heading"])).heading) ** 2;
    }
    return Math.sqrt(squares / TEST_POSES);
  }
}

export function onBench<T>(
  host: AnySimulatorOptions,
  task: (bench: Bench) => Promise<T>,
): Promise<T> {
  const clock = new VirtualClock();
  const simulator = new Simulator({ ...host, clock });
  return clock.run(async () => {
    const compass = await connect(simulator.transport());
    const random = new Random(host.seed ?? 0, "test poses");
    return task(new Bench(simulator, clock, compass, random)).finally(() => compass.close());
  }, 3_600_000);
}

export async function measureHost(seed: number, given: Conditions): Promise<Record<Row, Outcome>> {
  const host = randomHost(seed, given);
  const random = new Random(seed, "changes");
  const tilt = 5 + 25 * random.next();
  const tilted: AnySimulatorOptions = {
    ...host,
    pattern: (method, points) => posePattern(method, { points, tilt }).poses,
  };
  const drifted = randomHost(seed, { ...given, accelError: 0.02 });
  const after = async (bench: Bench, method: CalibrationMethod, pitch: number, roll: number) => ({
    score: await bench.calibrate(method),
    error: await bench.error(pitch, roll),
  });

  const [to65, to80, moved] = await onBench(host, async (bench) => {
    const first = await after(bench, "full-range", 65, 180);
    const steep = { ...first, error: await bench.error(80, 180) };
    bench.simulator.addMagnet(randomVector(random, 5 + 15 * random.next()));
    return [first, steep, await after(bench, "hard-iron", 65, 180)] as const;
  });
  return {
    "Full-range, to 65° of pitch": to65,
    "Full-range, to 80° of pitch": to80,
    "2D, to 5° of pitch": await onBench(host, (bench) => after(bench, "2d", 5, 5)),
    "Limited-tilt, to twice the calibrated tilt": await onBench(tilted, (bench) =>
      after(bench, "limited-tilt", 2 * tilt, 2 * tilt),
    ),
    "Hard-iron-only after the offset moves, to 65°": moved,
    "Mag + accel with a drifted accelerometer, to 65°": await onBench(drifted, (bench) =>
      after(bench, "mag-accel", 65, 180),
    ),
  };
}

export interface Summary {
  row: Row;
  median: number;
  p95: number;
  worst: number;
  /** Hosts whose score was over PNI's pass mark. */
  rejected: number;
}

export async function measureAccuracy(hosts: number, conditions: Conditions): Promise<Summary[]> {
  const outcomes: Record<Row, Outcome>[] = [];
  for (let seed = 1; seed <= hosts; seed++) outcomes.push(await measureHost(seed, conditions));
  return (Object.keys(TARGETS) as Row[]).map((row) => {
    const errors = outcomes.map((outcome) => outcome[row].error).sort((a, b) => a - b);
    const rank = (share: number): number => errors[Math.ceil(share * hosts) - 1]!;
    const passMark = row.startsWith("Full-range") ? 1 : 2;
    const rejected = outcomes.filter((outcome) => !(outcome[row].score <= passMark)).length;
    return { row, median: rank(0.5), p95: rank(0.95), worst: rank(1), rejected };
  });
}
