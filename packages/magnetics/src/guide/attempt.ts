/** Milliseconds in a pose, held still or not, after which the module is taken to have refused it. */
const PATIENCE = { still: 6000, any: 30_000 };
/** Milliseconds of turning without coming closer, after which the live heading is given up. */
const FUTILE_TURNING = 4000;
/** Degrees beyond either end of a turn. Only a bad heading, and no person, strays that far. */
const ASTRAY = 45;

/** Notices when the person is stuck on one pose: the turn never arrives, or the point never comes. */
export class PoseAttempt {
  /** The person asked for the point. */
  requested = false;
  /** The pose was held and no point came. */
  refused = false;
  #moved = false;
  #inPose = 0;
  #heldStill = 0;
  #closest = Infinity;
  #futile = 0;

  watchHold(inPose: boolean, still: boolean, byEye: boolean, elapsed: number): void {
    this.#moved ||= !still;
    // By eye, standing still may only mean that the turn has not begun.
    const arrived = inPose && (this.#moved || !byEye);
    this.#inPose = arrived ? this.#inPose + elapsed : 0;
    this.#heldStill = arrived && still ? this.#heldStill + elapsed : 0;
    this.refused ||= this.#heldStill > PATIENCE.still || this.#inPose > PATIENCE.any;
  }

  /** Whether the live heading is useless for steering. By that heading, `left` remains of a turn of `step`. */
  headingIsUseless(left: number, step: number, still: boolean, elapsed: number): boolean {
    if (left === 0 || this.refused) {
      this.#closest = Infinity;
      return false;
    }
    // Passing through the target is no progress: an oversensitive heading does so again and again.
    if (this.#closest === Infinity) this.#closest = Math.abs(left);
    if (Math.abs(left) < this.#closest - 2) [this.#closest, this.#futile] = [Math.abs(left), 0];
    else if (!still) this.#futile += elapsed;
    const astray = Math.abs(left - step / 2) > Math.abs(step) / 2 + ASTRAY;
    return astray || this.#futile > FUTILE_TURNING;
  }
}
