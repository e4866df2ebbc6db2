import { componentIds } from "../driver/module/component-ids.js";
import { sameBytes } from "../driver/module/contents.js";
import type { Session } from "../driver/session/session.js";
import { tcmError } from "../protocol/errors.js";
import { ANGLES } from "../tables/components.js";

const REFUSALS = {
  lost: "the module has restarted and lost its new calibration, so calibrate again",
  unsure:
    "the module may have restarted and lost its new calibration. Check its headings, and then " +
    "save again or calibrate again.",
};

/**
 * Keeps a save from passing for one of coefficients that a restart has wiped. They cannot be read
 * back, but the driver's component list goes with them, so it is looked at before each change.
 */
export class UnsavedCalibration {
  #state: "none" | "held" | "lost" | "unsure" = "none";
  /** The link's count of timeouts when the list last changed. */
  #timeouts = 0;

  constructor(private readonly session: Session) {
    session.sampler.guardListWith(async () => {
      if (this.#state === "held") this.#state = await this.#look();
      this.#timeouts = session.link.timeouts;
    });
  }

  /** Call in a turn, straight after a calibration, which replaces whatever was lost before. */
  watchAfresh(): Promise<void> {
    this.#state = "none";
    return this.watch();
  }

  /** Call in a turn, straight after the coefficients have changed. */
  async watch(): Promise<void> {
    const { handover, sampler } = this.session;
    await handover.takeOver();
    await sampler.select(ANGLES, handover.ownersLists());
    // The list has no acknowledgement, so it goes twice. It vouches for no settings yet.
    this.session.module.setList(sampler.sentIds!);
    sampler.deselect();
    if (this.#state === "none") this.#state = "held";
  }

  /** Call once the owner's list is back, just before a save. Throws once if they may be gone. */
  requireHeld(): void {
    const state = this.#state;
    this.#state = "none";
    if (state === "none" || state === "held") return;
    throw tcmError("SAVE_FAILED", `Nothing was saved: ${REFUSALS[state]}`);
  }

  async #look(): Promise<"held" | "lost" | "unsure"> {
    const { handover, link, sampler } = this.session;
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
