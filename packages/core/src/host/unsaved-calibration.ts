import { askPolled, release } from "../driver/acquisition.js";
import type { Device } from "../driver/state.js";
import { tcmError } from "../protocol/errors.js";
import type { Frame } from "../tables/frames.js";

/**
 * Keeps a save from passing for one of a calibration that a restart has wiped. Coefficients cannot
 * be read back, but the component list goes with them, so it is looked at before each change.
 */
export class UnsavedCalibration {
  #state: "none" | "held" | "lost" = "none";

  constructor(private readonly device: Device) {
    device.beforeNewList = () => this.#look();
  }

  /** Call within a command, after a calibration. A module that keeps to no list cannot be watched. */
  async watch(): Promise<void> {
    this.#state = (await this.#listHolds()) ? "held" : "none";
  }

  /** Call within a command, before a save. Throws once if the calibration is gone. */
  async confirm(): Promise<void> {
    await this.#look();
    const lost = this.#state === "lost";
    this.#state = "none";
    if (!lost) return;
    throw tcmError(
      "SAVE_FAILED",
      "Nothing was saved: the module has restarted and lost its new calibration, so calibrate again",
    );
  }

  async #look(): Promise<void> {
    if (this.#state === "held" && !(await this.#listHolds())) this.#state = "lost";
  }

  async #listHolds(): Promise<boolean> {
    const { device } = this;
    await release(device);
    const { reading } = (await askPolled(device)) as Frame<"kGetDataResp">;
    await release(device);
    return Object.keys(reading).join() === device.list?.join();
  }
}
