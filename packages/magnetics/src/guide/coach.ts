import { CALIBRATION_METHODS } from "@tcm-compass/core";
import { turnBetween, wrapHeading } from "../geometry/angles.js";
import { tiltRangeOf, type Attitude } from "../geometry/attitude.js";
import { PoseAttempt } from "./attempt.js";
import { describeMove, describePose, type Move } from "./moves.js";
import type { PosePattern } from "./patterns.js";
import { Stillness } from "./stillness.js";

export interface Coverage {
  /** The live attitude at each point so far. Its heading is from before the calibration. */
  points: Attitude[];
  /** Whether each 30° of live heading, from north, holds a point. */
  sectors: boolean[];
  /** Half the span of pitch or of roll, whichever is larger. */
  tiltRange: number;
}

export interface Guidance {
  /** `move` to the pose, `hold` it, move `further` since no point came, or wait while `computing`. */
  phase: "move" | "hold" | "further" | "computing";
  /** What to do now, such as "Turn right 40°, nose up 20°". */
  instruction: string;
  /** The next pose in words that do not depend on the live heading. */
  pose?: string;
  /** The next pose, with its heading comparable to the live one. */
  target?: Attitude;
  live?: Attitude;
  /** What is left to reach the target. */
  move?: Move;
  still: boolean;
  /** Whether the live heading has proved useless, so that turns must be judged by eye. */
  byEye: boolean;
  taken: number;
  points: number;
  coverage: Coverage;
}

export interface CoachOptions {
  /** The person asks for each point. */
  manual?: boolean;
  /** Do not steer by the live heading at all. */
  byEye?: boolean;
}

/** Beyond this pitch, heading and roll swing too wildly to steer by. */
const UPRIGHT = 78;
const HEADING_TOLERANCE = 10;

/**
 * Leads a person through a pattern. Pitch and roll can be trusted meanwhile, but the heading is the
 * very thing being calibrated: with enough hard iron it never goes round at all. The coach steers
 * by it until that shows, and from then on gives each turn to be judged by eye.
 */
export class CalibrationCoach {
  readonly #pattern: PosePattern;
  readonly #manual: boolean;
  readonly #tiltTolerance: number;
  readonly #stillness = new Stillness();
  readonly #points: Attitude[] = [];
  #byEye: boolean;
  #taken = 0;
  #live?: Attitude;
  #liveAt?: number;
  #attempt = new PoseAttempt();

  constructor(pattern: PosePattern, options: CoachOptions = {}) {
    this.#pattern = pattern;
    this.#manual = options.manual ?? false;
    this.#byEye = options.byEye ?? false;
    this.#tiltTolerance = Math.min(8, Math.max(1.5, tiltRangeOf(pattern.poses) / 4));
  }

