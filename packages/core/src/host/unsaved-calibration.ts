import { componentIds } from "../driver/module/component-ids.js";
import { sameBytes } from "../driver/module/contents.js";
import { ANGLES } from "../driver/module/module.js";
import type { Session } from "../driver/session/session.js";
import { tcmError } from "../protocol/errors.js";

/**
 * Keeps a save from passing for one of a calibration that a restart has wiped. Coefficients cannot
 * be read back, but the component list goes with them, so it is looked at before each change.
 */
export class UnsavedCalibration {
  #state: "none" | "held" | "lost" = "none";

  constructor(private readonly session: Session) {
    session.sampler.guardListWith(async () => {
      if (this.#state === "held" && !(await this.#listHolds())) this.#state = "lost";
    });
  }

  /** Call within a command, after a calibration. A module that keeps to no list cannot be watched. */
  async watch(): Promise<void> {
    this.#state = "none";
    await this.session.prepare(ANGLES);
    if (await this.#listHolds()) this.#state = "held";
  }

  /** Call once the owner's list is back, just before a save. Throws once if the calibration is gone. */
  confirm(): void {
    const lost = this.#state === "lost";
    this.#state = "none";
    if (!lost) return;
    throw tcmError(
      "SAVE_FAILED",
      "Nothing was saved: the module has restarted and lost its new calibration, so calibrate again",
    );
  }

  async #listHolds(): Promise<boolean> {
    const { sampler } = this.session;
    const ids = componentIds(await sampler.poll());
    await sampler.givePacingBack();
    return sameBytes(ids, sampler.sentIds ?? []);
  }
}
