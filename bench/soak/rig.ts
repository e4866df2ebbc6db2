import { connect, isTcmError } from "../../packages/core/dist/index.js";
import type { Compass, Reading, Traffic } from "../../packages/core/dist/index.js";
import { Simulator, VirtualClock, type Faults } from "../../packages/simulator/dist/index.js";
import type { Random } from "../random.js";
import { Expected } from "./expected.js";
import type { RandomModule } from "./random-module.js";
import { StallingHost } from "./stall.js";

const NOISE = ["flippedBits", "junk", "truncation", "lostCommands", "lostReplies", "lateReplies"];

/** A reading is late once its wait is over, and a wait grows with the filter and with late replies. */
const SINGLE_READING_AGE = 5500;

function angleBetween(a: number, b: number): number {
  return Math.abs(((((a - b) % 360) + 540) % 360) - 180);
}

/** A board's driver, behind the host's `connect`. It has fewer members, and no adapter to fail. */
export type ConnectBoard = typeof connect;

/** A module on a bad line, a connection to it, and the rules that the connection must keep. */
export class Rig {
  readonly clock = new VirtualClock();
  readonly simulator: Simulator;
  readonly expected: Expected;
  readonly host: StallingHost;
  readonly violations: string[] = [];
  compass!: Compass;
  savesAsked = 0;

  constructor(
    readonly seed: number,
    readonly random: Random,
    readonly module: RandomModule,
    readonly board?: ConnectBoard,
  ) {
    this.simulator = new Simulator({ ...module, clock: this.clock, seed });
    this.host = new StallingHost(this.simulator.transport(), this.clock);
    if (board) this.simulator.setFaults({ deafAfterOpen: 0 });
    this.expected = new Expected(this.simulator, module, (what) => this.require(false, () => what));
  }

  /** Connects over a sound line, and tells whether that worked. */
  async connect(): Promise<boolean> {
    const onTraffic = (traffic: Traffic): void => this.expected.overhear(traffic);
    try {
      this.compass = await this.clock.run(
        (this.board ?? connect)(this.host.transport, { reconnect: true, onTraffic }),
      );
    } catch (error) {
      this.require(false, () => `no connection: ${error}`);
      return false;
    }
    const { model } = this.compass.info;
    const isDisguised = !!this.module.silentSettings?.length;
    // The simulator's unknown model answers as an XB does.
    const played = this.module.model === "unknown" ? "tcm-xb" : this.module.model;
    this.require(isDisguised || model === played, () => `it was taken for a ${model}`);
    return true;
  }

  /** What takes `ms` on a cable takes longer over a radio. */
  patience(ms: number): number {
    return ms * (1 + this.simulator.faults.roundTrip / 250);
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
    this.expected.mayHaveRestarted = true;
    if (this.random.chance(0.7) || this.board) return this.simulator.powerCycle(ms);
    this.simulator.unplug();
    this.clock.setTimeout(() => this.simulator.plug(), ms);
  }

  /** Holds the host up for up to 8 s. */
  stall(): void {
    this.host.stall(this.random.int(100, 8000), this.random.pick(["timers", "input"] as const));
  }

  require(holds: boolean, what: () => string): void {
    if (holds) return;
    this.violations.push(
      `seed ${this.seed} (${this.module.model}) at ${this.clock.now()}: ${what()}`,
    );
  }

  /** A call may fail under faults, but only with one of our errors. */
  checkFailure(error: unknown): void {
    this.require(isTcmError(error), () => `a call threw ${(error as Error).stack}`);
  }

  /** What the compass claims to add to the magnetic heading. A board says only whether it does. */
  declination(): number {
    if (!this.board) return this.compass.appliedDeclination;
    return this.compass.north === "true" ? this.simulator.settings.declination : 0;
  }

  /** The angles must be the host's own, from the north that the compass claims, and recent. */
  checkReading(reading: Partial<Reading>, mostAge = SINGLE_READING_AGE): void {
    const age = this.host.ageOf(reading.time!);
    const allowed = mostAge + 2 * this.simulator.faults.roundTrip;
    this.require(age <= allowed, () => `a reading of ${age.toFixed(0)} ms ago was stamped as new`);
    if (this.module.garbledTaps) return;
    const { heading, pitch, roll } = this.simulator.attitude;
    const truth = { heading: heading + this.declination(), pitch, roll };
    for (const name of ["heading", "pitch", "roll"] as const) {
      const value = reading[name];
      if (value === undefined) continue;
      this.require(
        angleBetween(value, truth[name]) < 0.02,
        () => `${name} ${value}, not ${truth[name]}`,
      );
    }
  }

  /** Closes on a sound line, and checks that the module is as found and nothing is left behind. */
  async finish(): Promise<void> {
    const { clock, simulator } = this;
    await clock.run(this.compass.close(), this.patience(60_000));
    await clock.advance(20_000);
    this.expected.checkHandedBack();
    const unrestored = this.board ? [] : this.compass.unrestored;
    this.require(!unrestored.length, () => `${unrestored} is unrestored`);
    this.require(clock.pendingTimers === 0, () => `${clock.pendingTimers} timers are left`);
    this.require(simulator.saveCount <= this.savesAsked, () => "a save that no one asked for");
  }
}