  /** Takes a live attitude, with its time in milliseconds. */
  update(reading: Attitude & { time: number }): Guidance {
    const { heading, pitch, roll, time } = reading;
    if (![heading, pitch, roll, time].every(Number.isFinite)) return this.guidance;
    const elapsed = Math.min(1000, Math.max(0, time - (this.#liveAt ?? time)));
    this.#live = { heading, pitch, roll };
    this.#liveAt = time;
    this.#stillness.add(reading);
    if (this.#points.length < this.#taken) this.#points.push(this.#live);
    this.#watch(elapsed);
    return this.guidance;
  }

  /** Takes the count that the module reports. */
  pointTaken(count: number): Guidance {
    const taken = Math.min(count, this.#pattern.poses.length);
    if (!(taken > this.#taken)) return this.guidance;
    this.#taken = taken;
    this.#attempt = new PoseAttempt();
    if (this.#live) this.#points.push(this.#live);
    return this.guidance;
  }

  /** Notes that the person asked for a point. */
  pointRequested(): Guidance {
    this.#attempt.requested = true;
    return this.guidance;
  }

  get guidance(): Guidance {
    const { poses } = this.#pattern;
    const state = {
      live: this.#live && { ...this.#live },
      still: this.#stillness.still,
      byEye: this.#byEye,
      taken: this.#taken,
      points: poses.length,
      coverage: this.#coverage(),
    };
    const target = this.#target();
    if (!target) {
      const instruction = "The module is working out the result. That can take over a minute.";
      return { ...state, phase: "computing", instruction };
    }
    const pose = describePose(target, this.#step());
    const move = this.#move(target);
    return { ...state, pose, target, move, ...this.#advise(pose, move) };
  }

  #advise(pose: string, move: Move | undefined): Pick<Guidance, "phase" | "instruction"> {
    if (!move) return { phase: "move", instruction: `Move to: ${pose}` };
    const hold = this.#manual ? "hold still and take the point" : "hold still";
    if (this.#attempt.refused) {
      const turn = "No point yet. Turn right 20° more";
      return { phase: "further", instruction: `${turn}, then ${hold}` };
    }
    const step = this.#byEye ? this.#step() : undefined;
    const parts = describeMove(move, step);
    if (isDone(move)) parts.push(parts.length > 0 ? `then ${hold}` : hold);
    const text = parts.join(", ");
    return {
      phase: isDone(move) ? "hold" : "move",
      instruction: text.charAt(0).toUpperCase() + text.slice(1),
    };
  }

  #target(): Attitude | undefined {
    const pose = this.#pattern.poses[this.#taken];
    const origin = (this.#points[0] ?? this.#live)?.heading ?? 0;
    return pose && { ...pose, heading: wrapHeading(origin + pose.heading) };
  }

  /** The pattern's turn from the last pose to the next, if heading matters there. */
  #step(): number | undefined {
    const [last, next] = [this.#pattern.poses[this.#taken - 1], this.#pattern.poses[this.#taken]];
    if (!last || !next || Math.abs(next.pitch) > UPRIGHT) return undefined;
    if (!CALIBRATION_METHODS[this.#pattern.method].mag) return undefined;
    return turnBetween(last.heading, next.heading);
  }

  #move(target: Attitude): Move | undefined {
    const live = this.#live;
    if (!live) return undefined;
    const beyond = (tolerance: number, degrees: number): number =>
      Math.abs(degrees) > tolerance ? degrees : 0;
    const pitch = beyond(this.#tiltTolerance, target.pitch - live.pitch);
    if (Math.abs(target.pitch) > UPRIGHT || Math.abs(live.pitch) > UPRIGHT) {
      return { turn: 0, pitch, roll: 0 };
    }
    const steering = !this.#byEye && this.#step() !== undefined;
    return {
      turn: steering ? beyond(HEADING_TOLERANCE, turnBetween(live.heading, target.heading)) : 0,
      pitch,
      roll: beyond(this.#tiltTolerance, turnBetween(live.roll, target.roll)),
    };
  }

  /** Looks for the two ways of getting stuck: a turn that never arrives, a point that never comes. */
  #watch(elapsed: number): void {
    const target = this.#target();
    const move = target && this.#move(target);
    if (!move) return;
    const awaited = this.#taken > 0 && (!this.#manual || this.#attempt.requested);
    const { still } = this.#stillness;
    this.#attempt.watchHold(awaited && isDone(move), still, this.#byEye, elapsed);
    const tilted = move.pitch === 0 && move.roll === 0;
    this.#byEye ||= this.#attempt.headingIsUseless(
      tilted ? move.turn : 0,
      this.#step() ?? 0,
      still,
      elapsed,
    );
  }

  #coverage(): Coverage {
    const points = this.#points.map((point) => ({ ...point }));
    const held = new Set(points.map(({ heading }) => Math.floor(wrapHeading(heading) / 30)));
    const sectors = Array.from({ length: 12 }, (_, sector) => held.has(sector));
    return { points, sectors, tiltRange: tiltRangeOf(points) };
  }
}

function isDone({ turn, pitch, roll }: Move): boolean {
  return turn === 0 && pitch === 0 && roll === 0;
}
