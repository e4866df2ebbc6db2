import { tcmError } from "../../protocol/errors.js";

export type Verdict = "held" | "lost" | "unsure";

/** Something in the module's RAM that a restart wipes, and that can be read back. */
export interface Marker {
  place(): Promise<void>;
  check(): Promise<Verdict>;
}

const REFUSALS = {
  lost: "the module has restarted and lost its new calibration, so calibrate again.",
  unsure:
    "the module may have restarted and lost its new calibration. To be sure, calibrate again.",
};

/**
 * Refuses a save of new coefficients that a restart has wiped. They cannot be read back, so a
 * marker is placed beside them. Every method must be called in a turn of the session.
 */
export class UnsavedCalibration {
  #state: "none" | Verdict = "none";

  constructor(private readonly marker: Marker) {}

  /** Call straight after a calibration, which replaces whatever was lost before. */
  watchAfresh(): Promise<void> {
    this.#state = "none";
    return this.watch();
  }

  /** Call straight after the coefficients have changed. */
  async watch(): Promise<void> {
    await this.marker.place();
    if (this.#state === "none") this.#state = "held";
  }

  /** Call straight after the owner's list has been put back for good. */
  async keepWatching(): Promise<void> {
    if (this.#state === "held") await this.watch();
  }

  /** Call before the marker is overwritten. */
  async check(): Promise<void> {
    if (this.#state === "held") this.#state = await this.marker.check();
  }

  /** Runs `save` once the owner's list is back. If the coefficients may be gone, it throws once. */
  async guard(save: () => Promise<void>): Promise<void> {
    const state = this.#state;
    this.#state = "none";
    if (state === "lost" || state === "unsure") {
      throw tcmError("SAVE_FAILED", `Nothing was saved: ${REFUSALS[state]}`);
    }
    // A save that fails has often met a brown-out, and the marker is gone by then.
    if (state === "held") this.#state = "unsure";
    await save();
    this.#state = "none";
  }
}
