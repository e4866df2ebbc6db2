import { MODELS, type CalibrationMethod, type Clock, type ModelName } from "@tcm-compass/core";
import { posePattern, type Attitude } from "@tcm-compass/magnetics";
import { Random } from "../random.js";
import { randomVector } from "./host.js";
import { glide, pathAbout, type Path } from "./motion.js";
import type { AnyScene } from "../switches/scene.js";
import type { World } from "./world.js";

/** The poses for a calibration. Headings count from where the host points when it starts. */
export type Pattern = (method: CalibrationMethod, points: number) => readonly Attitude[];

type Style = Exclude<AnyScene["operator"], "none">;

/** Degrees by which the operator turns on when the module has not seen enough change. */
const NUDGE = 20;
/** µT from the phone in a disturbed operator's pocket. */
const PHONE = 4;

/** The pose that each kind of operator really holds. */
const HELD_POSE: Record<Style, (pose: Attitude, index: number, random: Random) => Attitude> = {
  careful: (pose) => pose,
  disturbed: (pose) => pose,
  sloppy: ({ heading, pitch, roll }, _, random) => ({
    heading: heading + random.within(12),
    pitch: pitch * (1 + random.within(0.15)) + random.within(1),
    roll: roll * (1 + random.within(0.15)) + random.within(1),
  }),
  clumped: (pose, index) => ({ ...pose, heading: 40 * (index % 2) + pose.heading / 18 }),
  flat: ({ heading, pitch, roll }) => ({ heading, pitch: pitch / 50, roll: roll / 50 }),
};

/** Under a quirk a module takes more points than its pattern has. The operator then starts over. */
function recommendedPattern(model: ModelName): Pattern {
  const { maxPoints } = MODELS[model];
  return (method, points) =>
    posePattern(method, { points: Math.min(points, maxPoints), model }).poses;
}

interface Run {
  poses: readonly Attitude[];
  heading: number;
  index: number;
  /** The pose being held, and the path to go back to. Both are absent with hands off. */
  held?: Attitude;
  before?: Path;
}

/** A person who moves the host through a calibration, going on each time that a point is taken. */
export class Operator {
  #run: Run | undefined;
  #putPhoneAway = (): void => {};
  readonly #random: Random;

  constructor(
    private readonly clock: Clock,
    private readonly scene: Pick<AnyScene, "model" | "operator" | "pace" | "seed">,
    private readonly world: World,
    private readonly pattern: Pattern = recommendedPattern(scene.model),
  ) {
    this.#random = new Random(scene.seed, "operator");
  }

  start(method: CalibrationMethod, points: number): void {
    const { heading } = this.world.path(this.clock.now());
    this.#run = { poses: this.pattern(method, points), heading, index: 0 };
    this.resume();
  }

  pointTaken(): void {
    if (this.#run) this.#run.index++;
    this.resume();
  }

  /** Goes to the pose that is due, or lets go if there is now no operator. */
  resume(): void {
    const run = this.#run;
    const style = this.scene.operator;
    if (!run || style === "none" || !run.poses.length) return this.letGo();
    const due = run.poses[run.index % run.poses.length]!;
    const pose = HELD_POSE[style](due, run.index, this.#random);
    run.before ??= this.world.path;
    this.#hold(run, { ...pose, heading: run.heading + pose.heading });
    this.#putPhoneAway();
    if (style !== "disturbed" || run.index % 3 !== 1) return;
    const field = randomVector(this.#random, PHONE);
    this.#putPhoneAway = this.world.addMagnet({ field, fixedTo: "earth" });
  }

  /** The module is still, but too near its last point. */
  tooClose(): void {
    const run = this.#run;
    if (run?.held) this.#hold(run, { ...run.held, heading: run.held.heading + NUDGE });
  }

  /** Leaves the host where it is. */
  letGo(): void {
    this.#putPhoneAway();
    if (this.#run) this.#run.held = this.#run.before = undefined;
  }

  /** Puts the host back as it was found. */
  finish(): void {
    if (this.#run?.before) this.#moveTo(this.#run.before);
    this.letGo();
    this.#run = undefined;
  }

  #hold(run: Run, pose: Attitude): void {
    run.held = pose;
    const hand = this.scene.operator === "sloppy" ? "tremor" : "still";
    this.#moveTo(pathAbout(pose, hand, this.clock.now()));
  }

  #moveTo(path: Path): void {
    const now = this.clock.now();
    this.world.path = glide(this.world.path(now), path, now, this.scene.pace);
  }
}
