import { tcmError } from "../../protocol/errors.js";
import { ANGLES } from "../../tables/angles.js";
import type { Link } from "../link/link.js";
import { componentIds } from "../module/component-ids.js";
import { sameBytes } from "../module/contents.js";
import type { Handover } from "./handover.js";
import type { Sampler } from "./sampler.js";

const REFUSALS = {
  lost: "the module has restarted and lost its new calibration, so calibrate again.",
  unsure:
    "the module may have restarted and lost its new calibration. To be sure, calibrate again.",
};

/**
 * Keeps a save from passing for one of coefficients that a restart has wiped. They cannot be read
 * back, but the driver's component list goes with them, so it is looked at before each change.
 */
export class UnsavedCalibration {
  #state: "none" | "held" | "lost" | "unsure" = "none";
  /** The link's count of timeouts when the list last changed. */
  #timeouts = 0;

  constructor(
    private readonly link: Link,
    private readonly sampler: Sampler,
    private readonly handover: Handover,
  ) {
    sampler.guardListWith(async () => {
      if (this.#state === "held") this.#state = await this.#look();
      this.#timeouts = link.timeouts;
    });
  }

  /** Call in a turn, straight after a calibration, which replaces whatever was lost before. */
  watchAfresh(): Promise<void> {
    this.#state = "none";
    return this.watch();
  }

  /** Call in a turn, straight after the coefficients have changed. */
  async watch(): Promise<void> {
    await this.handover.takeOver();
    await this.sampler.mark(ANGLES, this.handover.ownersLists());
    if (this.#state === "none") this.#state = "held";
  }

  /** Call in a turn, straight after the owner's list has been put back for good. */
  async keepWatching(): Promise<void> {
    if (this.#state === "held") await this.watch();
  }

  /** Runs `save` once the owner's list is back. If the coefficients may be gone, it throws once. */
  async guard(save: () => Promise<void>): Promise<void> {
    const state = this.#state;
    this.#state = "none";
    if (state === "lost" || state === "unsure") {
      throw tcmError("SAVE_FAILED", `Nothing was saved: ${REFUSALS[state]}`);
    }
    // A save that fails has often met a brown-out, and nothing is left by which to tell.
    if (state === "held") this.#state = "unsure";
    await save();
    this.#state = "none";
  }

  async #look(): Promise<"held" | "lost" | "unsure"> {
    const { handover, link, sampler } = this;
    const sent = sampler.sentIds!;
    // A restart may bring the owner's list back too, and then shows only as a silence.
    if (handover.ownersLists().some((ids) => sameBytes(ids, sent))) {
      return link.timeouts === this.#timeouts ? "held" : "unsure";
    }
    const ids = componentIds(await sampler.poll());
    await sampler.givePacingBack();
    return sameBytes(ids, sent) ? "held" : "lost";
  }
}
