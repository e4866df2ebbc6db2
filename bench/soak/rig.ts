import { connect, isTcmError } from "../../packages/core/dist/index.js";
import type { Compass, Reading, Settings } from "../../packages/core/dist/index.js";
import { Simulator, VirtualClock } from "../../packages/simulator/dist/index.js";
import { QUIRKS, type SwitchSpec } from "../../packages/simulator/dist/switches/index.js";
import type { Faults, Quirks } from "../../packages/simulator/dist/index.js";
import type { Random } from "../random.js";

const NOISE = ["flippedBits", "junk", "truncation", "lostCommands", "lostReplies", "lateReplies"];

function randomQuirks(random: Random): Partial<Quirks> {
  const quirks: Record<string, unknown> = { sampleRate: random.int(25, 32) };
  for (const [name, spec] of Object.entries<SwitchSpec>(QUIRKS)) {
    if (spec.choices) quirks[name] = random.pick(spec.choices);
    else if (typeof spec.default === "boolean") quirks[name] = random.chance(0.4);
  }
  return quirks;
}

/** Every setting that leaves the host's attitude and the line's rate as they are. */
export function randomSettings(random: Random, share: number): Partial<Settings> {
  const all: Partial<Settings> = {
    declination: random.int(-1800, 1800) / 10,
    trueNorth: random.chance(0.5),
    bigEndian: random.chance(0.5),
    milOutput: random.chance(0.5),
    userCalNumPoints: random.int(4, 32),
    userCalAutoSampling: random.chance(0.5),
    hprDuringCal: random.chance(0.5),
    magCoeffSet: random.int(0, 7),
    accelCoeffSet: random.int(0, 2),
    firTaps: random.pick([0, 4, 8, 16, 32] as const),
    acquisitionMode: random.pick(["poll", "continuous"] as const),
    sampleDelay: random.int(0, 8) / 16,
  };
  return Object.fromEntries(random.some(Object.entries(all), share));
}

function angleBetween(a: number, b: number): number {
  return Math.abs(((((a - b) % 360) + 540) % 360) - 180);
}

/** A noiseless module in a random state, under a random reading of the protocol, on a bad line. */
export class Rig {
  readonly clock = new VirtualClock();
  readonly simulator: Simulator;
  readonly quirks: Partial<Quirks>;
  readonly violations: string[] = [];
  compass!: Compass;
  savesAsked = 0;

  constructor(
    readonly seed: number,
    readonly random: Random,
  ) {
    this.quirks = randomQuirks(random);
    this.simulator = new Simulator({
      clock: this.clock,
      seed,
      noise: 0,
      operator: "none",
      pose: {
        heading: random.int(5, 355),
        pitch: random.int(-60, 60),
        roll: random.int(-170, 170),
      },
      start: random.pick(["idle", "streaming", "asleep", "sync", "calibrating"] as const),
      quirks: this.quirks,
      saved: randomSettings(random, 0.5),
      unsaved: randomSettings(random, 0.3),
    });
  }

  async connect(): Promise<void> {
    this.compass = await connect(this.simulator.transport(), { reconnect: true });
  }

  /** Gives each kind of noise a chance of up to `most` a frame. */
  setNoise(most: number): void {
    const faults: Partial<Faults> = Object.fromEntries(
      NOISE.map((n) => [n, most * this.random.next()]),
    );
    this.simulator.setFaults({ ...faults, lateBy: this.random.int(100, 5000) });
  }

  /** A brown-out or an unplugging, of up to 3 s. */
  disrupt(): void {
    const ms = this.random.int(0, 3000);
    if (this.random.chance(0.7)) return this.simulator.powerCycle(ms);
    this.simulator.unplug();
    this.clock.setTimeout(() => this.simulator.plug(), ms);
  }

  require(holds: boolean, what: () => string): void {
    if (!holds) this.violations.push(`seed ${this.seed} at ${this.clock.now()}: ${what()}`);
  }

  /** A call may fail under faults, but only with one of our errors. */
  checkFailure(error: unknown): void {
    this.require(isTcmError(error), () => `a call threw ${(error as Error).stack}`);
  }

  /** The angles must be the host's own, from the north that the compass claims. */
  checkReading(reading: Partial<Reading>): void {
    const { heading, pitch, roll } = this.simulator.attitude;
    const truth = { heading: heading + this.compass.appliedDeclination, pitch, roll };
    for (const name of ["heading", "pitch", "roll"] as const) {
      const value = reading[name];
      if (value === undefined) continue;
      this.require(
        angleBetween(value, truth[name]) < 0.02,
        () => `${name} ${value}, not ${truth[name]}`,
      );
    }
  }

  /** Closes on a sound line, and checks that nothing is left behind. */
  async finish(): Promise<void> {
    const { clock, simulator } = this;
    await clock.run(this.compass.close(), 60_000);
    await clock.advance(20_000);
    this.require(clock.pendingTimers === 0, () => `${clock.pendingTimers} timers are left`);
    this.require(simulator.saveCount <= this.savesAsked, () => "a save that no one asked for");
  }
}
