/** How right the card of `tcm swing` is on seeded drives, and whether its bound holds. */
import { correctHeading, DriveSwing, swingFromBearings } from "../packages/magnetics/dist/index.js";
import { turnBetween, type Swing, type TrackFix } from "../packages/magnetics/dist/index.js";
import { LogWriter, readLog } from "../packages/formats/dist/index.js";
import { Random } from "../packages/simulator/dist/random.js";
import { simulateDrive } from "../packages/simulator/dist/world/drive.js";
import type { DrivePlan, JudgedDrive } from "../packages/simulator/dist/world/drive.js";
import { median, memoryInUse, quantile, type Row } from "./report.js";

const TRIALS = 200;
const NO_CORRECTION = { A: 0, B: 0, C: 0, D: 0, E: 0 };

interface Case {
  what: string;
  /** Degrees, for the 95th percentile. */
  target?: number;
  plan?: Partial<DrivePlan>;
  swing(drive: JudgedDrive, random: Random): Swing;
}

function fit({ readings }: JudgedDrive, track: TrackFix[]): Swing {
  const swing = new DriveSwing();
  for (const reading of readings) swing.add(reading);
  // The receiver's clock is in another time zone.
  return swing.fit(track.map((fix) => ({ ...fix, time: fix.time + 5 * 3_600_000 })));
}

const byCourse = (drive: JudgedDrive): Swing => fit(drive, drive.track);

/** Two of the 18 legs go astern. */
const WITH_ASTERN = [45, -45].flatMap((turn) => [
  ...Array.from({ length: 8 }, () => ({ turn })),
  { turn: 0, astern: true },
]);

const CASES: Case[] = [
  { what: "in a current of 0.25 m/s", target: 0.4, swing: byCourse },
  {
    what: "with wind, passing disturbances and going astern too",
    target: 0.6,
    plan: { leeway: 3, disturbance: 5, legs: WITH_ASTERN },
    swing: byCourse,
  },
  {
    what: "from 12 bearings, each good to 0.2°",
    target: 0.4,
    plan: { legs: [] },
    swing({ compassOn }, random) {
      const headings = Array.from({ length: 12 }, (_, i) => 30 * i);
      return swingFromBearings(
        headings.map((h) => ({ compass: compassOn(h), magnetic: h + 0.2 * random.normal() })),
      );
    },
  },
  {
    what: "in the current, from positions alone, rounded as in NMEA",
    swing(drive) {
      const rounded = (degrees: number): number => Math.round(degrees * 600_000) / 600_000;
      const track = drive.track.map(({ time, latitude, longitude }) => {
        return { time, latitude: rounded(latitude), longitude: rounded(longitude) };
      });
      return fit(drive, track);
    },
  },
  {
    what: "in the current, from a receiver's heading good to 0.2°",
    swing(drive, random) {
      const headings = drive.headings.map((heading) => heading + 0.2 * random.normal());
      const track = drive.track.map((fix, i) => ({ ...fix, heading: headings[i] }));
      return fit(drive, track);
    },
  },
  { what: "in the current, with 5 µT of hard iron", plan: { hardIron: 5 }, swing: byCourse },
];

function worstError({ compassOn }: JudgedDrive, coefficients: Swing["coefficients"]): number {
  const errors = Array.from({ length: 72 }, (_, i) => {
    return turnBetween(5 * i, correctHeading(compassOn(5 * i), coefficients));
  });
  return Math.max(...errors.map(Math.abs));
}

function both(values: number[]): string {
  return `${median(values).toFixed(2)}° / ${quantile(values, 0.95).toFixed(2)}°`;
}

export async function* swingAccuracy(): AsyncGenerator<Row> {
  for (const { what, target = Infinity, plan, swing } of CASES) {
    const trials = Array.from({ length: TRIALS }, (_, seed) => {
      const random = new Random(seed, "swing");
      const drive = simulateDrive({ seed, askew: random.within(3), ...plan });
      const { coefficients, bound } = swing(drive, random);
      return {
        before: worstError(drive, NO_CORRECTION),
        error: worstError(drive, coefficients),
        bound,
      };
    });
    const errors = trials.map(({ error }) => error);
    const held = (100 * trials.filter(({ error, bound }) => error <= bound).length) / TRIALS;
    const bound = median(trials.map((trial) => trial.bound));
    yield {
      what: `Swing ${what}: worst error, median / 95th percentile`,
      result: `${both(errors)}; ${held} % within a bound of typically ${bound}°`,
      baseline: `${both(trials.map(({ before }) => before))} uncorrected`,
      target: `${target < Infinity ? `${target}°; ` : ""}95 %`,
      met: quantile(errors, 0.95) <= target && held >= 95,
    };
  }
}

/** CPU seconds to read and fit so many hours of a log at 10 Hz, and the MB that are kept of it. */
async function costOf(hours: number): Promise<[seconds: number, megabytes: number]> {
  const legs = Array.from({ length: 120 * hours }, (_, i) => ({ turn: i % 16 < 8 ? 50 : -45 }));
  const { readings, track } = simulateDrive({ seed: 1, legs });
  const components = ["heading", "pitch", "roll", "magX", "magY", "magZ"] as const;
  const writer = new LogWriter({ format: "csv", components });
  const rows = readings.map((one) => writer.row(one, { north: "magnetic", appliedDeclination: 0 }));
  const log = Buffer.from(writer.header + rows.join(""));
  readings.length = rows.length = 0;
  const [before, start] = [memoryInUse(), process.cpuUsage()];
  const swing = new DriveSwing();
  await readLog(log, (row) => swing.add(row));
  const kept = memoryInUse() - before;
  swing.fit(track);
  return [process.cpuUsage(start).user / 1e6, kept / 1e6];
}

export async function* swingSpeed(): AsyncGenerator<Row> {
  const [quarter, day] = [await costOf(6), await costOf(24)];
  const text = ([seconds, megabytes]: number[]): string =>
    `${seconds!.toFixed(1)} s, ${megabytes!.toFixed(0)} MB kept`;
  yield {
    what: "Swing from a day's log at 10 Hz",
    result: text(day),
    baseline: `6 hours: ${text(quarter)}`,
    target: "under a minute, linear",
    met: day[0] < 60 && day.every((cost, i) => cost < 6 * quarter[i]!),
  };
}
